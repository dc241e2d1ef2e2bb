import { INVALID } from "../core/issues.js";
import { isSchema, type Schema, Wrapper } from "../core/schema.js";
import { assert, hasTag } from "../core/values.js";
import { adapt } from "./adapt.js";
import { takesFields } from "./convert.js";
import { isBlank, toFields } from "./fields.js";

/**
 * A schema that takes `FormData`, `URLSearchParams`, a `URL`, a query string or a record of strings,
 * and converts each text to what `schema` wants in its place. A scalar schema takes one string.
 */
export function coerce<T>(schema: Schema<T, unknown>): Schema<T, unknown> {
  assert(isSchema(schema), "Expected a schema");
  const adapted: Schema<unknown>[] = [];
  return new Wrapper<T>("coerce", [schema], (input, ctx, inner) => {
    // An outer `coerce` has adapted the schema already.
    if (inner !== schema) return ctx.child(inner, input);
    const query = hasTag(input, "URL") ? (input as URL).search : input;
    if (typeof query === "string" && takesFields(schema)) {
      // `URLSearchParams` would turn a bad escape into U+FFFD without a word.
      try {
        decodeURIComponent(query.replace(/%(?![\da-f]{2})/gi, ""));
      } catch {
        return ctx.fail("malformed", "Must be valid UTF-8");
      }
      input = new URLSearchParams(query);
    }
    const isForm = hasTag(input, "FormData") || hasTag(input, "URLSearchParams");
    const part = isForm ? toFields(input as FormData, ctx) : isBlank(input) ? undefined : input;
    return part === INVALID ? part : ctx.child((adapted[+isForm] ??= adapt(schema, isForm)), part);
  });
}
