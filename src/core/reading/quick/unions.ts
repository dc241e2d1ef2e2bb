import { isRuledOut, type Tag } from "../../../base/outline.js";
import { isPlain, type Literal } from "../../../base/values.js";
import { type Definition, nodeAs } from "../../definition.js";
import type { Tags } from "../../nodes.js";
import { asAttempt } from "./callbacks.js";
import { notPlain } from "./objects.js";
import { isFinal, isVerdict, MISMATCH, OTHER, type Quick, quickReader, REFUSED, UNSURE } from "./reader.js";
import { tagOf } from "./tags.js";

/** The quick reader of a union. */
export function quickUnion(def: Definition, members: readonly Quick[]): Quick {
  // A primitive that an option takes, the union takes, unless an earlier option might change it or call back.
  const changer = def.members.findIndex((option) => option.calling ?? mayChangePrimitives(option));
  const takes = members.slice(0, changer + 1 || undefined).reduce((all, member) => all | member.takes, 0) & ~OTHER;
  const options = members.map(asAttempt);
  // A tag is looked up when its option is reached, as that may resolve a `lazy`.
  const tags: (Tag | null | undefined)[] = members.map(() => undefined);

  return quickReader(takes, members, (input, copies, room, log) => {
    let verdict: symbol = MISMATCH;
    for (let index = 0; index < members.length; index++) {
      const option = def.members[index]!;
      if (tags[index] === undefined) tags[index] = tagOf(option);
      if (isRuledOut(tags[index]!, input)) {
        verdict = REFUSED;
        continue;
      }
      const result = options[index]!.read(input, copies, room, log);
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

/** The quick reader of a discriminated union. */
export function quickTagged(def: Definition, members: readonly Quick[]): Quick {
  const { key, tags } = nodeAs<"discriminatedUnion">(def);
  let indexOf: Tags["indexOf"] | undefined;
  return quickReader(0, members, (input, copies, room, log) => {
    indexOf ??= tags().indexOf;
    if (!isPlain(input)) return indexOf.has(undefined) ? UNSURE : notPlain(input);
    const index = indexOf.get(input[key] as Literal);
    if (index !== undefined) return members[index]!.read(input, copies, room, log);
    return Object.hasOwn(input, key) ? REFUSED : UNSURE;
  });
}
