// The platform's parser is not used: it knows UTF-8 only, and turns bad bytes into U+FFFD.
import { tooManyFields } from "../reading/faults.js";
import { CHARSET_FIELD, formDecoder, hexAt } from "./bytes.js";

const [AMPERSAND, EQUALS, PERCENT, PLUS, SPACE] = [0x26, 0x3d, 0x25, 0x2b, 0x20];
const ASCII = 0x7f;

/** A body with its escapes undone. */
interface Unescaped {
  readonly bytes: Uint8Array;
  /** Where each name and each value ends. It starts where the one before it ended. */
  readonly ends: readonly number[];
  /** The positions in `ends` of those that are not all ASCII. */
  readonly wide: ReadonlySet<number>;
}

function unescape(body: Uint8Array, maxFields: number): Unescaped {
  const bytes = new Uint8Array(body.length);
  const ends: number[] = [];
  const wide = new Set<number>();
  let length = 0;
  let fieldStart = 0;
  let lastWide = -1;
  for (let at = 0; at <= body.length; at++) {
    let byte = at < body.length ? body[at]! : AMPERSAND;
    const isInName = ends.length % 2 === 0;
    if (byte === AMPERSAND) {
      if (at > fieldStart) {
        if (isInName) ends.push(length);
        if (ends.push(length) > maxFields * 2) tooManyFields(maxFields);
      }
      fieldStart = at + 1;
    } else if (byte === EQUALS && isInName) ends.push(length);
    else {
      const escaped = byte === PERCENT ? hexAt(body, at + 1) : -1;
      if (escaped >= 0) at += 2;
      byte = escaped >= 0 ? escaped : byte === PLUS ? SPACE : byte;
      if (byte > ASCII && lastWide !== ends.length) wide.add((lastWide = ends.length));
      bytes[length++] = byte;
    }
  }
  return { bytes: bytes.subarray(0, length), ends, wide };
}

/** Reads `application/x-www-form-urlencoded`. */
export function readUrlEncoded(body: Uint8Array, charset: string | undefined, maxFields: number): [string, string][] {
  const { bytes, ends, wide } = unescape(body, maxFields);
  // A call of a decoder costs more than all else, so what is ASCII is cut from one text with a character for each byte.
  const narrow = new TextDecoder().decode(wide.size ? bytes.map((byte) => byte & ASCII) : bytes);
  const startOf = (index: number): number => (index ? ends[index - 1]! : 0);
  const cut = (index: number): string => narrow.slice(startOf(index), ends[index]);
  const bytesAt = (index: number): Uint8Array => bytes.subarray(startOf(index), ends[index]);

  const marked = narrow.includes(CHARSET_FIELD)
    ? ends.findIndex((_, index) => index % 2 === 0 && cut(index) === CHARSET_FIELD)
    : -1;
  const decoder = formDecoder(charset, marked < 0 ? undefined : cut(marked + 1), () => Array.from(wide, bytesAt));
  const textAt = (index: number): string =>
    decoder._extendsAscii && !wide.has(index) ? cut(index) : decoder.decode(bytesAt(index));
  const fields: [string, string][] = [];
  for (let index = 0; index < ends.length; index += 2) fields.push([textAt(index), textAt(index + 1)]);
  return fields;
}
