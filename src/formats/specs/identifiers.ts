import * as messages from "../../base/default-messages.js";
import type { FormatSpec } from "../../base/text.js";
import { assert } from "../../base/values.js";
import { format, HEX } from "./format.js";

/** Options of `uuid`. */
export type UuidOptions = { readonly version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | undefined };

/** A UUID as 8-4-4-4-12 hexadecimal digits. With a `version`, it must have that and the RFC 9562 variant. */
export function uuid({ version }: UuidOptions = {}): FormatSpec {
  assert(/^[1-8]$/.test(`${version ?? 1}`), `version must be 1 to 8, not ${version}`);
  const middle = version ? `${version}${HEX}{3}-[89ABab]${HEX}{3}` : `${HEX}{4}-${HEX}{4}`;
  return format("uuid", messages.NOT_UUID, `${HEX}{8}-${HEX}{4}-${middle}-${HEX}{12}`);
}

/** A CUID of the first version: `c`, then 8 to 31 lower-case letters and digits. */
export const cuid = (): FormatSpec => format("cuid", messages.NOT_CUID, "c[a-z\\d]{8,31}");

/** A Cuid2: 2 to 32 lower-case letters and digits, of which the first is a letter. */
export const cuid2 = (): FormatSpec => format("cuid2", messages.NOT_CUID2, "[a-z][a-z\\d]{1,31}");

/** A Nano ID of the default form: 21 letters, digits, underscores and hyphens. */
export const nanoid = (): FormatSpec => format("nanoid", messages.NOT_NANOID, "[\\w-]{21}");

/** A ULID: 26 digits of Crockford's base 32, in either case, that fit in 128 bits. */
export const ulid = (): FormatSpec => format("ulid", messages.NOT_ULID, "[0-7][\\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}");

/** An E.164 phone number: a plus sign and up to 15 digits. */
export const e164 = (): FormatSpec => format("e164", messages.NOT_E164, "\\+[1-9]\\d{1,14}");

/** A 48-bit MAC address, with colons or with hyphens. */
export const mac = (): FormatSpec =>
  format("mac", messages.NOT_MAC, `${HEX}{2}(?:(?::${HEX}{2}){5}|(?:-${HEX}{2}){5})`);

/** Lower-case ASCII letters and digits, with single hyphens between. */
export const slug = (): FormatSpec =>
  format("slug", messages.NOT_SLUG, "(?!-|.*-(?:-|$))[a-z\\d-]+", {
    portable: "[a-z\\d]+(?:-[a-z\\d]+)*",
  });

/** A version by Semantic Versioning 2.0.0, without a `v`. */
export function semver(): FormatSpec {
  const number = "(?:0|[1-9]\\d*)";
  const identifiers = "(?!\\.|[^+]*\\.(?:[.+]|$))[\\dA-Za-z.-]+";
  const core = `${number}\\.${number}\\.${number}`;
  const noLeadingZero = "(?!(?:[^+]*\\.)?0\\d+(?:[.+]|$))";
  return format("semver", messages.NOT_SEMVER, `${core}(?:-${noLeadingZero}${identifiers})?(?:\\+${identifiers})?`, {
    portable: `${core}(?:-[\\dA-Za-z.-]+)?(?:\\+[\\dA-Za-z.-]+)?`,
  });
}
