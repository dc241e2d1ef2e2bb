// How arrays and tuples read: a child for each of the first `fixed` items, then perhaps one for the rest.
import type { Context } from "../../core/context.js";
import { nodeAs } from "../../core/definition.js";
import { isFull } from "../../core/faults.js";
import { INVALID } from "../../core/issues.js";
import { mustHave } from "../../core/messages.js";
import { itemsBefore, trimmed } from "../../core/quick/lists.js";
import { isChanged } from "../../core/quick/reader.js";
import { built, mustCopy, visit } from "../../core/run.js";
import { remember } from "../../core/waiting/tasks.js";

// Where they have to be kept, the items are noted one by one: a sparse array may be far too long to copy.
const snapshot = (input: unknown[], ctx: Context): { length: number; items: unknown[] } => ({
  length: input.length,
  items: ctx.task ? [] : input,
});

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
