import { bareObject, isPlain } from "../../base/values.js";
import type { Fields } from "../../coerce/fields.js";
import { Attachment } from "../../coerce/parts.js";

/** The text that was sent under each name of a form, as a list if the name was repeated. Any name is safe to look up. */
export type FormValues = Record<string, string | string[] | undefined>;

/** A form's texts, without its files. */
export function valuesOf({ entries }: Fields): FormValues {
  const values: FormValues = bareObject();
  // A queue, as a framework that has parsed the form may have nested it to any depth.
  const queue = entries.map(({ name, value }) => ({ name, value }));
  for (const { name, value } of queue) {
    const text = value instanceof Attachment ? value.text : value;
    const before = values[name];
    if (typeof text === "string") {
      if (Array.isArray(before)) before.push(text);
      else values[name] = before === undefined ? text : [before, text];
    } else if (Array.isArray(value) || isPlain(value)) {
      for (const [key, inner] of Object.entries(value)) {
        const isRepeat = Array.isArray(value) && typeof inner === "string";
        queue.push({ name: isRepeat ? name : `${name}[${key}]`, value: inner });
      }
    }
  }
  return values;
}
