import type { Brand } from "../core/inference.js";
import { FormatSchema } from "../schemas/format.js";

/** A string schema whose output is branded as `Name`. */
export type Format<Name extends string> = FormatSchema<string & Brand<Name>>;

/**
 * A format whose whole text matches `source` and then passes `test`. The source must mean the same with the
 * `u` flag, which is how JSON Schema reads it, and may repeat a choice only where it has bounded the length.
 */
export function format<Name extends string>(
  name: string,
  message: string,
  source: string,
  test?: (text: string) => boolean,
): Format<Name> {
  const whole = `^(?:${source})$`;
  // Once a process has compiled many patterns, V8 keeps a backtracking entry for each turn of `x+`, and
  // megabytes of text overflow its stack. For `xx*` it never does.
  const flat = whole.replace(/(\\.|\[(?:\\.|.)*?\])(\+?)/g, (_, atom: string, plus) =>
    plus ? `${atom}${atom}*` : atom,
  );
  const pattern = new RegExp(flat, source.includes("\\p{") ? "u" : "");
  return new FormatSchema(name, message, (text) => pattern.test(text) && (!test || test(text)), whole);
}

/** One hexadecimal digit. */
export const HEX = "[\\dA-Fa-f]";
