import { type Context, record } from "../core/context.js";
import type { Invalid } from "../core/issues.js";
import type { Fault } from "../core/log.js";
import { Schema } from "../core/schema.js";
import { assert, toParam } from "../core/values.js";

/** What a literal or an enum may hold. */
export type Literal = string | number | bigint | boolean | null | undefined;

/** One of a fixed list of values. */
export class EnumSchema<const T extends Literal> extends Schema<T> {
  constructor(values: readonly T[]) {
    assert(Array.isArray(values) && values.length, "Expected a list");
    super("enum", EnumSchema, [], [...values]);
  }

  /** The accepted values. */
  get values(): readonly T[] {
    return [...(this["~def"].data as T[])];
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    const values = ctx.def.data as unknown[];
    if (values.includes(input)) return input as T;
    if (input === undefined) return ctx.expected("", input);
    return record(ctx, (ctx.def.plan ??= refusal(values)) as Fault);
  }
}

/** The issue for a value that is not among `values`. It is worth keeping: the list may be long. */
const refusal = (values: readonly unknown[]): Fault => ({
  code: "enum",
  message: `Must be ${values.map((value) => (typeof value === "string" ? `"${value}"` : String(value))).join(" or ")}`,
  params: { expected: values.map(toParam) },
});
