// Reads scalars from text.
import { lacksDay, NO_SUCH_DAY } from "../base/calendar.js";
import { DecodingFault } from "../base/faults.js";
import { IN_QUOTES, INEXACT } from "../base/messages.js";
import type { Literal } from "../base/values.js";
import type { Definition } from "../engine/definition.js";
import type { NodeOf } from "../engine/nodes.js";
import type { Convert } from "./converter.js";
import { hasItems, isFileList, itemsOf } from "./items.js";
import { Attachment, BARE, isBlank } from "./parts.js";

// `\d\d*` stands for `\d+`, which can overflow the stack on megabytes of digits: see formats/format.ts.
const WHOLE_NUMBER = /^[+-]?\d\d*$/;
const DECIMAL = /^[+-]?(?=\.?\d)\d*(\.\d*)?(e[+-]?\d\d*)?$/i;
const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d\d*)?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;

const digitsOf = (text: string): string => text.replace(/e.*|\D/gi, "").replace(/^0+/, "");

/** Whether a number has every digit that its text spells out. */
function keepsDigits(text: string): boolean {
  const digits = digitsOf(text);
  return digitsOf((+text).toPrecision(Math.min(digits.length, 100))) === digits;
}

/** A query makes a space of the plus before an offset. `10:00 11:00` is left alone, as it may be two times. */
const withPlus = (text: string): string => text.replace(/(T\d\d:\d\d|:\d\d:\d[\d.]*) (?=\d)/i, "$1+");

// Each of these gives the value that text spells, or `undefined`.

/** Digits past the safe integers may be a long id, which must not be rounded to its neighbour. */
export const toNumber = (text: string): number | undefined =>
  DECIMAL.test(text) && (Math.abs(+text) <= Number.MAX_SAFE_INTEGER || (!WHOLE_NUMBER.test(text) && keepsDigits(text)))
    ? +text
    : undefined;

/** Decimal digits. */
export const toBigInt = (text: string): bigint | undefined => (WHOLE_NUMBER.test(text) ? BigInt(text) : undefined);

const toBoolean = (text: string): boolean | undefined =>
  /^(true|1|on|yes)$/i.test(text) || (/^(false|0|off|no)$/i.test(text) ? false : undefined);

/** An ISO 8601 date, with or without a time. No offset means UTC. */
export function toDate(text: string): Date | undefined {
  const [, day, time = "00:00", hours = "+00", minutes = "00"] = DATE.exec(text) ?? [];
  if (!day) return undefined;
  const date = new Date(`${day}T${time}${hours}:${minutes}`);
  // `Date` rolls 30 February over into March, so the day must survive a round trip.
  return date.toJSON() && new Date(day).toJSON()?.startsWith(day) ? date : undefined;
}

/** The fault of text that cannot be read as the `expected` type. A union repeats what is `wanted`. */
const unreadable = (expected: string, wanted: string, message = `Must be ${wanted}`): DecodingFault =>
  new DecodingFault("type", message, { expected }, wanted);

/** The fault of a date whose only fault is that its month lacks the day. */
export const noSuchDay = (text: string): DecodingFault | undefined =>
  lacksDay(text) ? unreadable("date", "a day that the month has", NO_SUCH_DAY) : undefined;

/** Reads the option that text spells. Text that is an option itself wins, and then the first option that fits. */
function optionReader(options: readonly Literal[]): (text: string) => unknown {
  const has = (type: string): boolean => options.some((option) => typeof option === type);
  const readers = [has("number") && toNumber, has("bigint") && toBigInt, has("boolean") && toBoolean].filter(
    (read) => !!read,
  );
  return (text) => {
    if (!readers.length || options.includes(text)) return text;
    const readings: unknown[] = readers.map((read) => read(text.trim()) ?? text);
    return options.find((option) => readings.includes(option)) ?? text;
  };
}

/** The kinds that are read from one text or one file. */
export type ScalarNode = NodeOf<"string" | "number" | "bigint" | "boolean" | "date" | "enum" | "file">;

function readerFor(node: ScalarNode): (text: string) => unknown {
  const fault = (wanted: string, message?: string): DecodingFault => unreadable(node.kind, wanted, message);
  function noNumber(text: string): unknown {
    if (/\d,\d/.test(text)) return fault("a number without a comma");
    const trimmed = text.trim();
    if (node.kind === "number" && DECIMAL.test(trimmed)) return fault("a number small enough to be exact", INEXACT);
    return /^["'“„‘].*["'”“’]$/.test(trimmed) && DECIMAL.test(trimmed.slice(1, -1))
      ? fault("a number without quotes", IN_QUOTES)
      : text;
  }
  switch (node.kind) {
    case "string":
    case "file":
      return (text) => text;
    case "number":
      return (text) => toNumber(text.trim()) ?? noNumber(text);
    case "bigint":
      return (text) => toBigInt(text.trim()) ?? noNumber(text);
    case "boolean":
      return (text) => toBoolean(text.trim()) ?? text;
    case "date":
      return (text) => toDate(withPlus(text.trim())) ?? noSuchDay(text.trim()) ?? fault("a date as YYYY-MM-DD");
    case "enum":
      return optionReader(node.values);
  }
}

/** Converts a part for a scalar. In a form, `isForm`, an absent boolean is an unticked box. */
export function scalarConverter(def: Definition, node: ScalarNode, isForm: boolean): Convert {
  const read = readerFor(node);
  // A hidden input before a checkbox sends both values when the box is ticked.
  const lastWins = node.kind === "boolean" || (node.kind === "enum" && node.values.includes(true));
  const isBox =
    node.kind === "boolean" ||
    (node.kind === "enum" && node.values.includes(false) && node.values.every((value) => typeof value === "boolean"));
  const repeated = unreadable(node.kind, "given only once");
  return (part) => {
    let value = part;
    if (hasItems(part)) {
      const given = itemsOf(part).filter((item) => !isBlank(item, def));
      if (given.length > 1 && !lastWins) return repeated;
      if (given.length || isFileList(part)) value = given.at(-1);
    }
    if (value === BARE && lastWins) return true;
    if (value instanceof Attachment) value = node.kind === "file" ? value.file() : (value.text ?? value.file());
    if (value === undefined) return isForm && isBox ? false : value;
    return typeof value === "string" && value ? read(value) : value;
  };
}
