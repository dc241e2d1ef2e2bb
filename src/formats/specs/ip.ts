import * as messages from "../../base/default-messages.js";
import type { FormatSpec } from "../../base/text.js";
import { format, HEX } from "./format.js";

/** Four numbers up to 255 with dots between. Unless `padded`, without leading zeros, which some read as octal. */
export function ipv4Source(padded?: boolean): string {
  const octet = `(?:25[0-5]|2[0-4]\\d|${padded ? "[01]?\\d?" : "1\\d\\d|[1-9]?"}\\d)`;
  return `(?:${octet}\\.){3}${octet}`;
}

/** Eight groups, or at most `written` of them around a `::`. An IPv4 address may stand for the last two. */
export function ipv6Source(written: number = 7, embedded: string = ipv4Source()): string {
  const group = `${HEX}{1,4}`;
  const beforeGroup = [`(?:${group}:){7}`];
  const beforeEmbedded = [`(?:${group}:){6}`];
  for (let left = 0; left < written; left++) {
    const start = left ? `(?:${group}:){${left}}:` : "::";
    beforeGroup.push(`${start}(?:${group}:){0,${written - left - 1}}`);
    if (left < written - 1) beforeEmbedded.push(`${start}(?:${group}:){0,${written - left - 2}}`);
  }
  return `(?:(?:${beforeGroup.join("|")})${group}|(?:${beforeEmbedded.join("|")})${embedded}|(?:${group}:){1,${written}}:|::)`;
}

/** An IPv4 address in dotted decimal. */
export const ipv4 = (): FormatSpec => format("ipv4", messages.NOT_IPV4, ipv4Source());

/** An IPv6 address in any text form of RFC 4291, without a zone. */
export const ipv6 = (): FormatSpec => format("ipv6", messages.NOT_IPV6, ipv6Source());

/** An IPv4 or IPv6 address with a prefix length, such as `10.0.0.0/8`. */
export const cidr = (): FormatSpec =>
  format(
    "cidr",
    messages.NOT_CIDR,
    `${ipv4Source()}/(?:3[0-2]|[12]?\\d)|${ipv6Source()}/(?:12[0-8]|1[01]\\d|[1-9]?\\d)`,
  );
