// What a part of a form can be, besides text and `Fields`, and how it reads without a schema.
import type { DecodingFault } from "../base/faults.js";
import { type Dictionary, setOwn } from "../base/values.js";
import type { AnySchema, Definition } from "../engine/definition.js";
import type { Detour } from "./converter.js";
import { Fields, type Part } from "./fields.js";
import { isIndex, itemsOf } from "./items.js";
import { isOpaque, listedValuesIn, takesFlag } from "./traits.js";

/** A part of a multipart body that can be read in several ways, of which the schema picks one. */
export class Attachment {
  /** Its text, if it has no file name and is text. */
  readonly text: string | undefined;
  readonly isBlank: boolean;
  /** Gives the same `File` at each call. Making one is slow, and the schema may not know the field. */
  readonly file: () => File;
  /** If it is labelled as JSON, gives its value for a schema to read as a JSON body, and not as a form. */
  readonly json: ((schema: AnySchema) => Detour | DecodingFault) | undefined;

  constructor({ text, isBlank, file, json }: Attachment) {
    this.text = text;
    this.isBlank = isBlank;
    this.file = file;
    this.json = json;
  }
}

/** Beside the tag that a discriminated union is shown, the key of the part that its option gets. */
export const WHOLE: unique symbol = Symbol();

/** The part itself, where a discriminated union has handed on what it was shown. */
export const wholeOf = (part: unknown): unknown => (part as { [WHOLE]?: unknown } | undefined)?.[WHOLE] ?? part;

/** Whether a file is what an untouched file input sends. React's server actions give it the name "undefined". */
export const isNoFile = (size: number, name: string | undefined): boolean => !size && (!name || name === "undefined");

/** The value of a name that came without `=`. It is empty text to all but a boolean. */
export const BARE: Attachment = /* @__PURE__ */ new Attachment({
  text: "",
  isBlank: true,
  file: () => new File([], ""),
  json: undefined,
});

function isBlankValue(value: unknown, def: Definition | undefined, isNested: boolean): boolean {
  if (typeof value === "string") return !value.trim() && !(value && def && listedValuesIn(def).listed.has(value));
  if (value === BARE) return !def || !(isNested ? listedValuesIn(def).hasFlag : takesFlag(def));
  if (value instanceof Attachment)
    return value.text === undefined ? value.isBlank : isBlankValue(value.text, def, isNested);
  // What form libraries make of an empty number or date input.
  if (Number.isNaN(value instanceof Date ? value.getTime() : value)) return !!def && !isOpaque(def);
  return value instanceof Blob ? isNoFile(value.size, (value as File).name) : value === undefined;
}

/** Whether nothing was filled in. White space that the schema `def` lists is something, and so is a flag of its. */
export function isBlank(part: unknown, def?: Definition, isNested: boolean = false): boolean {
  if (part instanceof Fields) return part.entries.every(({ value }) => isBlank(value, def, true));
  return Array.isArray(part) && part.length
    ? itemsOf(part).every((item) => isBlankValue(item, def, isNested))
    : isBlankValue(part, def, isNested);
}

/** Sets a key that came from the input. Like `JSON.parse`, it makes `__proto__` an own key, for the schema to judge. */
export function putSent(object: Dictionary, key: string, value: unknown): void {
  if (key !== "__proto__") setOwn(object, key, value);
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The parts of a list, by their indices. Those of `name[]` come first. */
export const inOrder = (parts: readonly Part[]): Part[] => [...parts].sort((a, b) => +a.key - +b.key);

/** A part as plain data, for a schema that says nothing about its form. With `hasLists`, indices make a list. */
export function toPlain(part: unknown, hasLists: boolean = false): unknown {
  const plain = (inner: unknown): unknown => toPlain(inner, hasLists);
  if (part instanceof Attachment) return part.text ?? part.file();
  if (Array.isArray(part)) {
    const items = itemsOf(part);
    if (items.some((item) => item instanceof Attachment)) return items.map(plain);
    return items.length === part.length ? part : items;
  }
  if (!(part instanceof Fields)) return part;
  const parts = part.split(false).filter(({ value }) => !isBlank(value));
  const [first] = parts;
  if (parts.length === 1 && first!.key === "" && !(first!.value instanceof Fields)) return itemsOf(plain(first!.value));
  if (hasLists && first && parts.every(({ key }) => isIndex(key)))
    return inOrder(parts).map(({ value }) => plain(value));
  const object: Dictionary = {};
  for (const { key, value } of parts) putSent(object, key, plain(value));
  return object;
}
