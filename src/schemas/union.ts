import { attempt, type Context } from "../core/context.js";
import type { InferInput, InferSchema, SchemaLike } from "../core/inference.js";
import { INVALID, type Invalid } from "../core/issues.js";
import { FATAL, type Fault, type Log } from "../core/log.js";
import { Schema } from "../core/schema.js";
import { assert } from "../core/values.js";
import { toSchema } from "./object.js";

/** The first option that accepts the value. */
export class UnionSchema<S extends readonly SchemaLike[]> extends Schema<
  InferSchema<S[number]>,
  InferInput<S[number]>
> {
  constructor(options: S) {
    assert(options.length, "Expected a list");
    super("union", UnionSchema, options.map(toSchema));
  }

  protected read(input: unknown, ctx: Context): InferSchema<S[number]> | Invalid {
    const { log, def } = ctx;
    const misses: Fault[] = [];
    let closest = log;
    let least = Infinity;
    for (const option of def.children) {
      const value = attempt(ctx, option, input);
      if (value !== INVALID || ctx.log.count >= FATAL) return value as never;
      const tried = ctx.log;
      const { fault } = newest(tried);
      const distance = tried.count + penalty(log, tried);
      ctx.log = log;
      if (fault && isMiss(fault)) misses.push(fault);
      else if (distance < least) [closest, least] = [tried, distance];
    }
    ctx.log = closest;
    if (closest !== log) return INVALID;
    if (input === undefined) return ctx.expected("", input);
    const wanted = new Set(misses.map(({ message }) => message!.replace("Must be ", "")));
    return ctx.fail("union", `Must be ${[...wanted].join(" or ")}`, {
      expected: [...new Set(misses.flatMap(({ code, params }) => params?.expected ?? code))],
    });
  }
}

/** Whether the value did not even get past the option's type. A failed rule, which has `apply`, shows that it did. */
const isMiss = (fault: Fault): boolean =>
  fault.guard || (!("apply" in fault) && /^(type|required|enum|union)$/.test(fault.code));

/** The last entry that is a fault or has a key. What `lazy` remembered stands in an entry with neither. */
const newest = (log: Log): Log => (log.to && log.key === undefined ? newest(log.to) : log);

// A missing field hints that another option was meant, and a wrong literal all but says so.
function penalty(from: Log, log: Log): number {
  let sum = 0;
  for (; log !== from; log = log.before) {
    const { code, params } = (log.to && newest(log.to).fault) ?? {};
    if (code === "required") sum += 1.5;
    else if (code === "enum" && (params?.expected as unknown[] | undefined)?.length === 1) sum += 100;
  }
  return sum;
}
