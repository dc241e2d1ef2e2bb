import type { Reader } from "../nodes.js";

/** Reads a `bigint`. */
export const readBigInt: Reader = (input, ctx) => (typeof input === "bigint" ? input : ctx.expected("bigint", input));
