// The tests are in formats/specs/. These lines repeat formats/index.ts with mini's class: one function that made the
// formats for either class would bundle them all, which is 3.4 kB in place of 0.3 kB for one.
import type { Brand } from "../../base/inference.js";
import type { TypeWording } from "../../base/messages.js";
import type { UuidOptions } from "../../formats/specs/identifiers.js";
import * as specs from "../../formats/specs/index.js";
import type { TimeOptions } from "../../formats/specs/time.js";
import type { UrlOptions } from "../../formats/specs/url.js";
import { FormatSchema } from "../format.js";

export type { UuidOptions } from "../../formats/specs/identifiers.js";
export type { TimeOptions } from "../../formats/specs/time.js";
export type { UrlOptions } from "../../formats/specs/url.js";

/** A string schema whose output is branded as `Name`. */
export type Format<Name extends string> = FormatSchema<string & Brand<Name>>;

/** RFC 4648 base64, padded. */
export const base64 = (message?: TypeWording): Format<"Base64"> => new FormatSchema(specs.base64(), message);

/** RFC 4648 base64url, with its padding or without. */
export const base64url = (message?: TypeWording): Format<"Base64Url"> => new FormatSchema(specs.base64url(), message);

/** An IPv4 or IPv6 address with a prefix length, such as `10.0.0.0/8`. */
export const cidr = (message?: TypeWording): Format<"Cidr"> => new FormatSchema(specs.cidr(), message);

/** A card number of 12 to 19 digits with a right Luhn check digit. Single spaces or hyphens may stand between. */
export const creditCard = (message?: TypeWording): Format<"CreditCard"> =>
  new FormatSchema(specs.creditCard(), message);

/** A CUID of the first version: `c`, then 8 to 31 lower-case letters and digits. */
export const cuid = (message?: TypeWording): Format<"Cuid"> => new FormatSchema(specs.cuid(), message);

/** A Cuid2: 2 to 32 lower-case letters and digits, of which the first is a letter. */
export const cuid2 = (message?: TypeWording): Format<"Cuid2"> => new FormatSchema(specs.cuid2(), message);

/** A duration by RFC 3339's appendix A, such as `P1DT12H`: whole numbers, no unit skipped, weeks only alone. */
export const duration = (message?: TypeWording): Format<"Duration"> => new FormatSchema(specs.duration(), message);

/** An E.164 phone number: a plus sign and up to 15 digits. */
export const e164 = (message?: TypeWording): Format<"E164"> => new FormatSchema(specs.e164(), message);

/** One or more hexadecimal digits, in either case. */
export const hex = (message?: TypeWording): Format<"Hex"> => new FormatSchema(specs.hex(), message);

/** An RFC 1123 host name, which never looks like an IP address. Punycode labels are not decoded. */
export const hostname = (message?: TypeWording): Format<"Hostname"> => new FormatSchema(specs.hostname(), message);

/** An IBAN in upper case with right ISO 13616 check digits. Single spaces may stand between its groups. */
export const iban = (message?: TypeWording): Format<"Iban"> => new FormatSchema(specs.iban(), message);

/** What `v.email()` accepts, with letters of any script. */
export const idnEmail = (message?: TypeWording): Format<"IdnEmail"> => new FormatSchema(specs.idnEmail(), message);

/** An IPv4 address in dotted decimal. */
export const ipv4 = (message?: TypeWording): Format<"Ipv4"> => new FormatSchema(specs.ipv4(), message);

/** An IPv6 address in any text form of RFC 4291, without a zone. */
export const ipv6 = (message?: TypeWording): Format<"Ipv6"> => new FormatSchema(specs.ipv6(), message);

/** An RFC 3339 `full-date` on the real calendar, such as `2024-02-29`. */
export const isoDate = (message?: TypeWording): Format<"IsoDate"> => new FormatSchema(specs.isoDate(), message);

/** An RFC 3339 `date-time`, such as `2024-02-29T08:30:00.000Z`. */
export const isoDateTime = (options?: TimeOptions, message?: TypeWording): Format<"IsoDateTime"> =>
  new FormatSchema(specs.isoDateTime(options), message);

/** An ISO 8601 duration, such as `PT2H15S` or `PT2.5S`: any units in order, a fraction on the last, weeks only alone. */
export const isoDuration = (message?: TypeWording): Format<"IsoDuration"> =>
  new FormatSchema(specs.isoDuration(), message);

/** An RFC 3339 `full-time`, such as `08:30:00Z`. */
export const isoTime = (options?: TimeOptions, message?: TypeWording): Format<"IsoTime"> =>
  new FormatSchema(specs.isoTime(options), message);

/** The shape of a compact JSON Web Token, whose header names an algorithm. The signature is not verified. */
export const jwt = (message?: TypeWording): Format<"Jwt"> => new FormatSchema(specs.jwt(), message);

/** A 48-bit MAC address, with colons or with hyphens. */
export const mac = (message?: TypeWording): Format<"Mac"> => new FormatSchema(specs.mac(), message);

/** An RFC 5321 mailbox: unlike `v.email()`, also with a quoted local part, a bare host or an IP literal. */
export const mailbox = (message?: TypeWording): Format<"Mailbox"> => new FormatSchema(specs.mailbox(), message);

/** A Nano ID of the default form: 21 letters, digits, underscores and hyphens. */
export const nanoid = (message?: TypeWording): Format<"NanoId"> => new FormatSchema(specs.nanoid(), message);

/** A version by Semantic Versioning 2.0.0, without a `v`. */
export const semver = (message?: TypeWording): Format<"Semver"> => new FormatSchema(specs.semver(), message);

/** Lower-case ASCII letters and digits, with single hyphens between. */
export const slug = (message?: TypeWording): Format<"Slug"> => new FormatSchema(specs.slug(), message);

/** A ULID: 26 digits of Crockford's base 32, in either case, that fit in 128 bits. */
export const ulid = (message?: TypeWording): Format<"Ulid"> => new FormatSchema(specs.ulid(), message);

/** An RFC 3986 URI: any scheme, ASCII only, no relative reference. */
export const uri = (message?: TypeWording): Format<"Uri"> => new FormatSchema(specs.uri(), message);

/** A URL that the platform can parse, with one of `protocols`: `http` and `https` by default. */
export const url = (options?: UrlOptions, message?: TypeWording): Format<"Url"> =>
  new FormatSchema(specs.url(options), message);

/** A UUID as 8-4-4-4-12 hexadecimal digits. With a `version`, it must have that and the RFC 9562 variant. */
export const uuid = (options?: UuidOptions, message?: TypeWording): Format<"Uuid"> =>
  new FormatSchema(specs.uuid(options), message);
