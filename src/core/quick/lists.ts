import { type Definition, nodeAs } from "../definition.js";
import { bitOf, isChanged, isVerdict, MISMATCH, passUp, type Quick, quickReader, REFUSED } from "./reader.js";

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

/** The quick reader of an array or a tuple. */
export function quickItems(def: Definition, members: readonly Quick[]): Quick {
  const { fixed } = nodeAs<"array" | "tuple">(def);
  const rest = members[fixed];
  return quickReader(0, members, (input, copies, room) => {
    if (!Array.isArray(input)) return MISMATCH;
    const { length } = input;
    if (!rest && length > fixed) return REFUSED;
    let output: unknown[] | undefined = copies ? [] : undefined;
    for (let index = 0; index < length || index < fixed; index++) {
      const member = index < fixed ? members[index]! : rest!;
      let value: unknown = input[index];
      if (!(member.takes & bitOf(value))) {
        const result = member.read(value, copies, room);
        if (isVerdict(result)) return passUp(result);
        if (isChanged(result, value)) output ??= itemsBefore(input, index);
        value = result;
      }
      if (output) output[index] = value;
    }
    return output ? trimmed(output, length) : input;
  });
}
