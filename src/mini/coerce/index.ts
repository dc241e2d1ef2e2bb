import type { MapIndex } from "../../base/messages.js";
import { coerceNode, type CoerceOptions } from "../../coerce/coerce.js";
import { reviveNode } from "../../coerce/revive.js";
import { type RootSchema, type Schema, wrapMini } from "../schema.js";

export type { CoerceOptions } from "../../coerce/coerce.js";
export type { CoercedBooleanSchema, CoercedDateSchema, CoercedNumberSchema } from "./factories.js";
// At a call, editors show the comment of an overloaded constant only if it has been re-exported.
export { boolean, date, number } from "./factories.js";

/**
 * A schema that takes `FormData`, `URLSearchParams`, `Headers`, a URL, a query string or a record of strings,
 * and converts each text to what `schema` wants in its place. A scalar schema takes one string.
 * @example
 * import { coerce } from "vetlet/mini/coerce";
 * const Query = coerce(v.object({ page: v.number(), tags: v.array(v.string()) }));
 * Query.parse("page=2&tags=a&tags=b"); // => { page: 2, tags: ["a", "b"] }
 */
export function coerce<T>(
  schema: Schema<T, unknown> | RootSchema<T>,
  options?: CoerceOptions | MapIndex,
): Schema<T, unknown> {
  return wrapMini(coerceNode(schema, options));
}

/**
 * A schema for parsed JSON. It converts only what JSON cannot carry: ISO text to a date, digits to a bigint,
 * an array to a set and an object to a map. A value that `schema` takes as it is stays as it is.
 */
export function revive<T>(schema: Schema<T, unknown> | RootSchema<T>): Schema<T, unknown> {
  return wrapMini(reviveNode(schema));
}
