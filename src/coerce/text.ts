// Reads scalars from text. It knows nothing of forms, so that a single field bundles only this.
import { lacksDay } from "../base/calendar.js";
import * as messages from "../base/default-messages.js";
import { DecodingFault } from "../base/faults.js";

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
const restoreOffsetPlus = (text: string): string => text.replace(/(T\d\d:\d\d|:\d\d:\d[\d.]*) (?=\d)/i, "$1+");

// Each of these gives the value that text spells, or `undefined`.

/** Digits past the safe integers may be a long id, which must not be rounded to its neighbour. */
export const toNumber = (text: string): number | undefined =>
  DECIMAL.test(text) && (Math.abs(+text) <= Number.MAX_SAFE_INTEGER || (!WHOLE_NUMBER.test(text) && keepsDigits(text)))
    ? +text
    : undefined;

/** Decimal digits. */
export const toBigInt = (text: string): bigint | undefined => (WHOLE_NUMBER.test(text) ? BigInt(text) : undefined);

/** The words that forms and environment variables have for yes and no. */
export const toBoolean = (text: string): boolean | undefined =>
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
export const conversionFault = (expected: string, wanted: string): DecodingFault =>
  new DecodingFault("type", messages.mustBe(wanted), { expected }, wanted);

/** The fault of a date whose only fault is that its month lacks the day. */
export const noSuchDay = (text: string): DecodingFault | undefined =>
  lacksDay(text) ? conversionFault("date", messages.A_REAL_DAY) : undefined;

/** Gives the value that text spells, or a `DecodingFault`. Text that is nothing like the type is left for that to refuse. */
export type TextReader = (text: string) => unknown;

function explainBadNumber(kind: "number" | "bigint", text: string): unknown {
  if (/\d,\d/.test(text)) return conversionFault(kind, messages.A_NUMBER_WITHOUT_COMMA);
  const trimmed = text.trim();
  if (kind === "number" && DECIMAL.test(trimmed)) return conversionFault(kind, messages.AN_EXACT_NUMBER);
  return /^["'“„‘].*["'”“’]$/.test(trimmed) && DECIMAL.test(trimmed.slice(1, -1))
    ? conversionFault(kind, messages.A_NUMBER_WITHOUT_QUOTES)
    : text;
}

/** Reads a number. */
export const numberFromText: TextReader = (text) => toNumber(text.trim()) ?? explainBadNumber("number", text);

/** Reads a bigint. */
export const bigIntFromText: TextReader = (text) => toBigInt(text.trim()) ?? explainBadNumber("bigint", text);

/** Reads a boolean. */
export const booleanFromText: TextReader = (text) => toBoolean(text.trim()) ?? text;

/** Reads a date. */
export const dateFromText: TextReader = (text) =>
  toDate(restoreOffsetPlus(text.trim())) ?? noSuchDay(text.trim()) ?? conversionFault("date", messages.AN_ISO_DATE);
