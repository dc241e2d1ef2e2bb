import { assert } from "../core/values.js";
import { type Format, format, HEX } from "./format.js";

/** A UUID as 8-4-4-4-12 hexadecimal digits. With a `version`, it must have that and the RFC 9562 variant. */
export function uuid(
  { version }: { readonly version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | undefined } = {},
  message: string = "Must be a UUID",
): Format<"Uuid"> {
  assert(/^[1-8]$/.test(`${version ?? 1}`), "Expected a version");
  const marks = version ? `(?=.{14}${version}.{4}[89ABab])` : "";
  return format("uuid", message, `${marks}${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}`);
}

/** A ULID: 26 digits of Crockford's base 32, in either case, that fit in 128 bits. */
export const ulid = (message: string = "Must be a ULID"): Format<"Ulid"> =>
  format("ulid", message, "[0-7][\\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}");

/** An E.164 phone number: a plus sign and up to 15 digits. */
export const e164 = (message: string = "Must be a phone number such as +12025550123"): Format<"E164"> =>
  format("e164", message, "\\+[1-9]\\d{1,14}");

/** A 48-bit MAC address, with colons or with hyphens. */
export const mac = (message: string = "Must be a MAC address"): Format<"Mac"> =>
  format("mac", message, `${HEX}{2}(?:(?::${HEX}{2}){5}|(?:-${HEX}{2}){5})`);

/** Lower-case ASCII letters and digits, with single hyphens between. */
export const slug = (message: string = "Must be lower-case words joined by hyphens"): Format<"Slug"> =>
  format("slug", message, "(?!-|.*-(?:-|$))[a-z\\d-]+");

/** A version by Semantic Versioning 2.0.0, without a `v`. */
export function semver(message: string = "Must be a version such as 1.2.3"): Format<"Semver"> {
  const number = "(?:0|[1-9]\\d*)";
  const identifiers = "(?!\\.|[^+]*\\.(?:[.+]|$))[\\dA-Za-z.-]+";
  const noLeadingZero = "(?!(?:[^+]*\\.)?0\\d+(?:[.+]|$))";
  return format(
    "semver",
    message,
    `${number}\\.${number}\\.${number}(?:-${noLeadingZero}${identifiers})?(?:\\+${identifiers})?`,
  );
}
