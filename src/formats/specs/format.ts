import type { FormatSpec } from "../../base/text.js";

/** What a format may have besides its pattern. */
interface Extra {
  /** A further test, for text that matches. */
  readonly test?: (text: string) => boolean;
  readonly explain?: FormatSpec["_explain"];
  /** For JSON Schema, where the source has lookaround, which RE2 lacks. It must refuse no valid text. */
  readonly portable?: string;
}

/**
 * A format whose whole text matches `source`. The source must mean the same with the `u` flag, which is how
 * JSON Schema reads it, and may repeat a choice only where it has bounded the length.
 */
export function format(
  name: string,
  standard: string,
  source: string,
  { test, explain, portable = source }: Extra = {},
): FormatSpec {
  // Once a process has compiled many patterns, V8 keeps a backtracking entry for each turn of `x+`, and
  // megabytes of text overflow its stack. For `xx*` it never does.
  const flat = source.replace(/(\\.|\[(?:\\.|.)*?\])(\+?)/g, (_, atom: string, plus) =>
    plus ? `${atom}${atom}*` : atom,
  );
  const whole = new RegExp(`^(?:${flat})$`, source.includes("\\p{") ? "u" : "");
  const matches = (text: string): boolean => whole.test(text) && (!test || test(text));
  return { name, _standard: standard, test: matches, _explain: explain, pattern: `^(?:${portable})$` };
}

/** One hexadecimal digit. */
export const HEX = "[\\dA-Fa-f]";

/** The scheme of a URI or a URL, without its colon. */
export const SCHEME = "[A-Za-z][A-Za-z\\d+.-]*";
