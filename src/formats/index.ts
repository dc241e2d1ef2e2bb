export { base64, base64url, hex, jwt } from "./encodings.js";
export type { Format } from "./format.js";
export { e164, mac, semver, slug, ulid, uuid } from "./identifiers.js";
export { cidr, ipv4, ipv6 } from "./ip.js";
export { hostname, idnEmail, mailbox } from "./names.js";
export { creditCard, iban } from "./payments.js";
export { duration, isoDate, isoDateTime, isoTime } from "./time.js";
export { uri, url } from "./uri.js";
