import * as messages from "../../base/default-messages.js";
import type { FormatSpec } from "../../base/text.js";
import { format } from "./format.js";
import { ipv4Source, ipv6Source } from "./ip.js";

// Groups may repeat here, because each pattern first bounds the length of the text.
const label = (letters: string = "A-Za-z"): string => `[${letters}\\d](?:[${letters}\\d-]{0,61}[${letters}\\d])?`;

function dotString(letters: string = ""): string {
  const atom = `[${letters}\\w!#$%&'*+/=?^\`{|}~-]+`;
  return `(?![^@]{65})${atom}(?:\\.${atom})*`;
}

/** An RFC 1123 host name, which never looks like an IP address. Punycode labels are not decoded. */
export const hostname = (): FormatSpec =>
  format("hostname", messages.NOT_HOSTNAME, `(?![\\s\\S]{254})(?!.*\\.\\d+$)${label()}(?:\\.${label()})*`, {
    // The last label of several has something other than digits.
    portable: `${label()}|(?:${label()}\\.)+\\d*[A-Za-z-][A-Za-z\\d-]*`,
  });

/** An RFC 5321 mailbox: unlike `v.email()`, also with a quoted local part, a bare host or an IP literal. */
export function mailbox(): FormatSpec {
  const quoted = '(?!.{65,}@)"(?:[ !#-[\\]-~]|\\\\[ -~])*"';
  const literal = `\\[(?:${ipv4Source(true)}|[Ii][Pp][Vv]6:${ipv6Source(6, ipv4Source(true))})\\]`;
  return format(
    "mailbox",
    messages.NOT_EMAIL,
    `(?![\\s\\S]{255})(?:${dotString()}|${quoted})@(?:${label()}(?:\\.${label()})*|${literal})`,
    { portable: "[ -~]{1,64}@[!-~]+" },
  );
}

/** What `v.email()` accepts, with letters of any script. */
export function idnEmail(): FormatSpec {
  const letters = "\\p{L}\\p{M}";
  return format(
    "idn-email",
    messages.NOT_EMAIL,
    `(?![\\s\\S]{255})${dotString(letters)}@(?:${label(letters)}\\.)+(?!\\d+$)${label(letters)}`,
    { portable: "[^@ ]+@[^@ ]+\\.[^@ ]+" },
  );
}
