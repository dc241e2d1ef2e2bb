// Converts a part of a form for an array, a tuple or a set.
import { DecodingFault, type Key } from "../base/faults.js";
import { isObject } from "../base/values.js";
import { type AnySchema, defOf } from "../engine/definition.js";
import { isRecursive } from "../engine/traits.js";
import { type Convert, Detour } from "./converter.js";
import { Fields, hasNamedKey } from "./fields.js";
import { hasItems, itemsWithIndex, isIndex, itemsOf } from "./items.js";
import type { Mode } from "./mode.js";
import { Attachment, inOrder, isBlank } from "./parts.js";
import { blankFor, mayTakeFile, takesAbsence, takesNothing } from "./traits.js";
import { isUnfilled } from "./unfilled.js";

/** An item, and the index that it was sent under. */
interface Row {
  readonly value: unknown;
  readonly index: Key;
}

const rowAt = (key: string, value: unknown): Row => ({ value, index: Number.isSafeInteger(+key) ? +key : key });

const rowsByIndex = (values: ArrayLike<unknown>): Row[] =>
  itemsWithIndex(values).map(([key, value]) => rowAt(key, value));

const isSingle = (part: unknown): boolean =>
  typeof part === "string" || part instanceof Blob || part instanceof Attachment;

/** The items of a part, blanks included, or nothing if it is no list. Indices give the order and nothing else. */
function rowsOf(part: unknown, isShared: boolean): Row[] | undefined {
  if (isSingle(part)) return rowsByIndex([part]);
  if (hasItems(part)) return rowsByIndex(part);
  if (!isObject(part)) return undefined;
  // One name is enough to tell most objects from lists, without the cost of splitting them.
  if (part instanceof Fields && !part.entries.length) return [];
  if (part instanceof Fields && hasNamedKey(part.entries[0]!)) return undefined;
  const parts =
    part instanceof Fields ? part.split(isShared) : Object.entries(part).map(([key, value]) => ({ key, value }));
  // In `items[].sku` nothing says where one item ends.
  const isList = parts.every(
    ({ key, value }) => isIndex(key) || (key === "" && part instanceof Fields && !(value instanceof Fields)),
  );
  if (!parts.length || !isList) return undefined;
  return inOrder(parts).flatMap(({ key, value }) => (key === "" ? rowsByIndex(itemsOf(value)) : rowAt(key, value)));
}

/** The converter for a list. */
export function listConverter(schema: AnySchema, { source, _clears: clears, _isItem: isItem }: Mode): Convert {
  const def = defOf(schema);
  const { node, members } = def;
  const isForm = source === "form";
  // These may resolve a `lazy`, so each is asked when it is first needed.
  let keepsBlanks: boolean | undefined;
  const blanks = new Map<number, unknown>();
  const blankAt = (place: number): unknown => {
    const slot = Math.min(place, members.length - 1);
    if (slot >= 0 && !blanks.has(slot)) blanks.set(slot, blankFor(members[slot]!, clears, isForm));
    return blanks.get(slot);
  };
  const isBlankAt = (value: unknown, place: number): boolean => {
    const item = members[Math.min(place, members.length - 1)];
    return (
      isBlank(value, def) ||
      (!!item && isUnfilled(value, item, clears) && (node.kind !== "tuple" || takesNothing(item)))
    );
  };
  const isKept = ({ value }: Row, place: number): boolean =>
    !isBlankAt(value, place) ||
    (keepsBlanks ??= node.kind === "tuple" || (node.kind === "array" && takesAbsence(members[0]!)));

  return (part, isShared) => {
    if (part instanceof Attachment && part.json && (part.text !== undefined || !members.some(mayTakeFile))) {
      const json = part.json(schema);
      if (!(json instanceof DecodingFault) && Array.isArray(json.value)) return json;
    }
    if (isItem && isRecursive(def) && isSingle(part)) return part;
    let rows = (isForm && part === undefined ? [] : rowsOf(part, isShared))?.filter(isKept);
    if (!rows) return part;
    if (node.kind === "set") rows = [...new Map(rows.map((row) => [row.value, row])).values()];
    const items = rows.map(({ value }, place) => (keepsBlanks && isBlankAt(value, place) ? blankAt(place) : value));
    const value = node.kind === "set" ? new Set(items) : items;
    const isShifted = rows.some(({ index }, place) => index !== place);
    return isShifted ? new Detour(value, { sentAs: rows.map(({ index }) => index) }) : value;
  };
}
