import { lacksDay } from "../../base/calendar.js";
import * as messages from "../../base/default-messages.js";
import type { FormatSpec } from "../../base/text.js";
import { format } from "./format.js";

/** Options of the formats that have a time. */
export type TimeOptions = {
  /** Also accepts a time without an offset or seconds, as HTML inputs send it. */
  readonly local?: boolean | undefined;
};

// Days 1 to 28 of any month, 29 and 30 outside February, 31 in the long months, then 29 February.
const DATE =
  "(?:\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)" +
  "|(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)";
const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d";

function time(local: boolean | undefined): string {
  const zoned = `${CLOCK}:(?:[0-5]\\d|60)(?:\\.\\d+)?(?:[Zz]|[+-]${CLOCK})`;
  return local ? `(?:${zoned}|${CLOCK}(?::[0-5]\\d(?:\\.\\d+)?)?)` : zoned;
}

// A 60th second exists only in the last minute of a UTC day.
function hasNoFalseLeapSecond(text: string): boolean {
  const [, hour, minute, sign, offsetHour = 0, offsetMinute = 0] =
    /(\d\d):(\d\d):60.*?(?:[Zz]|([+-])(\d\d):(\d\d))/.exec(text) ?? [];
  const offset = (+offsetHour * 60 + +offsetMinute) * (sign === "-" ? -1 : 1);
  return !hour || (+hour * 60 + +minute! - offset + 1) % 1440 === 0;
}

const explain = (text: string): string | undefined =>
  lacksDay(text) ? messages.mustBe(messages.A_REAL_DAY) : undefined;

/** An RFC 3339 `full-date` on the real calendar, such as `2024-02-29`. */
export const isoDate = (): FormatSpec => format("date", messages.NOT_ISO_DATE, DATE, { explain });

/** An RFC 3339 `full-time`, such as `08:30:00Z`. */
export const isoTime = ({ local }: TimeOptions = {}): FormatSpec =>
  format(local ? "local-time" : "time", messages.NOT_ISO_TIME, time(local), {
    test: hasNoFalseLeapSecond,
  });

/** An RFC 3339 `date-time`, such as `2024-02-29T08:30:00.000Z`. */
export const isoDateTime = ({ local }: TimeOptions = {}): FormatSpec =>
  format(local ? "local-date-time" : "date-time", messages.NOT_ISO_DATE_TIME, `${DATE}[Tt]${time(local)}`, {
    explain,
    test: hasNoFalseLeapSecond,
  });

/** A duration by RFC 3339's appendix A, such as `P1DT12H`: whole numbers, no unit skipped, weeks only alone. */
export function duration(): FormatSpec {
  const run = (large: string, middle: string, small: string): string =>
    `\\d+(?:${large}(?:\\d+${middle}(?:\\d+${small})?)?|${middle}(?:\\d+${small})?|${small})`;
  const clock = `T${run("H", "M", "S")}`;
  return format("duration", messages.NOT_DURATION, `P(?:${run("Y", "M", "D")}(?:${clock})?|${clock}|\\d+W)`);
}

/** An ISO 8601 duration, such as `PT2H15S` or `PT2.5S`: any units in order, a fraction on the last, weeks only alone. */
export function isoDuration(): FormatSpec {
  const amount = "\\d+(?:[.,]\\d+)?";
  const units = (letters: string): string => [...letters].map((letter) => `(?:${amount}${letter})?`).join("");
  const portable = `P(?:${amount}W|${units("YMD")}(?:T${units("HMS")})?)`;
  // It ends in a unit, and nothing follows the one with a fraction.
  const source = `(?=.*[YMWDHS]$)(?![^.,]*[.,]\\d*[A-Z].)${portable}`;
  return format("iso-duration", messages.NOT_ISO_DURATION, source, { portable });
}
