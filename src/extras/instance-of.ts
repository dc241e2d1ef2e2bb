import { assert } from "../core/values.js";
import { CustomSchema, type Schema } from "../index.js";

/** An instance of `type`, by `instanceof`. */
export function instanceOf<T>(type: abstract new (...args: never) => T, message?: string): Schema<T> {
  assert(typeof type === "function", "Expected a class");
  return new CustomSchema<T>((value) => value instanceof type, message ?? `Must be an instance of ${type.name}`);
}
