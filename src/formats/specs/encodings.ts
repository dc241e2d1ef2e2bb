import * as messages from "../../base/default-messages.js";
import type { FormatSpec } from "../../base/text.js";
import { format, HEX } from "./format.js";

// The four digits are written out: `{4}` would keep backtracking entries.
const quads = (digit: string): string => `(?:${digit.repeat(4)})*`;

/** RFC 4648 base64, padded. */
export function base64(): FormatSpec {
  const digit = "[A-Za-z\\d+/]";
  return format("base64", messages.NOT_BASE64, `${quads(digit)}(?:${digit}{2}==|${digit}{3}=)?`);
}

/** RFC 4648 base64url, with its padding or without. */
export const base64url = (): FormatSpec =>
  format("base64url", messages.NOT_BASE64URL, `${quads("[\\w-]")}(?:[\\w-]{2}(?:==)?|[\\w-]{3}=?)?`);

/** One or more hexadecimal digits, in either case. */
export const hex = (): FormatSpec => format("hex", messages.NOT_HEX, `${HEX}+`);

/** The shape of a compact JSON Web Token, whose header names an algorithm. The signature is not verified. */
export function jwt(): FormatSpec {
  const segment = `${quads("[\\w-]")}(?:[\\w-]{2,3})?`;
  const parts = `${segment}\\.${segment}\\.${segment}`;
  return format("jwt", messages.NOT_JWT, `(?=[\\w-]+\\.[\\w-]+\\.[\\w-]*$)${parts}`, {
    test: namesAlgorithm,
    portable: "[\\w-]{2,}\\.[\\w-]{2,}\\.[\\w-]*",
  });
}

function namesAlgorithm(token: string): boolean {
  try {
    const header = token.slice(0, token.indexOf(".")).replaceAll("-", "+").replaceAll("_", "/");
    return typeof JSON.parse(atob(header)).alg === "string";
  } catch {
    return false;
  }
}
