// How arrays and tuples read: a child for each of the first `fixed` items, then perhaps one for the rest.
import type { Context } from "../../core/context.js";
import { type Definition, hasUsersRead, nodeAs } from "../../core/definition.js";
import { hasFailed, isFull, record } from "../../core/faults.js";
import { INVALID } from "../../core/issues.js";
import { mustHave } from "../../core/messages.js";
import { itemsBefore, trimmed } from "../../core/quick/lists.js";
import { isChanged } from "../../core/quick/reader.js";
import type { AnyRule, TestRule } from "../../core/rules.js";
import { visit } from "../../core/run.js";
import { mustCopy, noted } from "../../core/sharing.js";
import { readMembers } from "../../core/waiting/members.js";
import { isPending } from "../../core/waiting/pending.js";
import { asGiven } from "../../core/waiting/snapshots.js";

/** The plain reader. */
export function readItems(given: unknown, ctx: Context): unknown {
  const input = asGiven(ctx, given);
  if (!Array.isArray(input)) return ctx.expected("array", input);
  const { members, steps } = ctx.def;
  const { fixed } = nodeAs<"array" | "tuple">(ctx.def);
  const { length } = input;
  if (members.length === fixed && length > fixed) {
    return ctx.fail("max", mustHave("most", fixed, "item"), { max: fixed, unit: "item" });
  }
  const broken = steps.length > 0 && brokenMax(ctx.def, input);
  if (broken) return record(ctx, broken);
  const start = ctx.findings.length;
  let output: unknown[] | undefined = mustCopy(ctx) ? [] : undefined;
  for (let index = 0; (index < length || index < fixed) && !isFull(ctx); index++) {
    const item: unknown = input[index];
    const result = visit(ctx, members[Math.min(index, fixed)]!, item, index);
    if (isChanged(result, item) && result !== INVALID) output ??= itemsBefore(input, index);
    if (output) output[index] = result;
    if (isPending(ctx, result)) return readOtherItems(ctx, start, input, output!);
  }
  return hasFailed(ctx, start) ? INVALID : noted(ctx, output ? trimmed(output, length) : (given as unknown[]));
}

/** `max` goes before the items, so that it bounds the work. But a subclass's own `read` may yet shorten the array. */
function brokenMax(def: Definition, input: unknown[]): TestRule | undefined {
  const isBroken = (rule: AnyRule): rule is TestRule =>
    rule.type === "test" && rule.code === "max" && !rule.test(input as never, input);
  return hasUsersRead(def) ? undefined : def.steps.find(isBroken);
}

/** Goes on after an item that has to wait, which is the last of `results`. */
export function readOtherItems(ctx: Context, start: number, input: readonly unknown[], results: unknown[]): unknown {
  const { members } = ctx.def;
  const { fixed } = nodeAs<"array" | "tuple">(ctx.def);
  const { length } = input;
  return readMembers(ctx, start, {
    input,
    count: Math.max(length, fixed),
    results,
    readAt: (own, index) =>
      visit(own, members[Math.min(index, fixed)]!, (asGiven(own, input) as unknown[])[index], index),
    end: (own) => noted(own, trimmed(results, length)),
  });
}
