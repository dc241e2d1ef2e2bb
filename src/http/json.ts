import { isSchema, type Schema, Wrapper } from "../core/schema.js";
import { assert, hasTag } from "../core/values.js";
import { decoderFor } from "./decode.js";
import { findFault } from "./json-fault.js";
import { refuse, report } from "./refusal.js";

/** A schema that takes JSON as text or bytes, in UTF-8 or UTF-16, and parses its value with `schema`. */
export function json<T>(schema: Schema<T, unknown>): Schema<T, string | ArrayBuffer | Uint8Array> {
  assert(isSchema(schema), "Expected a schema");
  return new Wrapper<never>("json", [schema], (input, ctx, inner) => {
    if (hasTag(input, "ArrayBuffer")) input = new Uint8Array(input as ArrayBuffer);
    if (typeof input !== "string" && !hasTag(input, "Uint8Array")) return ctx.expected("string", input);
    try {
      input = readJson(input as string | Uint8Array);
    } catch (error) {
      return report(error, ctx);
    }
    return ctx.child(inner, input);
  });
}

/** The value of JSON text or bytes. What the bytes themselves mark outranks a declared `charset`. */
export function readJson(source: string | Uint8Array, charset?: string): unknown {
  if (typeof source !== "string") source = decoderFor(markedEncoding(source) ?? charset)(source);
  const text = source.replace(/^\uFEFF/, "");
  try {
    return JSON.parse(text);
  } catch {
    // The engine's own message quotes the text, and often has no position.
    const at = findFault(text);
    const lines = text.slice(0, at).split("\n");
    const [line, column] = [lines.length, lines.pop()!.length + 1];
    const cause = at < text.length ? `see line ${line}, column ${column}` : text.trim() ? "cut off" : "empty";
    return refuse(`Must be valid JSON: ${cause}`, "malformed", { line, column });
  }
}

// JSON starts with an ASCII character, so a zero among the first two bytes shows UTF-16 as a mark would.
function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xef) return "utf-8";
  if (first === 0xfe || first === 0) return "utf-16be";
  if (first === 0xff || second === 0) return "utf-16le";
}
