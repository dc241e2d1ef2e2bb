/** An object whose keys are not known. */
export type Dictionary = Record<string, unknown>;

/** Reports a mistake of the programmer, as opposed to bad input. */
export function assert(condition: unknown, message: string): asserts condition {
  if (!condition) throw new TypeError(message);
}

/** Whether a value is of a built-in type. Unlike `instanceof`, this holds across realms. */
export const hasTag = (value: unknown, tag: string): boolean =>
  Object.prototype.toString.call(value).slice(8, -1) === tag;

/** Whether a value holds its data in properties, unlike an array, `Map`, `Date` or `Promise`. */
export const isObject = (value: unknown): value is Dictionary =>
  (value as object | undefined)?.constructor === Object || hasTag(value, "Object");

/** A property's value, unless it is inherited. */
export const own = (object: Dictionary, key: string): unknown => (Object.hasOwn(object, key) ? object[key] : undefined);

/** An object with these keys, all of them own, and the values that `valueOf` gives. */
export const fromKeys = <T>(keys: readonly string[], valueOf: (key: string, index: number) => T): Record<string, T> =>
  Object.fromEntries(keys.map((key, index) => [key, valueOf(key, index)]));

/** A primitive as issues hold it: itself where JSON can carry it, otherwise its text. */
export const toParam = (value: unknown): unknown =>
  value === null || value === !!value || Number.isFinite(value) ? value : String(value);

/** A deep copy of plain data. A class instance cannot be copied faithfully, so it is refused. */
export function copy(value: unknown): unknown {
  if (typeof value !== "object" || !value) return value;
  if (Array.isArray(value)) return value.map(copy);
  if (hasTag(value, "Date")) return new Date(value as Date);
  if (value instanceof Map || value instanceof Set) {
    return new (value.constructor as new (items: unknown) => unknown)([...value].map(copy));
  }
  assert(!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value), "Use a factory for an instance");
  return fromKeys(Object.keys(value), (key) => copy((value as Dictionary)[key]));
}

/** A pattern that matches just this text, with the `u` flag or without. */
export const escapeRegExp = (text: unknown): string => String(text).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
