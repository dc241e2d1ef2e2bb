import { assert } from "../core/values.js";
import { type Format, format, HEX } from "./format.js";
import { ipv6Source } from "./ip.js";

/** An RFC 3986 URI: any scheme, ASCII only, no relative reference. */
export function uri(message: string = "Must be a URI"): Format<"Uri"> {
  const any = (extra: string): string => `[\\w.~!$&'()*+,;=${extra}-]`;
  const noBadEscape = `(?!.*%(?!${HEX}{2}))`;
  const host = `(?:\\[(?:${ipv6Source()}|[Vv]${HEX}+\\.${any(":")}+)\\]|${any("%")}*)`;
  const path = `${any("%:@/")}*`;
  const hierarchy = `(?://(?:${any("%:")}*@)?${host}(?::\\d*)?(?:/${path})?|(?!//)${path})`;
  const tail = `${any("%:@/?")}*`;
  return format("uri", message, `${noBadEscape}[A-Za-z][A-Za-z\\d+.-]*:${hierarchy}(?:\\?${tail})?(?:#${tail})?`);
}

/** A URL that the platform can parse, with one of `protocols` (`http` and `https` by default) and a host. */
export function url(
  { protocols = ["http", "https"] }: { readonly protocols?: readonly string[] | undefined } = {},
  message: string = "Must be a URL",
): Format<"Url"> {
  assert(protocols.length, "Expected a list of protocols");
  const starts = protocols.map((protocol) => {
    const scheme = protocol.replace(/:$/, "");
    assert(/^[a-z][a-z\d+.-]*$/i.test(scheme), "Expected a protocol");
    const anyCase = scheme.replace(/./g, (char) => `[${char.toLowerCase()}${char.toUpperCase()}]`);
    return /^(mailto|tel|sms|urn|data|file)$/i.test(scheme) ? `${anyCase}:` : `${anyCase}://(?![/?#])`;
  });
  // The parser would mend white space and backslashes, and so check another text than the one returned.
  // It also takes quadratic time over an international host name, so the authority is bounded first.
  const source = `(?![^/]*//[^/?#]{2049})(?:${starts.join("|")})[^\\s\\\\\\x00-\\x1f\\x7f-\\x9f]+`;
  return format("url", message, source, (text) => {
    try {
      return !!new URL(text);
    } catch {
      return false;
    }
  });
}
