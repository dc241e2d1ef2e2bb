// Reads the parameters of a header such as `Content-Type` or `Content-Disposition`.
import { decodersFor, findDecoder } from "./decode.js";

type Parameters = Map<string, string>;

// Browsers write a backslash as it is, and a quote as `%22`. Go, Ruby and curl put a backslash before both.
const AS_BROWSERS = /;\s*([\w*-]*)=(?:"([^"]*)"|([^\s;]*))\s*/g;
const WITH_ESCAPES = /;\s*([\w*-]*)=(?:"((?:[^"\\]|\\.)*)"|([^\s;]*))\s*/g;

/** A header's parameters, by their names in lower case. The first of two counts. */
export function parametersOf(header: string): Parameters {
  const plain = read(header, AS_BROWSERS);
  // Escapes are assumed only where the header makes no sense without them.
  const escaped = !plain.isWhole && header.includes('\\"') ? read(header, WITH_ESCAPES) : undefined;
  return (escaped?.isWhole ? escaped : plain).parameters;
}

function read(header: string, grammar: RegExp): { parameters: Parameters; isWhole: boolean } {
  const parameters: Parameters = new Map();
  // Whole parameters are matched in turn, so text inside another's quotes is never taken for one.
  const rest = header.replace(grammar, (_, key: string, quoted: string | undefined, bare: string) => {
    const value = grammar === WITH_ESCAPES ? quoted?.replace(/\\(["\\])/g, "$1") : quoted;
    if (!parameters.has(key.toLowerCase())) parameters.set(key.toLowerCase(), value ?? bare);
    return "";
  });
  return { parameters, isWhole: !rest.includes('"') };
}

/** A field's or a file's name. Browsers escape quotes and line breaks in it, and nothing else. */
export const nameIn = (parameters: Parameters, key: string): string | undefined =>
  decodeExtendedValue(parameters.get(`${key}*`)) ?? parameters.get(key)?.replace(/%(22|0A|0D)/g, decodeURIComponent);

/** The text of an RFC 8187 value, such as `utf-8''r%C3%A9sum%C3%A9`, or `undefined` if it is none. */
function decodeExtendedValue(value: string | undefined): string | undefined {
  const [, charset, escaped] = (value && /^([\w-]+)'[\w-]*'([ -~]*)$/.exec(value)) || [];
  if (!charset) return undefined;
  const characters = escaped!.match(/%[\da-f]{2}|./gi) ?? [];
  const bytes = Uint8Array.from(characters, (text) =>
    text.length > 1 ? parseInt(text.slice(1), 16) : text.charCodeAt(0),
  );
  return findDecoder(charset) && decodersFor(charset)(() => [bytes])._tryDecode(bytes);
}
