import { splitMessage, wanting } from "../base/messages.js";
import { assert, shown } from "../base/values.js";
import { CustomSchema, type Schema, type TypeWording } from "../index.js";

/** An instance of `type`, by `instanceof`. */
export function instanceOf<T>(type: abstract new (...args: never) => T, message?: TypeWording): Schema<T> {
  assert(typeof type === "function", `instanceOf takes a class, not ${shown(type)}`);
  const { text, wording } = splitMessage(message, wanting(`an instance of ${type.name}`));
  return new CustomSchema<T>((value) => value instanceof type, wording ? { ...wording, invalid: text } : text);
}
