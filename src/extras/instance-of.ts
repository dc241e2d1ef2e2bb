import * as messages from "../base/default-messages.js";
import { typeMessagesOnly, guardMessage, customMessageFor } from "../base/messages.js";
import { assert, describeArgument } from "../base/values.js";
import { CustomSchema, type Schema, type TypeWording } from "../index.js";

/** An instance of `type`, by `instanceof`. */
export function instanceOf<T>(type: abstract new (...args: never) => T, message?: TypeWording): Schema<T> {
  assert(typeof type === "function", `instanceOf takes a class, not ${describeArgument(type)}`);
  const text = customMessageFor(message) ?? guardMessage(messages.anInstanceOf(type.name));
  const texts = typeMessagesOnly(message);
  return new CustomSchema<T>(
    (value) => value instanceof type,
    typeof texts === "object" ? { ...texts, invalid: text } : text,
  );
}
