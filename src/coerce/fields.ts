import { type Context, record } from "../core/context.js";
import type { Invalid } from "../core/issues.js";
import { TOO_DEEP } from "../schemas/lazy.js";

/** A name relative to some part of a form, such as `.b[0]`, and its value. An empty name is that part itself. */
type Entry = readonly [name: string, value: unknown, position?: number];

/** A part of a form that has parts of its own. Only the schema knows how to split it, so it stays flat until then. */
export class Fields {
  readonly entries: readonly Entry[];
  // Every option of a union must get the very same parts, or `lazy` could not remember its work on them.
  readonly #parts = new Map<string, unknown>();

  constructor(entries: readonly Entry[]) {
    this.entries = entries;
  }

  /** The parts by their first key. A name that `isKey` accepts is one key, dots and all. */
  split(isKey?: (name: string) => boolean): Map<string, unknown> {
    const groups = new Map<string, Entry[]>();
    this.entries.forEach(([name, value], position) => {
      const [step, dotted, bracketed] = (name[0] === "." && isKey?.(name.slice(1))
        ? /^\.(.*)/s
        : /^\.([^.[]*)|^\[([^\]]*)\]/
      ).exec(name) ?? [name];
      const key = dotted ?? bracketed ?? step;
      (groups.get(key) ?? groups.set(key, []).get(key)!).push([name.slice(step.length), value, position]);
    });
    return new Map(
      [...groups].map(([key, group]) => {
        const values = group.map(([, value]) => value);
        const id = `${key} ${group.map(([, , position]) => position)}`;
        const part = group.some(([name]) => name) ? new Fields(group) : values.length > 1 ? values.flat() : values[0];
        return [key, this.#parts.get(id) ?? this.#parts.set(id, part).get(id)];
      }),
    );
  }
}

/** The fields of a whole form or record. */
export function toFields(pairs: Iterable<Entry>, ctx: Context): Fields | Invalid {
  const entries = [...pairs].map(([name, value]): Entry => [`.${name}`, value]);
  return entries.some(([name]) => name.split(/[.[]/, 258).length > 257) ? record(ctx, TOO_DEEP) : new Fields(entries);
}

const isBlankValue = (value: unknown): boolean =>
  typeof value === "string"
    ? !value.trim()
    : value instanceof Blob
      ? !value.size && !(value as File).name
      : value === undefined;

/** Whether nothing was filled in. */
export const isBlank = (part: unknown): boolean =>
  part instanceof Fields
    ? part.entries.every(([, value]) => isBlank(value))
    : Array.isArray(part) && part.length
      ? part.every(isBlankValue)
      : isBlankValue(part);

/** An object of the parts that are not blank. */
export const toObject = (parts: Map<string, unknown>, convert: (part: unknown, key: string) => unknown): object =>
  Object.fromEntries([...parts].filter(([, part]) => !isBlank(part)).map(([key, part]) => [key, convert(part, key)]));

/** A part as plain data, for a schema that says nothing about its form. */
export const toPlain = (part: unknown): unknown => (part instanceof Fields ? toObject(part.split(), toPlain) : part);

/** A part as a list, blanks included. Indices give the order and nothing else. */
export function toList(part: unknown): unknown {
  if (!(part instanceof Fields)) return typeof part === "string" || part instanceof Blob ? [part] : part;
  const parts = [...part.split()];
  // In `items[].sku` nothing says where one item ends.
  if (parts.some(([key, item]) => (key ? /\D/.test(key) : item instanceof Fields))) return part;
  return parts.sort(([a], [b]) => +a - +b).flatMap(([key, item]) => (key ? [item] : item));
}
