import type { Context } from "../core/context.js";
import type { Definition } from "../core/definition.js";
import type { InferInput, InferSchema, SchemaLike } from "../core/inference.js";
import type { Invalid } from "../core/issues.js";
import { toWording, type TypeMessage } from "../core/messages.js";
import { isFinal, isVerdict, MISMATCH, OTHER, type Quick, quickReader, REFUSED, UNSURE } from "../core/quick.js";
import { Schema } from "../core/schema.js";
import { assert } from "../core/values.js";
import { toSchema } from "./object.js";
import { isRuledOut, readOptions, type Tag, tagOf } from "./options.js";

/** The first option that accepts the value. */
export class UnionSchema<S extends readonly SchemaLike[]> extends Schema<
  InferSchema<S[number]>,
  InferInput<S[number]>
> {
  constructor(options: S, message?: TypeMessage) {
    assert(options.length, "Expected a list");
    super({ kind: "union", owner: UnionSchema, children: options.map(toSchema), wording: toWording(message), quick });
  }

  protected read(input: unknown, ctx: Context): InferSchema<S[number]> | Invalid {
    return readOptions(ctx.def.members, input, ctx) as InferSchema<S[number]> | Invalid;
  }
}

function quick(def: Definition, members: readonly Quick[]): Quick {
  // A primitive that an option takes, the union takes, unless an earlier option might change it.
  const changer = def.members.findIndex(mayChangePrimitives);
  const takes = members.slice(0, changer + 1 || undefined).reduce((all, member) => all | member.takes, 0) & ~OTHER;
  // A tag is looked up when its option is reached, as that may resolve a `lazy`.
  const tags: (Tag | null | undefined)[] = members.map(() => undefined);

  return quickReader(takes, members, (input, copies, room) => {
    let verdict: symbol = MISMATCH;
    for (let index = 0; index < members.length; index++) {
      const option = def.members[index]!;
      if (tags[index] === undefined) tags[index] = tagOf(option);
      if (isRuledOut(tags[index]!, input)) {
        verdict = REFUSED;
        continue;
      }
      const result = members[index]!.read(input, copies, room);
      if (!isVerdict(result)) return result;
      if (!isFinal(result, option)) return UNSURE;
      if (result === REFUSED) verdict = result;
    }
    return verdict;
  });
}

function mayChangePrimitives({ node: { kind }, members, steps }: Definition): boolean {
  if (kind === "object" || kind === "array" || kind === "tuple" || kind === "record") return false;
  if (kind === "optional" || kind === "nullable" || kind === "union") return members.some(mayChangePrimitives);
  return kind === "lazy" || members.length > 0 || steps.some(({ type }) => type === "change");
}
