// How arrays and tuples read: a child for each of the first `fixed` items, then perhaps one for the rest.
import type { Context } from "../core/context.js";
import { type Definition, nodeAs } from "../core/definition.js";
import { isFull } from "../core/faults.js";
import { INVALID } from "../core/issues.js";
import { mustHave } from "../core/messages.js";
import { bitOf, isChanged, isVerdict, MISMATCH, passUp, type Quick, quickReader, REFUSED } from "../core/quick.js";
import { built, mustCopy, visit } from "../core/run.js";
import { remember } from "../core/tasks.js";

// Where they have to be kept, the items are noted one by one: a sparse array may be far too long to copy.
const snapshot = (input: unknown[], ctx: Context): { length: number; items: unknown[] } => ({
  length: input.length,
  items: ctx.task ? [] : input,
});

/** A copy of the items before `stop`, for when the first change is met. `slice` is slower, and keeps a subclass. */
export function itemsBefore(input: readonly unknown[], stop: number): unknown[] {
  const output: unknown[] = [];
  for (let index = 0; index < stop; index++) output.push(input[index]);
  return output;
}

/** Items that a tuple was not given stay absent, unless one after them was filled in. */
function trimmed(output: unknown[], given: number): unknown[] {
  while (output.length > given && output.at(-1) === undefined) output.pop();
  return output;
}

/** The plain reader. */
export function readItems(input: unknown, ctx: Context): unknown {
  if (!Array.isArray(input)) return ctx.expected("array", input);
  const { members } = ctx.def;
  const { fixed } = nodeAs<"array" | "tuple">(ctx.def);
  const { length, items } = remember(ctx, snapshot, input);
  if (members.length === fixed && length > fixed) {
    return ctx.fail("max", mustHave("most", fixed, "item"), { max: fixed, unit: "item" });
  }
  let output: unknown[] | undefined = mustCopy(ctx) ? [] : undefined;
  for (let index = 0; (index < length || index < fixed) && !isFull(ctx); index++) {
    if (index === items.length && items !== input) items.push(input[index]);
    const result = visit(ctx, members[Math.min(index, fixed)]!, items[index], index);
    if (result !== INVALID && isChanged(result, items[index])) output ??= itemsBefore(input, index);
    if (output) output[index] = result;
  }
  return output ? built(ctx, trimmed(output, length)) : input;
}

/** The quick reader. */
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
