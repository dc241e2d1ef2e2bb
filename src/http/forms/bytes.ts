// What the form readers need of bytes and charsets.
import { type Decoder, decodersFor, findDecoder } from "../reading/decode.js";

/** The name of the field in which a browser says how it encoded the form. */
export const CHARSET_FIELD = "_charset_";

/** A form's decoder: by its header, or else by its `_charset_` field if that names a charset that a form can have. */
export function formDecoder(
  declared: string | undefined,
  sent: string | undefined,
  texts: () => Uint8Array[],
): Decoder {
  const decoder = declared === undefined && sent ? findDecoder(sent) : undefined;
  return decodersFor(decoder && (decoder._extendsAscii || /2022/.test(sent!)) ? sent : declared)(texts);
}

/** Bytes as text for looking up ASCII words. Each other byte becomes some other character. */
export const asAsciiText = (bytes: Uint8Array): string => Reflect.apply(String.fromCharCode, undefined, bytes);

/** The value of two hexadecimal digits at `at`, or -1. */
export function hexAt(bytes: Uint8Array, at: number): number {
  const [high, low] = [digitOf(bytes[at]), digitOf(bytes[at + 1])];
  return high < 0 || low < 0 ? -1 : high * 16 + low;
}

const DIGITS = /* @__PURE__ */ Int8Array.from({ length: 256 }, (_, byte) =>
  "0123456789abcdef".indexOf(String.fromCharCode(byte).toLowerCase()),
);

const digitOf = (byte: number | undefined): number => (byte === undefined ? -1 : DIGITS[byte]!);
