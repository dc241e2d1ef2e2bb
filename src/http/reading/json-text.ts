import * as messages from "../../base/default-messages.js";
import { decoderFor } from "./decode.js";
import { malformed, caughtFault } from "./faults.js";
import { findSyntaxError } from "./json-syntax.js";

/** Whether a `Content-Type` is JSON, or a type that is written in it. */
export const isJsonType = (type: string): boolean =>
  /^(?:text\/|application\/(?:[\w.+-]+\+)?)json\s*(?:;|$)/i.test(type);

/** The value of JSON text or bytes, or a `DecodingFault`. */
export function jsonOrFault(source: string | Uint8Array, charset?: string): unknown {
  try {
    return readJson(source, charset);
  } catch (error) {
    return caughtFault(error);
  }
}

/** What the bytes themselves show outranks a declared `charset`. */
function readJson(source: string | Uint8Array, charset?: string): unknown {
  if (typeof source !== "string") {
    const marked = markedEncoding(source);
    // Other charsets hardly ever make valid UTF-8, except ISO 2022, which has seven bits and escapes.
    const utf8 = marked || /2022/.test(`${charset}`) ? undefined : decoderFor()._tryDecode(source);
    source = utf8 ?? decoderFor(marked ?? charset).decode(source);
  }
  const text = source.replace(/^\uFEFF/, "");
  try {
    return JSON.parse(text);
  } catch {
    // The engine's own message quotes the text, and often has no position.
    const at = findSyntaxError(text);
    const lines = text.slice(0, at).split("\n");
    const [line, column] = [lines.length, lines.pop()!.length + 1];
    const message =
      at < text.length ? messages.jsonSyntax(line, column) : text.trim() ? messages.JSON_CUT_OFF : messages.JSON_EMPTY;
    return malformed(message, { line, column });
  }
}

// JSON starts with an ASCII character, so a zero among the first two bytes shows UTF-16 as a mark would.
function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xef) return "utf-8";
  if (first === 0xfe || first === 0) return "utf-16be";
  return first === 0xff || second === 0 ? "utf-16le" : undefined;
}
