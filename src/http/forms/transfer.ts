// Undoes a part's `Content-Transfer-Encoding`. RFC 7578 deprecates it, but mail and Java libraries still send it.
import * as messages from "../../base/default-messages.js";
import { malformed } from "../reading/faults.js";
import { hexAt } from "./bytes.js";

const [EQUALS, CR, LF, SPACE, TAB] = [0x3d, 0x0d, 0x0a, 0x20, 0x09];
const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const SEXTETS = /* @__PURE__ */ Int8Array.from({ length: 256 }, (_, byte) => BASE64.indexOf(String.fromCharCode(byte)));

function fromBase64(encoded: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(encoded.length);
  let [length, bits, held] = [0, 0, 0];
  let isPadded = false;
  for (const byte of encoded) {
    if (byte === EQUALS) isPadded = true;
    if (byte === EQUALS || byte === CR || byte === LF || byte === SPACE || byte === TAB) continue;
    if (isPadded || SEXTETS[byte]! < 0) malformed(messages.notValid("base64"));
    held = (held << 6) | SEXTETS[byte]!;
    if ((bits += 6) >= 8) bytes[length++] = held >> (bits -= 8);
  }
  // One digit alone does not make a byte.
  return bits === 6 ? malformed(messages.notValid("base64")) : bytes.subarray(0, length);
}

function fromQuotedPrintable(encoded: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(encoded.length);
  let length = 0;
  for (let at = 0; at < encoded.length; at++) {
    if (encoded[at] !== EQUALS) bytes[length++] = encoded[at]!;
    else if (hexAt(encoded, at + 1) >= 0) {
      bytes[length++] = hexAt(encoded, at + 1);
      at += 2;
    } else {
      // A soft line break, perhaps after padding.
      do at++;
      while (encoded[at] === SPACE || encoded[at] === TAB || encoded[at] === CR);
      if (at < encoded.length && encoded[at] !== LF) malformed(messages.notValid("quoted-printable"));
    }
  }
  return bytes.subarray(0, length);
}

/** What undoes an encoding, or nothing for one that leaves the bytes as they are. */
export function transferDecoder(encoding: string): ((encoded: Uint8Array) => Uint8Array) | undefined {
  const name = encoding.toLowerCase();
  return name === "base64" ? fromBase64 : name === "quoted-printable" ? fromQuotedPrintable : undefined;
}
