import { malformed, unsupported } from "./faults.js";

/** Turns bytes into text, or refuses them. It never writes U+FFFD for bad bytes, and keeps a byte-order mark. */
export interface Decoder {
  /** Whether bytes under 128 always stand for their ASCII characters. */
  readonly extendsAscii: boolean;
  /** Gives `undefined` for bytes that are not valid. */
  tryDecode(bytes: Uint8Array): string | undefined;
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
  // The platform reads "ASCII" as Windows-1252. But what is labelled so and is not ASCII is mostly UTF-8.
  const likelier = /^\s*(us-)?ascii\s*$/i.test(charset) ? findDecoder("utf-8") : undefined;
  function tryDecode(bytes: Uint8Array): string | undefined {
    try {
      if (encoding === "utf-8") return platform.decode(bytes);
      // In one call, Node 20 reads Windows-1252 as ISO 8859-1 and loses the euro sign.
      return likelier?.tryDecode(bytes) ?? platform.decode(bytes, { stream: true }) + platform.decode();
    } catch {
      return undefined;
    }
  }
  return {
    extendsAscii: !/^(utf-16|iso-2022)/.test(encoding),
    tryDecode,
    decode: (bytes) => tryDecode(bytes) ?? malformed(`Must be valid ${encoding.toUpperCase()}`),
  };
}

/** The decoder for a declared charset. */
export const decoderFor = (charset: string = "utf-8"): Decoder =>
  findDecoder(charset) ?? unsupported("Must be a valid charset");
