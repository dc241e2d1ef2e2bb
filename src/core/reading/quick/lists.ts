import { type Definition, nodeAs } from "../../definition.js";
import type { AnyRule } from "../../rules.js";
import { isChanged, isTaken, isVerdict, MISMATCH, passUp, type Quick, quickReader, REFUSED } from "./reader.js";

/** A copy of the items before `stop`, for when the first change is met. `slice` is slower, and keeps a subclass. */
export function itemsBefore(input: readonly unknown[], stop: number): unknown[] {
  const output: unknown[] = [];
  for (let index = 0; index < stop; index++) output.push(input[index]);
  return output;
}

/** Items that a tuple was not given stay absent, unless one after them was filled in. */
export function trimmed(output: unknown[], given: number): unknown[] {
  while (output.length > given && output.at(-1) === undefined) output.pop();
  return output;
}

/** The most items that an array's rules allow. The plain reader looks at that before it looks at the items. */
export const maxItemsOf = (rules: readonly AnyRule[]): number =>
  rules.reduce(
    (max, rule) =>
      rule.type === "test" && rule.demand.kind === "length" && rule.demand.side === "max"
        ? Math.min(max, rule.demand.limit)
        : max,
    Infinity,
  );

/** The quick reader of an array or a tuple. */
export function quickItems(def: Definition, members: readonly Quick[]): Quick {
  const { fixed } = nodeAs<"array" | "tuple">(def);
  const rest = members[fixed];
  const maxItems = rest ? maxItemsOf(def.steps) : fixed;
  const calls = members.some((member) => member.calls);
  return quickReader(0, members, (input, copies, room, log) => {
    if (!Array.isArray(input)) return MISMATCH;
    const { length } = input;
    if (length > maxItems) return REFUSED;
    let output: unknown[] | undefined = copies ? [] : undefined;
    // One entry stands for all the items that are done, so that the log of a long list stays short.
    const done = calls ? log!.add("skim", def, input, output) : undefined;
    for (let index = 0; index < length || index < fixed; index++) {
      const member = index < fixed ? members[index]! : rest!;
      let value: unknown = input[index];
      if (!isTaken(member, value)) {
        const result = member.read(value, copies, room, log);
        if (isVerdict(result)) return passUp(result);
        if (isChanged(result, value)) output ??= itemsBefore(input, index);
        value = result;
      }
      if (output) output[index] = value;
      if (!done) continue;
      done.value = output;
      done.position = index + 1;
      log!.rewind(done);
    }
    return output ? trimmed(output, length) : input;
  });
}
