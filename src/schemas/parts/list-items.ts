// How arrays and tuples read: a child for each of the first `fixed` items, then perhaps one for the rest.
import { wrongLength } from "../../base/faults.js";
import { INVALID } from "../../base/issues.js";
import { type Definition, hasUsersRead, nodeAs } from "../../core/definition.js";
import type { AnyRule, TestRule } from "../../core/rules.js";
import type { Context } from "../../core/reading/context.js";
import { hasFailed, isFull, record } from "../../core/reading/findings.js";
import { itemsBefore, trimmed } from "../../core/reading/quick/lists.js";
import { isChanged, isVerdict } from "../../core/reading/quick/reader.js";
import { skimItems, tryCalling } from "../../core/reading/quick/skim.js";
import { run, visit } from "../../core/reading/run.js";
import { mustCopy, noted } from "../../core/reading/sharing.js";
import { endWith } from "../../core/reading/waiting/pending.js";
import { hasWaited } from "../../core/reading/waiting/schedule.js";
import { asGiven } from "../../core/reading/waiting/snapshots.js";

/** The plain reader. */
export function readItems(given: unknown, ctx: Context): unknown {
  const input = asGiven(ctx, given);
  if (!Array.isArray(input)) return ctx.expected("array", input);
  const { members, steps } = ctx.def;
  const { fixed } = nodeAs<"array" | "tuple">(ctx.def);
  const { length } = input;
  if (members.length === fixed && length > fixed) return record(ctx, wrongLength("max", fixed, "item"));
  const broken = steps.length > 0 && brokenMax(ctx.def, input);
  if (broken) return record(ctx, broken);
  const start = ctx.findings.length;
  const done = ctx.log?.take(ctx, "skim", given);
  let output = (done ? done.value : mustCopy(ctx) ? [] : undefined) as unknown[] | undefined;
  for (let index = done?.position ?? 0; (index < length || index < fixed) && !isFull(ctx); index++) {
    const skims = !output && !fixed;
    if (skims && (index = skimItems(ctx, members[0]!, input, index)) === length) break;
    const item: unknown = input[index];
    const member = members[Math.min(index, fixed)]!;
    let result = tryCalling(ctx, member, item);
    if (isVerdict(result)) result = (skims ? run : visit)(ctx, member, item, index);
    if (isChanged(result, item) && result !== INVALID) output ??= itemsBefore(input, index);
    if (output) output[index] = result;
  }
  if (output && hasWaited(ctx)) return awaitItems(ctx, start, output, length);
  return hasFailed(ctx, start) ? INVALID : noted(ctx, output ? trimmed(output, length) : (given as unknown[]));
}

/** `max` goes before the items, so that it bounds the work. But a subclass's own `read` may yet shorten the array. */
function brokenMax(def: Definition, input: unknown[]): TestRule | undefined {
  const isBroken = (rule: AnyRule): rule is TestRule =>
    rule.type === "test" && rule.code === "max" && !rule.test(input as never, input);
  return hasUsersRead(def) ? undefined : def.steps.find(isBroken);
}

/** Gives the array for an input of this length, once none of the items is pending. */
export const awaitItems = (ctx: Context, start: number, output: unknown[], length: number): unknown =>
  endWith(ctx, start, output, (own) => noted(own, trimmed(output, length)));
