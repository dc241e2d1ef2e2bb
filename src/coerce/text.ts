import type { Context } from "../core/context.js";
import { isBlank } from "./fields.js";

// `\d\d*` stands for `\d+`, which can overflow the stack on megabytes of digits: see formats/format.ts.
const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d\d*)?)?)(?:Z|([+-]\d\d:?\d\d))?)?$/i;

/** The value that text spells, spaces around it aside, or `undefined`. `type` is a schema's kind or a `typeof`. */
function spelled(type: string, padded: string): unknown {
  const text = padded.trim();
  // Digits past the safe integers may be a long id, which must not be rounded to its neighbour.
  const isWhole = /^[+-]?\d\d*$/.test(text);

  if (
    type === "number" &&
    (isWhole ? Number.isSafeInteger(+text) : /^[+-]?(?=\.?\d)\d*(\.\d*)?(e[+-]?\d\d*)?$/i.test(text))
  )
    return +text;
  if (type === "bigint" && isWhole) return BigInt(text);
  if (type === "boolean" && /^(true|1|on|yes|false|0|off|no)$/i.test(text)) return /^(true|1|on|yes)$/i.test(text);
  if (type !== "date") return;
  const [, day, time = "00:00", offset = "Z"] = DATE.exec(text) ?? [];
  const date = new Date(`${day}T${time}${offset}`);
  // `Date` rolls 30 February over into March, so the day must survive a round trip.
  return day && date.toJSON() && new Date(day).toJSON()?.startsWith(day) ? date : undefined;
}

/** Converts a part for a scalar of this kind, with `values` if it is an enum. What does not convert is left as it is. */
export function toScalar(kind: string, values: unknown, part: unknown, ctx: Context): unknown {
  const options = kind === "enum" ? (values as unknown[]) : [];
  const refuse = (message: string): unknown => ctx.fail("type", message, { expected: kind });
  const given = (Array.isArray(part) ? part : [part]).filter((value) => !isBlank(value));
  // A hidden input before a checkbox sends both values when the box is ticked.
  if (given.length > 1 && kind !== "boolean" && !options.includes(true)) return refuse("Must be given only once");
  const text = given.at(-1);
  if (typeof text !== "string" || options.includes(text)) return given.length ? text : part;

  // The text is read once for each type among the options, not once for each option.
  const readings: unknown[] = [...new Set(options.map((option) => typeof option))].map(
    (type) => spelled(type, text) ?? text,
  );
  const value = options.find((option) => readings.includes(option)) ?? spelled(kind, text);
  if (kind === "date") return value ?? refuse("Must be a date as YYYY-MM-DD");
  if (/number|bigint/.test(kind) && /\d,\d/.test(text)) return refuse("Must be a number without a comma");
  return value ?? text;
}
