import { refuse } from "./refusal.js";

/** Turns bytes into text, or refuses them. */
export type Decode = (bytes: Uint8Array) => string;

/** A decoder that never writes U+FFFD for bad bytes. It keeps a byte-order mark. */
export function decoderFor(charset: string = "utf-8"): Decode {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    refuse("Must be a valid charset", "unsupported_media");
  }
  return (bytes) => {
    try {
      // In one call, Node 20 reads Windows-1252 as ISO 8859-1 and loses the euro sign.
      return decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch {
      return refuse(`Must be valid ${decoder.encoding.toUpperCase()}`);
    }
  };
}

/** A parameter of a header such as `Content-Type`, with or without quotes. */
export function parameter(header: string, name: string): string | undefined {
  // Whole parameters are matched in turn, so text inside another's quotes is never taken for one.
  for (const [, key, quoted, bare] of header.matchAll(/;\s*([\w-]*)=(?:"([^"]*)"|([^\s;]*))/g)) {
    if (key!.toLowerCase() === name) return quoted ?? bare;
  }
  return undefined;
}
