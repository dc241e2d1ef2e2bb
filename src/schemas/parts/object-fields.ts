// The plain reader of an object.
import { INVALID } from "../../base/issues.js";
import { type Dictionary, fieldOf, isObject, isPlain } from "../../base/values.js";
import type { Context } from "../../core/reading/context.js";
import { hasFailed, isFull } from "../../core/reading/findings.js";
import { ABSENT, build, type Contents, gather, isEmpty, keyAt, type Layout, layoutOf } from "../../core/reading/layout.js";
import { isChanged } from "../../core/reading/quick/reader.js";
import { skim } from "../../core/reading/quick/skim.js";
import { run, visit } from "../../core/reading/run.js";
import { mustCopy, noted } from "../../core/reading/sharing.js";
import { afterwards, endWith, hasPending, isPending, type Pending, whenSettled } from "../../core/reading/waiting/pending.js";
import { asGiven } from "../../core/reading/waiting/snapshots.js";
import { detached } from "../../core/reading/waiting/trail.js";
import { applyFieldRules } from "./object-rules.js";

/** Reads the fields, then the unknown keys, then applies the rules over fields. */
export function readFields(input: unknown, ctx: Context): unknown {
  if (!isObject(input)) return ctx.expected("object", input);
  const { members } = ctx.def;
  const layout = layoutOf(ctx.def);
  const start = ctx.findings.length;
  const skimmed = skim(input, ctx);
  const contents = skimmed ?? inspect(layout, asGiven(ctx, input) as Dictionary);
  const { values, open } = contents;
  for (let index = 0; index < open.length; index++) {
    const slot = open[index]!;
    const key = keyAt(layout, contents, slot);
    const member = members[Math.min(slot, layout.fields.length)];
    const value = isEmpty(values[slot]) ? undefined : values[slot];
    // The skim has asked the member's quick reader already.
    const parse = skimmed && !isFull(ctx) ? run : visit;
    const result = member ? parse(ctx, member, value, key) : readUnknown(ctx, layout, key, value);
    if (!isChanged(result, value)) continue;
    values[slot] = isEmpty(values[slot]) ? orAbsent(ctx, result) : result;
    contents.isClean = false;
  }
  return endFields(ctx, start, contents, input);
}

/** Gives the object, now that each field has a result. `start` is the number of findings before the object's. */
export function endFields(ctx: Context, start: number, contents: Contents, input: Dictionary): unknown {
  if (hasPending(ctx, contents.values)) return awaitFields(ctx, start, contents, input);
  if (ctx.def.hasFieldRules) return endWithRules(ctx, start, contents, input);
  return hasFailed(ctx, start) ? INVALID : toObject(ctx, contents, input);
}

const toObject = (ctx: Context, contents: Contents, input: Dictionary): object =>
  noted(ctx, contents.isClean && !mustCopy(ctx) ? input : build(layoutOf(ctx.def), contents));

/** The result for a field that the input lacks. It stays absent unless it is given a value, now or later. */
export const orAbsent = (ctx: Context, result: unknown): unknown =>
  isPending(ctx, result) ? afterwards(ctx, result, orAbsent, undefined) : result === undefined ? ABSENT : result;

const awaitFields = (ctx: Context, start: number, contents: Contents, input: Dictionary): Pending =>
  whenSettled(ctx, start, contents.values, (late) => endFields(late, 0, contents, input));

const endWithRules = (ctx: Context, start: number, contents: Contents, input: Dictionary): unknown =>
  endWith(ctx, start, applyFieldRules(ctx, contents), (own) => {
    contents.values.forEach((value, slot, values) => (values[slot] = detached(own, value)));
    return toObject(own, contents, input);
  });

const readUnknown = (ctx: Context, { node }: Layout, key: string, value: unknown): unknown =>
  node.unknownKeys === "strict" ? ctx.fail("unknown_key", "Unknown key", undefined, [key]) : value;

/** All that an object holds, with every slot open. */
function inspect(layout: Layout, input: Dictionary): Contents {
  const contents = gather(layout, input);
  const { values, open } = contents;
  // An instance is always copied, or the result would show what it inherits.
  contents.isClean &&= isPlain(input);
  for (const { key, slot } of layout.fields) {
    // A getter of a class is not listed, and neither is a property that is not enumerable.
    if (!isEmpty(values[slot]) || !(key in input)) continue;
    const value = fieldOf(input, key);
    if (value !== undefined) values[slot] = value;
    contents.isClean &&= value === undefined && key in Object.prototype;
  }
  for (let slot = 0; slot < values.length; slot++) open.push(slot);
  return contents;
}
