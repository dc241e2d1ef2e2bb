// The plain reader of an object.
import type { Context } from "../../core/context.js";
import { INVALID } from "../../core/issues.js";
import { ABSENT, build, type Contents, gather, keyAt, type Layout, layoutOf } from "../../core/layout.js";
import { isChanged } from "../../core/quick/reader.js";
import { skim } from "../../core/quick/skim.js";
import { built, mustCopy, visit } from "../../core/run.js";
import { type Dictionary, fieldOf, isObject, isPlain } from "../../core/values.js";
import { remember } from "../../core/waiting/tasks.js";
import { applyFieldRules } from "./object-rules.js";

/** Reads the fields, then the unknown keys, then applies the rules over fields. */
export function readFields(input: unknown, ctx: Context): unknown {
  if (!isObject(input)) return ctx.expected("object", input);
  const { members, steps } = ctx.def;
  const layout = layoutOf(ctx.def);
  const start = ctx.findings.length;
  const seen = remember(ctx, (given) => skim(given, ctx) ?? inspect(layout, given), input);
  const contents = { ...seen, values: seen.values.slice() };
  const { values, open } = contents;
  for (const slot of open) {
    const key = keyAt(layout, contents, slot);
    const member = members[Math.min(slot, layout.fields.length)];
    const value = values[slot] === ABSENT ? undefined : values[slot];
    const result = member ? visit(ctx, member, value, key) : readUnknown(ctx, layout, key, value);
    if (!isChanged(result, value)) continue;
    values[slot] = result;
    contents.isClean = false;
  }
  const resultOf = (key: string): unknown => values[layout.node.keys.indexOf(key)];
  if (steps.length) applyFieldRules(ctx, (key) => (resultOf(key) === ABSENT ? undefined : resultOf(key)));
  if (ctx.findings.length > start || values.includes(INVALID)) return INVALID;
  return contents.isClean && !mustCopy(ctx) ? input : built(ctx, build(layout, contents));
}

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
    if (values[slot] !== ABSENT || !(key in input)) continue;
    const value = fieldOf(input, key);
    if (value !== undefined) values[slot] = value;
    contents.isClean &&= value === undefined && key in Object.prototype;
  }
  for (let slot = 0; slot < values.length; slot++) open.push(slot);
  return contents;
}
