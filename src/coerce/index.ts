import type { MiniSchema } from "../base/inference.js";
import type { Factory, MapIndex } from "../base/messages.js";
import { type Schema, wrapRoot } from "../core/schema.js";
import { BooleanSchema } from "../schemas/boolean.js";
import { DateSchema } from "../schemas/date.js";
import { NumberSchema } from "../schemas/number.js";
import { coerceNode, type CoerceOptions } from "./coerce.js";
import type { CoercedBooleanSchema, CoercedDateSchema, CoercedNumberSchema } from "./field-types.js";
import { reviveNode } from "./revive.js";
import { textField } from "./single-field.js";
import { booleanFromText, dateFromText, numberFromText } from "./text.js";

export type { CoerceOptions } from "./coerce.js";
export type { CoercedBooleanSchema, CoercedDateSchema, CoercedNumberSchema } from "./field-types.js";

/**
 * A finite number, or decimal text such as `"1.5"`. Blank text is absent.
 * @example
 * import * as coerce from "vetlet/coerce";
 * coerce.number().int().parse("36"); // => 36
 */
export const number: Factory<CoercedNumberSchema> = /* @__PURE__ */ textField(NumberSchema, numberFromText);

/** A boolean, or `true`, `1`, `on`, `yes`, `false`, `0`, `off` or `no` as text. Blank text is absent. */
export const boolean: Factory<CoercedBooleanSchema> = /* @__PURE__ */ textField(BooleanSchema, booleanFromText);

/** A valid `Date`, or ISO 8601 text, which is UTC if it has no offset. Blank text is absent. */
export const date: Factory<CoercedDateSchema> = /* @__PURE__ */ textField(DateSchema, dateFromText);

/**
 * A schema that takes `FormData`, `URLSearchParams`, `Headers`, a URL, a query string or a record of strings,
 * and converts each text to what `schema` wants in its place. A scalar schema takes one string.
 * @example
 * import { coerce } from "vetlet/coerce";
 * const Query = coerce(v.object({ page: v.number(), tags: v.array(v.string()) }));
 * Query.parse("page=2&tags=a&tags=b"); // => { page: 2, tags: ["a", "b"] }
 */
export function coerce<T>(
  schema: Schema<T, unknown> | MiniSchema<T>,
  options?: CoerceOptions | MapIndex,
): Schema<T, unknown> {
  return wrapRoot(coerceNode(schema, options));
}

/**
 * A schema for parsed JSON. It converts only what JSON cannot carry: ISO text to a date, digits to a bigint,
 * an array to a set and an object to a map. A value that `schema` takes as it is stays as it is.
 */
export function revive<T>(schema: Schema<T, unknown> | MiniSchema<T>): Schema<T, unknown> {
  return wrapRoot(reviveNode(schema));
}
