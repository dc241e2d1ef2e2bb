// Arrays and tuples: a member for each of the first `fixed` items, then perhaps one for the rest.
import { wrongLength } from "../../base/faults.js";
import { isInvalid } from "../../base/issues.js";
import { type Context, recordResult } from "../context.js";
import { type AnySchema, type Definition, nodeAs } from "../definition.js";
import { isFull, report, reportMismatch } from "../findings.js";
import type { GivenWording, Node, Reader, SchemaClass } from "../nodes.js";
import type { AnyRule, TestRule } from "../rules/rule.js";
import { visit } from "../visit.js";

/** A copy of the items before `stop`, for when the first change is met. `slice` is slower, and keeps a subclass. */
export function itemsBefore(input: readonly unknown[], stop: number): unknown[] {
  const output: unknown[] = [];
  for (let index = 0; index < stop; index++) output.push(input[index]);
  return output;
}

/** Whether a rule is an array's `min` or `max`. */
export const isBound = (rule: AnyRule, side: "min" | "max"): rule is TestRule =>
  rule.type === "test" && rule.code === side;

/** The array's bounds on this side that the input breaks. */
const brokenBounds = ({ rules }: Definition, side: "min" | "max", input: unknown[]): TestRule[] =>
  rules.filter((rule): rule is TestRule => isBound(rule, side) && !rule.test(input as never, input));

function readItems(input: unknown[], ctx: Context, { members }: Definition, fixed: number): unknown {
  const { length } = input;
  const rest = members[fixed];
  const shortcut = rest && ctx._shortcutOf?.(rest);
  let output: unknown[] | undefined = ctx._copies ? [] : undefined;
  for (let index = 0; index < length || index < fixed; index++) {
    let value = input[index];
    if (index < fixed || !shortcut?._fits(value)) {
      const item = value;
      value = visit(ctx, index < fixed ? members[index]! : rest!, item, index);
      if (isInvalid(value)) {
        if (isFull(ctx)) break;
      } else if (!Object.is(value, item)) output ??= itemsBefore(input, index);
    }
    if (output) output[index] = value;
  }
  // Items that a tuple was not given stay absent, unless one after them was filled in.
  while (output && output.length > length && output.at(-1) === undefined) output.pop();
  return recordResult(ctx, output ?? input);
}

const readArray: Reader = (input, ctx, def) => {
  if (!Array.isArray(input)) return reportMismatch(ctx, "array", input);
  const start = ctx._findings.length;
  // `max` goes before the items, so that it bounds the work.
  const tooLong = def.rules.length && brokenBounds(def, "max", input)[0];
  const value = tooLong ? report(ctx, tooLong) : readItems(input, ctx, def, 0);
  // An array that has failed has no value for its rules, but its length is known.
  if (ctx._findings.length > start && ctx._options?.allRules)
    for (const rule of brokenBounds(def, "min", input)) report(ctx, rule);
  return value;
};

/** An array whose items all have one type. */
export const arrayNode = (owner: SchemaClass, item: AnySchema, wording: GivenWording): Node => ({
  kind: "array",
  _owner: owner,
  children: [item],
  _wording: wording,
  _read: readArray,
  fixed: 0,
});

const readTuple: Reader = (input, ctx, def) => {
  if (!Array.isArray(input)) return reportMismatch(ctx, "array", input);
  const { fixed } = nodeAs<"tuple">(def);
  const isTooLong = def.members.length === fixed && input.length > fixed;
  return isTooLong ? report(ctx, wrongLength("max", fixed, "item")) : readItems(input, ctx, def, fixed);
};

/** An array with a child for each of `fixed` positions, and perhaps a last one for the rest. */
export const tupleNode = (
  owner: SchemaClass,
  children: readonly AnySchema[],
  fixed: number,
  wording: GivenWording,
): Node => ({ kind: "tuple", _owner: owner, children, _wording: wording, _read: readTuple, fixed });
