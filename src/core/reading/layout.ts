// How an object is taken apart and put together, by either reader. Its keys are gone through in the input's order,
// as in a `for...in` loop the engine makes each load almost free. Each value is put in the slot of its field, and
// the result is built from the slots, so that it has the shape's order.
import { type Dictionary, put } from "../../base/values.js";
import { type Definition, nodeAs } from "../definition.js";
import type { NodeOf } from "../nodes.js";
import { type QuickRead, type Range, UNSURE } from "./quick/reader.js";

/** In the slot of a field that the object does not have. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol();

/** Whether a slot holds that. Where values of all types pass, a bare comparison is several times slower. */
export const isEmpty = (held: unknown): boolean => typeof held === "symbol" && held === ABSENT;

/** One field of a shape. */
export interface Field {
  readonly key: string;
  readonly slot: number;
  /** The field that came after this one last time. Documents of one source mostly keep one order. */
  next: Field | undefined;
  /** From the member's quick reader, once the object has asked for it. */
  takes: number;
  range: Range | undefined;
  read: QuickRead;
  /** Whether a skim always leaves its slot open. */
  isOpen: boolean;
}

/** The fields of a shape. */
export interface Layout {
  readonly node: NodeOf<"object">;
  readonly fields: readonly Field[];
  /** Stands before the first field. */
  readonly head: Field;
  /** The slots of an empty object. */
  readonly blank: readonly unknown[];
  byKey: Map<string, Field> | undefined;
}

/** What an object holds. */
export interface Contents {
  /** One slot for each field, then one for each of `others`. */
  readonly values: unknown[];
  /** The unknown keys that are not dropped, in the input's order. */
  readonly others: string[];
  /** The slots that are still to be parsed, in their order. */
  open: number[];
  /** Whether the object holds just these values, and so may stand for the result. */
  isClean: boolean;
  /** Whether a quick reader has given up on one of the values. */
  hasMisses: boolean;
}

const unsure: QuickRead = () => UNSURE;

/** A field that no quick reader takes yet. */
export const toField = (key: string, slot: number): Field => ({
  key,
  slot,
  next: undefined,
  takes: 0,
  range: undefined,
  read: unsure,
  isOpen: false,
});

/** The layout of an object's definition. */
export const layoutOf = (def: Definition): Layout => (def.layout ??= layOut(nodeAs<"object">(def)));

function layOut(node: NodeOf<"object">): Layout {
  const fields = node.keys.map(toField);
  const head = toField("", -1);
  fields.reduce((previous, field) => (previous.next = field), head);
  return { node, fields, head, blank: fields.map(() => ABSENT), byKey: undefined };
}

/** The field with this key, which has come after `previous`. */
export function fieldAfter(layout: Layout, previous: Field, key: string): Field | undefined {
  if (previous.next !== undefined && previous.next.key === key) return previous.next;
  const field = (layout.byKey ??= byKey(layout.fields)).get(key);
  if (field) previous.next = field;
  return field;
}

const byKey = (fields: readonly Field[]): Map<string, Field> => new Map(fields.map((field) => [field.key, field]));

/** Whether an unknown key is left out without a word. */
export const isDropped = (key: string, { unknownKeys, isSiblingKey }: NodeOf<"object">): boolean =>
  unknownKeys === "strip" || (unknownKeys === "strict" ? !!isSiblingKey?.(key) : key === "__proto__");

/** The contents of an empty object. */
export const noContents = ({ blank }: Layout, open: number[] = []): Contents => ({
  values: blank.slice(),
  others: [],
  open,
  isClean: true,
  hasMisses: false,
});

/** Adds an unknown key, and gives its slot. */
export function addOther({ values, others }: Contents, key: string, value: unknown): number {
  others.push(key);
  return values.push(value) - 1;
}

/** What `for...in` shows of an object's own keys, up to `stop`. */
export function gather(layout: Layout, input: Dictionary, stop?: string): Contents {
  const contents = noContents(layout);
  let previous = layout.head;
  for (const key in input) {
    if (key === stop) break;
    const field = fieldAfter(layout, previous, key);
    if (!Object.prototype.hasOwnProperty.call(input, key) || (!field && isDropped(key, layout.node)))
      contents.isClean = false;
    else if (field) contents.values[(previous = field).slot] = input[key];
    else addOther(contents, key, input[key]);
  }
  return contents;
}

/** The key of a slot. */
export const keyAt = ({ fields }: Layout, { others }: Contents, slot: number): string =>
  slot < fields.length ? fields[slot]!.key : others[slot - fields.length]!;

/** A new object with these contents. An absent field stays absent. */
export function build(layout: Layout, contents: Contents, values: readonly unknown[] = contents.values): Dictionary {
  const output: Dictionary = {};
  for (let slot = 0; slot < values.length; slot++) {
    if (!isEmpty(values[slot])) put(output, keyAt(layout, contents, slot), values[slot]);
  }
  return output;
}
