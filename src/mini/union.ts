import { closestOf, noOption } from "../core/closest.js";
import type { InferInput, InferSchema } from "../core/inference.js";
import { type Invalid, INVALID } from "../core/issues.js";
import type { MapIndex, TypeWording } from "../core/messages.js";
import { wordingFor } from "./blueprint.js";
import { type SchemaLike, toSchema } from "./object.js";
import { attempt, type Context, type Finding } from "./parse.js";
import { define, Schema } from "./schema.js";

/** The first option that accepts the value. */
export class UnionSchema<S extends readonly SchemaLike[]> extends Schema<
  InferSchema<S[number]>,
  InferInput<S[number]>
> {
  /** For inference only; absent at run time. */
  declare readonly "~class": UnionSchema<S>;

  constructor(options: S, message?: TypeWording | MapIndex) {
    const members = options.map(toSchema);
    super();
    define(this, ["union", members, message], message, members);
  }

  protected read(input: unknown, ctx: Context): InferSchema<S[number]> | Invalid {
    const { parts: options, wording } = ctx.running;
    const failures: { findings: Finding[] }[] = [];
    for (const option of options as Schema<unknown>[]) {
      const outcome = attempt(option, input);
      if (!outcome.findings.length) return outcome.value as InferSchema<S[number]>;
      failures.push(outcome);
    }
    const closest = closestOf(failures, ({ issue }) => issue.path.length);
    if (!closest) return ctx.report(noOption(failures, input));
    for (const { fault, issue } of closest.findings) {
      const { code, path, message } = issue;
      // The union's own message covers every failure at its own path.
      ctx.report({ ...fault, path, wording: (path.length ? undefined : wordingFor(wording, code)) ?? message });
    }
    return INVALID;
  }
}

/** The first option that accepts the value. */
export const union = <const S extends readonly SchemaLike[]>(
  options: S,
  message?: TypeWording | MapIndex,
): UnionSchema<S> => new UnionSchema(options, message);
