// All that vetlet says of bad input, unless the user gives a text. Each stands alone, so that a bundle has only its own.
// Nothing decides by these words: code and params do.

type Side = "min" | "max";

// What would have passed. A union joins these with `either`, and `mustBe` makes a message of the result.

export const aType = (type: string): string => ("aeio".includes(type[0]!) ? "an " : "a ") + type;
export const anInstanceOf = (name: string): string => `an instance of ${name}`;
export const either = (choices: readonly unknown[]): string => choices.join(" or ");

/** The values of a list. It names at most ten. */
export const oneOf = (values: readonly unknown[]): string =>
  either(
    values
      .slice(0, 11)
      .map((value, index) => (index > 9 ? "another" : typeof value === "string" ? `"${value}"` : String(value))),
  );

export const A_VALID_VALUE = "a valid value";
export const A_FINITE_NUMBER = "a finite number";
export const A_NUMBER_WITHOUT_COMMA = "a number without a comma";
export const A_NUMBER_WITHOUT_QUOTES = "a number without quotes";
export const AN_EXACT_NUMBER = "a number small enough to be exact";
export const A_VALID_DATE = "a valid date";
export const AN_ISO_DATE = "a date as YYYY-MM-DD";
export const A_REAL_DAY = "a day that the month has";
export const GIVEN_ONCE = "given only once";
export const LEFT_OUT = "left out";

// Types.

export const mustBe = (wanted: string): string => `Must be ${wanted}`;
export const wrongType = (type: string): string => mustBe(aType(type));

export const REQUIRED = "Required";
export const NOT_VALID = "Must be a valid value";
export const UNKNOWN_KEY = "Unknown key";
export const TOO_DEEP = "Must not be nested so deeply";
export const CONFLICT = "Must give one value for both schemas";
export const DATE_IN_JSON = "Must be a date, but JSON has no dates";

/** Any message of this file, said of a record's key. */
export const aboutKey = (message: string): string => `Key ${message.replace(/./, (first) => first.toLowerCase())}`;

// Rules.

export const outOfRange = (side: Side, limit: number | bigint, isExclusive?: boolean): string =>
  `Must be ${side === "min" ? (isExclusive ? "more than" : "at least") : isExclusive ? "less than" : "at most"} ${limit}`;
export const wrongLength = (side: Side, limit: number, unit: string, isExact?: boolean): string =>
  `Must have ${isExact ? "exactly" : side === "min" ? "at least" : "at most"} ${limit} ${unit}${limit === 1 ? "" : "s"}`;
export const dateOutOfRange = (side: Side, limit: string): string =>
  `Must not be ${side === "min" ? "before" : "after"} ${limit}`;
export const notMultipleOf = (step: number): string => `Must be a multiple of ${step}`;
export const lacksPart = (method: "startsWith" | "endsWith" | "includes", part: string): string =>
  `Must ${{ startsWith: "start with", endsWith: "end with", includes: "include" }[method]} "${part}"`;
export const tooManyBytes = (max: number): string => `Must be at most ${max} bytes`;
export const wrongFileType = (types: readonly string[]): string => `Must be a file of type ${either(types)}`;

export const DUPLICATES = "Must not have duplicates";
export const WRONG_FORMAT = "Must have the right format";

// Formats.

export const NOT_BASE64 = "Must be base64";
export const NOT_BASE64URL = "Must be base64url";
export const NOT_CIDR = "Must be an address with a prefix length";
export const NOT_CREDIT_CARD = "Must be a card number";
export const NOT_CUID = "Must be a CUID";
export const NOT_CUID2 = "Must be a Cuid2";
export const NOT_DURATION = "Must be a duration such as P1DT12H";
export const NOT_E164 = "Must be a phone number such as +12025550123";
export const NOT_EMAIL = "Must be an email address";
export const NOT_HEX = "Must be hexadecimal";
export const NOT_HOSTNAME = "Must be a host name";
export const NOT_IBAN = "Must be an IBAN";
export const NOT_IPV4 = "Must be an IPv4 address";
export const NOT_IPV6 = "Must be an IPv6 address";
export const NOT_ISO_DATE = "Must be a date as YYYY-MM-DD";
export const NOT_ISO_DATE_TIME = "Must be an ISO 8601 date and time";
export const NOT_ISO_DURATION = "Must be an ISO 8601 duration";
export const NOT_ISO_TIME = "Must be an ISO 8601 time";
export const NOT_JWT = "Must be a JSON Web Token";
export const NOT_MAC = "Must be a MAC address";
export const NOT_NANOID = "Must be a Nano ID";
export const NOT_SEMVER = "Must be a version such as 1.2.3";
export const NOT_SLUG = "Must be lower-case words joined by hyphens";
export const NOT_ULID = "Must be a ULID";
export const NOT_URI = "Must be a URI";
export const NOT_URL = "Must be a URL";
export const NOT_UUID = "Must be a UUID";

// Forms and request bodies.

export const notValid = (encoding: string): string => `Must be valid ${encoding}`;
export const jsonSyntax = (line: number, column: number): string =>
  `Must be valid JSON: see line ${line}, column ${column}`;
export const tooManyFields = (max: number): string => `Must have at most ${max} fields`;
export const tooManyGroups = (max: number): string => `Must have at most ${max} groups of fields`;
export const wrongContentType = (takesForms: boolean): string =>
  `Must have a Content-Type of JSON${takesForms ? " or a form" : ""}`;

export const JSON_CUT_OFF = "Must be valid JSON: cut off";
export const JSON_EMPTY = "Must be valid JSON: empty";
export const UNKNOWN_CHARSET = "Must be a valid charset";
export const NO_CONTENT_TYPE = "Must have a Content-Type";
export const ALTERED_CONTENT_TYPE = "Must have another Content-Type, as the route's middleware alters this one";
export const NO_CONTENT_LENGTH = "Must have a Content-Length";
export const CUT_OFF = "Must not be cut off";
export const SHORTER_THAN_DECLARED = "Must not be cut off before its Content-Length";
export const TOO_LARGE = "Must be smaller";
export const NOT_INFLATED = "Must have no Content-Encoding, as the route does not inflate";
export const UNKNOWN_COMPRESSION = "Must be compressed with gzip or deflate, or not at all";
