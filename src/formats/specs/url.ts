import * as messages from "../../base/default-messages.js";
import type { FormatSpec } from "../../base/text.js";
import { assert } from "../../base/values.js";
import { format, SCHEME } from "./format.js";

/** A character that the parser takes as it is. It would mend the others, and so check another text than ours. */
const PLAIN = "^\\s\\\\\\x00-\\x1f\\x7f-\\x9f";
/** For these the parser also makes up a missing `//` and skips extra slashes. */
const NEEDS_HOST = ["http", "https", "ws", "wss", "ftp"];
const NO_SLASHES = ["mailto", "tel", "sms", "urn", "data", "file"];

const anyCase = (scheme: string): string => scheme.replace(/./g, (char) => `[${char}${char.toUpperCase()}]`);

/** How a URL of this protocol starts, up to its first free character. */
function startOf(protocol: string): string {
  const scheme = protocol.replace(/:$/, "").toLowerCase();
  assert(new RegExp(`^${SCHEME}$`).test(scheme), `A protocol must be a name such as "https", not "${protocol}"`);
  if (NO_SLASHES.includes(scheme)) return `${anyCase(scheme)}:[${PLAIN}]`;
  // Another protocol may leave the host out, as in `postgres:///app`.
  return `${anyCase(scheme)}://[${PLAIN}${NEEDS_HOST.includes(scheme) ? "/" : ""}?#]`;
}

/** Options of `url`. */
export type UrlOptions = { readonly protocols?: readonly string[] | "any" | undefined };

/** A URL that the platform can parse, with one of `protocols`: `http` and `https` by default. */
export function url({ protocols = ["http", "https"] }: UrlOptions = {}): FormatSpec {
  assert(protocols.length, 'protocols is empty: write a list such as ["https"], or "any"');
  const isAny = protocols === "any";
  const starts = (isAny ? NEEDS_HOST : protocols).map(startOf).join("|");
  const [anyStart, rest] = [`${SCHEME}:[${PLAIN}]`, `[${PLAIN}]*`];
  const others = isAny ? `|(?!(?:${NEEDS_HOST.map(anyCase).join("|")}):)${anyStart}` : "";
  // The parser takes quadratic time over an international host name, so the authority is bounded first.
  return format("url", messages.NOT_URL, `(?![^/]*//[^/?#]{2049})(?:${starts}${others})${rest}`, {
    test: parses,
    portable: `(?:${isAny ? anyStart : starts})${rest}`,
  });
}

function parses(text: string): boolean {
  try {
    const { protocol, hostname } = new URL(text);
    // The parser lets an empty label through, and a list of hosts, which only other protocols may have. A final dot is the root's.
    return !/^\.|\.\./.test(hostname) && !(/[,;]/.test(hostname) && NEEDS_HOST.includes(protocol.slice(0, -1)));
  } catch {
    return false;
  }
}
