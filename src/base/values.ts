/** An object whose keys are not known. */
export type Dictionary = Record<string, unknown>;

/** What a literal or an enum may hold. */
export type Literal = string | number | bigint | boolean | null | undefined;

/** Reports a mistake of the programmer, as opposed to bad input. */
export function assert(condition: unknown, message: string): asserts condition {
  if (!condition) throw new TypeError(message);
}

/** A wrong argument, as a `TypeError` names it. */
export function describeArgument(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value) return Array.isArray(value) ? "an array" : "an object";
  return typeof value === "string" ? `"${value}"` : String(value);
}

/** Reports an argument of `name` that should have been a function. */
export const assertFunction = (value: unknown, name: string): void =>
  assert(typeof value === "function", `${name} takes a function, not ${describeArgument(value)}`);

/** Whether a value is of a built-in type. Unlike `instanceof`, this holds across realms. */
export const hasTag = (value: unknown, tag: string): boolean =>
  Object.prototype.toString.call(value) === `[object ${tag}]`;

/** Whether a value is an object as a literal or `JSON.parse` makes it. Much faster than asking for its prototype. */
export const isPlain = (value: unknown): value is Dictionary => (value as object | undefined)?.constructor === Object;

/**
 * Whether an object inherits from a type of the language or the platform, in whatever realm. Such a type is native
 * code, or has a tag as the standards define one: read-only, yet configurable. A getter or an assignment makes no such tag.
 */
function isBuiltIn(object: object): boolean {
  if (!isInstance(object)) return false;
  const prototype = Object.getPrototypeOf(object);
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return (
    (tag?.writable === false && tag.configurable) ||
    /\[native code]\s*}$/.test(ownValue(prototype, "constructor") as string) ||
    isBuiltIn(prototype)
  );
}

/** Whether a value holds its data in properties, unlike an array, `Map`, `Date` or `Request`. */
export const isObject = (value: unknown): value is Dictionary =>
  isPlain(value) ||
  (typeof value === "object" &&
    !!value &&
    (hasTag(value, "Object") || (Symbol.toStringTag in value && !isBuiltIn(value))));

/** Whether an object has a class, or inherits from another, in whatever realm. */
export const isInstance = (value: object): boolean => !!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

/** Whether a value can be awaited. */
export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  (typeof value === "object" || typeof value === "function") &&
  typeof (value as PromiseLike<unknown> | null)?.then === "function";

/** A property's value, unless it is inherited. */
export const ownValue = (object: Dictionary, key: string): unknown =>
  Object.hasOwn(object, key) ? object[key] : undefined;

/** An own property, or a getter of one of the object's classes. Methods and inherited data are not fields. */
export function fieldOf(object: Dictionary, key: string): unknown {
  // The last prototype in the chain is the `Object.prototype` of some realm, and nothing on it counts.
  for (let holder = object; holder && (holder === object || Object.getPrototypeOf(holder));) {
    const property = Object.getOwnPropertyDescriptor(holder, key);
    if (property) return holder === object || property.get ? object[key] : undefined;
    holder = Object.getPrototypeOf(holder);
  }
  return undefined;
}

/** Sets an own property other than `__proto__`. */
export function setOwn(object: Dictionary, key: string, value: unknown): void {
  try {
    object[key] = value;
  } catch {
    // Assigning `toString` throws where `Object.prototype` is frozen.
    Object.defineProperties(object, Object.getOwnPropertyDescriptors({ [key]: value }));
  }
}

/** Gives an instance a field, unless its class has a getter or a method of that name: a subclass may be older than it. */
export function defineUnlessPresent(instance: object, key: string, value: unknown): void {
  if (!(key in instance)) (instance as Dictionary)[key] = value;
}

/** An object that inherits nothing. React sends it to the client, as it does not one that has no prototype at all. */
export const bareObject = <T>(): Record<string, T> => Object.create(Object.create(null));

/** An object with these keys, all of them own, and the values that `valueOf` gives. */
export const fromKeys = <T>(keys: readonly string[], valueOf: (key: string, index: number) => T): Record<string, T> =>
  Object.fromEntries(keys.map((key, index) => [key, valueOf(key, index)]));

/** An array or object with the same keys, and each value changed. */
export const mapValues = (container: object, change: (value: unknown) => unknown): object =>
  Array.isArray(container)
    ? container.map(change)
    : fromKeys(Object.keys(container), (key) => change((container as Dictionary)[key]));

/** A primitive as issues hold it: itself where JSON can carry it, otherwise its text. */
export const toParam = (value: unknown): unknown =>
  value === null || typeof value === "boolean" || Number.isFinite(value) ? value : String(value);

/** A deep copy of plain data. A class instance cannot be copied faithfully, so it is refused. */
export function deepCopy(value: unknown): unknown {
  if (typeof value !== "object" || !value) return value;
  if (hasTag(value, "Date")) return new Date(value as Date);
  if (value instanceof Map || value instanceof Set) {
    return new (value.constructor as new (items: unknown) => unknown)([...value].map(deepCopy));
  }
  assert(Array.isArray(value) || !isInstance(value), "Cannot copy an instance: pass a factory, as in () => new X()");
  return mapValues(value, deepCopy);
}

/** The value under `key`, which `make` supplies the first time. */
export function cached<K, V>(
  cache: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}

/** A pattern that matches just this text, with the `u` flag or without. */
export const escapeRegExp = (text: unknown): string => String(text).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** Whether a value is a valid `Date`. */
export const isDate = (value: unknown): value is Date => hasTag(value, "Date") && Number.isFinite(Number(value));

/** A date or, with `copies`, its copy. A subclass is never copied, as that would lose what it adds, such as a time zone. */
export const keepDate = (date: Date, copies: boolean): Date =>
  copies && date.constructor === Date ? new Date(date) : date;

/** The value that `default` or `catch` stands in: what a factory makes, or else a copy. */
export const fallbackValue = (fallback: unknown): unknown =>
  typeof fallback === "function" ? fallback() : deepCopy(fallback);
