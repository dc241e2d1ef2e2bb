export { base64, base64url, hex, jwt } from "./encodings.js";
export type { Format } from "./format.js";
export { cuid, cuid2, e164, mac, nanoid, semver, slug, ulid, uuid } from "./identifiers.js";
export { cidr, ipv4, ipv6 } from "./ip.js";
export { hostname, idnEmail, mailbox } from "./names.js";
export { creditCard, iban } from "./payments.js";
export { duration, isoDate, isoDateTime, isoDuration, isoTime, type TimeOptions } from "./time.js";
export { uri } from "./uri.js";
export { url } from "./url.js";
