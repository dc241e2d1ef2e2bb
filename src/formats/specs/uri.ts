import * as messages from "../../base/default-messages.js";
import type { FormatSpec } from "../../base/text.js";
import { format, HEX, SCHEME } from "./format.js";
import { ipv6Source } from "./ip.js";

/** An RFC 3986 URI: any scheme, ASCII only, no relative reference. */
export function uri(): FormatSpec {
  const any = (extra: string): string => `[\\w.~!$&'()*+,;=${extra}-]`;
  const noBadEscape = `(?!.*%(?!${HEX}{2}))`;
  const host = `(?:\\[(?:${ipv6Source()}|[Vv]${HEX}+\\.${any(":")}+)\\]|${any("%")}*)`;
  const path = `${any("%:@/")}*`;
  const hierarchy = `(?://(?:${any("%:")}*@)?${host}(?::\\d*)?(?:/${path})?|(?!//)${path})`;
  const tail = `${any("%:@/?")}*`;
  return format("uri", messages.NOT_URI, `${noBadEscape}${SCHEME}:${hierarchy}(?:\\?${tail})?(?:#${tail})?`, {
    portable: `${SCHEME}:${any("%:@/?#\\[\\]")}*`,
  });
}
