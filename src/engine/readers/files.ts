import { hasTag } from "../../base/values.js";
import type { Reader } from "../nodes.js";

// In Bun a file has the tag of a `Blob`.
const isFile = (value: unknown): value is File =>
  (hasTag(value, "File") || hasTag(value, "Blob")) && typeof (value as File).name === "string";

/** Reads a `File`. */
export const readFile: Reader = (input, ctx) => (isFile(input) ? input : ctx.expected("file", input));
