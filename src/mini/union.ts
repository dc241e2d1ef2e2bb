import { closestOf, noOption } from "../base/closest.js";
import type { InferInput, InferSchema } from "../base/inference.js";
import { type Invalid, INVALID } from "../base/issues.js";
import type { MapIndex, TypeWording } from "../base/messages.js";
import { isRuledOut, type Outline, outlineOf, type Tag, tagIn } from "../base/outline.js";
import { assertList } from "../base/standard.js";
import { wordingFor } from "./blueprint.js";
import { type SchemaLike, toSchema } from "./object.js";
import { attempt, type Context, type Finding } from "./parse.js";
import { define, Schema } from "./schema.js";

interface UnionData extends Outline {
  readonly children: readonly Schema<unknown>[];
  /** Each option's. A function, as the tag of a lazy option is not known before the first parse. */
  readonly tags: () => readonly (Tag | null)[];
}

/** The first option that accepts the value. */
export class UnionSchema<S extends readonly SchemaLike[]> extends Schema<
  InferSchema<S[number]>,
  InferInput<S[number]>
> {
  /** For inference only; absent at run time. */
  declare readonly "~class": UnionSchema<S>;

  constructor(options: S, message?: TypeWording | MapIndex) {
    assertList(options, "union", 0);
    const children = options.map(toSchema);
    let tags: (Tag | null)[] | undefined;
    const data: UnionData = {
      kind: "union",
      owner: UnionSchema,
      children,
      tags: () => (tags ??= children.map((option) => tagIn(outlineOf(option)))),
    };
    super();
    define(this, ["union", children, message], message, data);
  }

  protected read(input: unknown, ctx: Context): InferSchema<S[number]> | Invalid {
    const { parts, wording } = ctx.running;
    const { children, tags } = parts as UnionData;
    const failures: { findings: Finding[] }[] = [];
    // There are two rounds: an option that is ruled out is read last, and only for its issues.
    for (let turn = 0; turn < children.length * 2; turn++) {
      const index = turn % children.length;
      if (turn === index ? isRuledOut(tags()[index]!, input) : failures[index]) continue;
      const outcome = (failures[index] = attempt(children[index]!, input, ctx));
      if (!outcome.findings.length || !ctx.hasRoom()) return outcome.value as InferSchema<S[number]>;
    }
    const closest = closestOf(failures, ({ path }) => path.length);
    if (!closest) return ctx.report(noOption(failures, input));
    for (const { fault, path } of closest.findings) {
      // The union's own message covers every failure at its own path.
      ctx.report({
        ...fault,
        path,
        wording: (path.length ? undefined : wordingFor(wording, fault.code)) ?? fault.wording,
      });
    }
    return INVALID;
  }
}

/** The first option that accepts the value. */
export const union = <const S extends readonly SchemaLike[]>(
  options: S,
  message?: TypeWording | MapIndex,
): UnionSchema<S> => new UnionSchema(options, message);
