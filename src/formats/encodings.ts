import { type Format, format, HEX } from "./format.js";

// The four digits are written out: `{4}` would keep backtracking entries.
const quads = (digit: string): string => `(?:${digit.repeat(4)})*`;

/** RFC 4648 base64, padded. */
export function base64(message: string = "Must be base64"): Format<"Base64"> {
  const digit = "[A-Za-z\\d+/]";
  return format("base64", message, `${quads(digit)}(?:${digit}{2}==|${digit}{3}=)?`);
}

/** RFC 4648 base64url, with its padding or without. */
export const base64url = (message: string = "Must be base64url"): Format<"Base64Url"> =>
  format("base64url", message, `${quads("[\\w-]")}(?:[\\w-]{2}(?:==)?|[\\w-]{3}=?)?`);

/** One or more hexadecimal digits, in either case. */
export const hex = (message: string = "Must be hexadecimal"): Format<"Hex"> => format("hex", message, `${HEX}+`);

/** The shape of a compact JSON Web Token, whose header names an algorithm. The signature is not verified. */
export function jwt(message: string = "Must be a JSON Web Token"): Format<"Jwt"> {
  const segment = `${quads("[\\w-]")}(?:[\\w-]{2,3})?`;
  return format("jwt", message, `(?=[\\w-]+\\.[\\w-]+\\.[\\w-]*$)${segment}\\.${segment}\\.${segment}`, (text) => {
    try {
      const header = text.slice(0, text.indexOf(".")).replaceAll("-", "+").replaceAll("_", "/");
      return typeof JSON.parse(atob(header)).alg === "string";
    } catch {
      return false;
    }
  });
}
