import * as messages from "../../base/default-messages.js";
import { malformed, unsupported } from "./faults.js";

/** Turns bytes into text, or refuses them. It never writes U+FFFD for bad bytes, and keeps a byte-order mark. */
export interface Decoder {
  /** The platform's name for the charset. */
  readonly encoding: string;
  /** Whether bytes under 128 always stand for their ASCII characters. */
  readonly _extendsAscii: boolean;
  /** Gives `undefined` for bytes that are not valid. */
  _tryDecode(bytes: Uint8Array): string | undefined;
  decode(bytes: Uint8Array): string;
}

/** The decoder for a charset, or `undefined` if the platform knows none of that name. */
export function findDecoder(charset: string): Decoder | undefined {
  let platform: TextDecoder;
  try {
    platform = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    return undefined;
  }
  const { encoding } = platform;
  function tryDecode(bytes: Uint8Array): string | undefined {
    try {
      if (encoding === "utf-8") return platform.decode(bytes);
      // In one call, Node 20 reads Windows-1252 as ISO 8859-1 and loses the euro sign.
      return platform.decode(bytes, { stream: true }) + platform.decode();
    } catch {
      return undefined;
    }
  }
  return {
    encoding,
    _extendsAscii: !/^(utf-16|iso-2022)/.test(encoding),
    _tryDecode: tryDecode,
    decode: (bytes) => tryDecode(bytes) ?? malformed(messages.notValid(encoding.toUpperCase())),
  };
}

/** The decoder for a declared charset. */
export const decoderFor = (charset: string = "utf-8"): Decoder =>
  findDecoder(charset) ?? unsupported(messages.UNKNOWN_CHARSET);

/** Picks the decoder for texts that share a label. It asks for them only if it doubts the label. */
export type DecoderChoice = (texts: () => readonly Uint8Array[]) => Decoder;

/**
 * Clients put Latin-1, ASCII or a name of their own on UTF-8, so such a label gives way if all its texts are valid
 * UTF-8. The platform reads the first two as Windows-1252.
 */
export function decodersFor(label: string = "utf-8"): DecoderChoice {
  const labelled = findDecoder(label);
  // ISO 2022 has seven bits, so it is always valid UTF-8.
  const isDoubted = labelled ? labelled.encoding === "windows-1252" : !/2022/.test(label);
  const utf8 = isDoubted && decoderFor();
  return (texts) =>
    utf8 && texts().every((text) => utf8._tryDecode(text) !== undefined) ? utf8 : (labelled ?? decoderFor(label));
}
