import { decoderFor } from "./decode.js";
import { findFault } from "./json-fault.js";
import { malformed, refusalOf } from "./refusals.js";

/** Whether a `Content-Type` is JSON, or a type that is written in it. */
export const isJsonType = (type: string): boolean => /^application\/(?:[\w.+-]+\+)?json\s*(?:;|$)/i.test(type);

/** Like `readJson`, and gives the `Refusal` that it would throw. */
export function jsonOrRefusal(source: string | Uint8Array, charset?: string): unknown {
  try {
    return readJson(source, charset);
  } catch (error) {
    return refusalOf(error);
  }
}

/** The value of JSON text or bytes. What the bytes themselves mark outranks a declared `charset`. */
export function readJson(source: string | Uint8Array, charset?: string): unknown {
  if (typeof source !== "string") source = decoderFor(markedEncoding(source) ?? charset).decode(source);
  const text = source.replace(/^\uFEFF/, "");
  try {
    return JSON.parse(text);
  } catch {
    // The engine's own message quotes the text, and often has no position.
    const at = findFault(text);
    const lines = text.slice(0, at).split("\n");
    const [line, column] = [lines.length, lines.pop()!.length + 1];
    const cause = at < text.length ? `see line ${line}, column ${column}` : text.trim() ? "cut off" : "empty";
    return malformed(`Must be valid JSON: ${cause}`, { line, column });
  }
}

// JSON starts with an ASCII character, so a zero among the first two bytes shows UTF-16 as a mark would.
function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xef) return "utf-8";
  if (first === 0xfe || first === 0) return "utf-16be";
  return first === 0xff || second === 0 ? "utf-16le" : undefined;
}
