// What each format accepts. `vetlet/formats` and `vetlet/mini/formats` each put these in their own class.
export { base64, base64url, hex, jwt } from "./encodings.js";
export { cuid, cuid2, e164, mac, nanoid, semver, slug, ulid, uuid } from "./identifiers.js";
export { cidr, ipv4, ipv6 } from "./ip.js";
export { hostname, idnEmail, mailbox } from "./names.js";
export { creditCard, iban } from "./payments.js";
export { duration, isoDate, isoDateTime, isoDuration, isoTime } from "./time.js";
export { uri } from "./uri.js";
export { url } from "./url.js";
