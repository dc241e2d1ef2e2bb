// The root's reader of an object. It goes through the input's keys and not the shape's, as in a `for...in` loop each
// load is almost free, and an absent optional field costs nothing. Each value is put in the slot of its field. Only
// those that miss their field's shortcut are then visited, in the shape's order.
import { isInvalid } from "../../base/issues.js";
import { type Dictionary, fieldOf, isObject, isPlain, setOwn } from "../../base/values.js";
import { type Context, recordResult } from "../../engine/context.js";
import type { Definition } from "../../engine/definition.js";
import { isFull, reportMismatch } from "../../engine/findings.js";
import type { Reader } from "../../engine/nodes.js";
import { reportUnknown } from "../../engine/readers/objects.js";
import { visit } from "../../engine/visit.js";
import { applyFieldRules } from "./field-rules.js";
import { type Field, fieldAfter, isDropped, type Layout, layoutOf } from "./object-layout.js";

/** A list of the fields that have to be visited. The last in the shape comes first. */
interface Miss {
  readonly _field: Field;
  _before: Miss | undefined;
}

function withMiss(last: Miss | undefined, field: Field): Miss {
  if (last === undefined || last._field._slot < field._slot) return { _field: field, _before: last };
  let after = last;
  while (after._before && after._before._field._slot > field._slot) after = after._before;
  after._before = { _field: field, _before: after._before };
  return last;
}

/** Reads the fields, then the unknown keys, then applies the rules over fields. */
export const readObject: Reader = (input, ctx, def) => {
  const isLiteral = isPlain(input);
  if (!isLiteral && !isObject(input)) return reportMismatch(ctx, "object", input);
  const layout = layoutOf(def);
  const fields = layout._fields;
  // A slot stays a hole while its field is absent.
  const values: unknown[] = new Array(fields.length);
  let others: [key: string, value: unknown][] | undefined;
  let misses: Miss | undefined;
  // An instance is always copied, or the result would show what it inherits.
  let isClean = isLiteral && !ctx._copies;
  let previous = layout._head;
  let metFields = 0;
  let metNeeded = 0;
  let metUnknown = 0;

  for (const key in input as Dictionary) {
    if (!Object.prototype.hasOwnProperty.call(input, key)) {
      isClean = false;
      continue;
    }
    const field = fieldAfter(layout, previous, key);
    if (field === undefined) {
      metUnknown++;
      if (isDropped(key, layout.node)) isClean = false;
      else (others ??= []).push([key, (input as Dictionary)[key]]);
      continue;
    }
    previous = field;
    metFields++;
    if (field._isNeeded) metNeeded++;
    if (!field._shortcut._fits((values[field._slot] = (input as Dictionary)[key]))) misses = withMiss(misses, field);
  }

  const mayHide = metFields < fields.length && hidesKeys(input as Dictionary, metFields + metUnknown);
  if (mayHide || metNeeded < layout._needed.length) {
    for (const field of mayHide ? fields : layout._needed) {
      const { key, _slot: slot } = field;
      if (slot in values) continue;
      // A getter of a class is not listed, and neither is a property that is not enumerable.
      const hidden = mayHide && key in (input as Dictionary) ? fieldOf(input as Dictionary, key) : undefined;
      if (hidden !== undefined) values[slot] = hidden;
      if (hidden !== undefined || (mayHide && key in (input as Dictionary) && !(key in Object.prototype)))
        isClean = false;
      if (!field._shortcut._fits(hidden)) misses = withMiss(misses, field);
    }
  }

  const start = ctx._findings.length;
  if (misses && visitFields(ctx, values, misses)) isClean = false;
  if (others && visitOthers(ctx, def, layout, others)) isClean = false;
  if (layout._fieldRules.length) applyFieldRules(ctx, layout, values);
  if (ctx._findings.length > start) return undefined;
  return recordResult(ctx, isClean ? (input as Dictionary) : buildInShapeOrder(fields, values, others));
};

/** Whether an object may have a field that `for...in` does not show, given how many keys it showed. */
export const hidesKeys = (input: Dictionary, shown: number): boolean =>
  Object.getOwnPropertyNames(input).length !== shown || Object.getPrototypeOf(input) !== Object.prototype;

/** Replaces the value of each field with its member's result. Gives whether any has changed. */
function visitFields(ctx: Context, values: unknown[], last: Miss): boolean {
  let first: Miss | undefined;
  // Turns the list around.
  for (let miss: Miss | undefined = last; miss;) {
    const before: Miss | undefined = miss._before;
    miss._before = first;
    first = miss;
    miss = before;
  }
  let hasChanged = false;
  for (let miss = first; miss; miss = miss._before) {
    const { key, _slot: slot, _member: member } = miss._field;
    const value = visit(ctx, member, values[slot], key);
    if (Object.is(value, values[slot])) continue;
    values[slot] = value;
    hasChanged = true;
  }
  return hasChanged;
}

/** The same for the unknown keys that are not dropped. */
function visitOthers(ctx: Context, { members }: Definition, layout: Layout, others: [string, unknown][]): boolean {
  const { _unknownKeys: unknownKeys } = layout.node;
  if (unknownKeys === "loose") return false;
  let hasChanged = false;
  for (const entry of others) {
    const [key, given] = entry;
    entry[1] = unknownKeys === "strict" ? reportUnknown(ctx, key) : visit(ctx, members.at(-1)!, given, key);
    if (isInvalid(entry[1]) && isFull(ctx)) break;
    hasChanged ||= !Object.is(entry[1], given);
  }
  return hasChanged;
}

/** A new object in the shape's order. An absent field stays absent. */
function buildInShapeOrder(
  fields: readonly Field[],
  values: readonly unknown[],
  others: [string, unknown][] = [],
): Dictionary {
  const output: Dictionary = {};
  for (let slot = 0; slot < fields.length; slot++) {
    if (values[slot] !== undefined || slot in values) setOwn(output, fields[slot]!.key, values[slot]);
  }
  for (const [key, value] of others) setOwn(output, key, value);
  return output;
}
