// Says two things of one value in one schema. `allOf` is the last resort, as many tools read it badly or not at all.
import { fromKeys, ownValue } from "../base/values.js";
import type { Dialect, JsonSchema } from "./options.js";

/** Whether a value is an object without keys. As a schema, that accepts anything. */
export const isEmpty = (json: unknown): boolean => typeof json === "object" && !Object.keys(json!).length;

/** Whether two values are the same as JSON, key order included. */
export const isSameJson = (left: unknown, right: unknown): boolean => JSON.stringify(left) === JSON.stringify(right);

/** A schema with annotations. Before 2020-12, whatever stands beside a `$ref` is ignored. */
export const annotate = (json: JsonSchema, notes: JsonSchema, { _isModern: isModern }: Dialect): JsonSchema =>
  json.$ref && !isModern && !isEmpty(notes) ? { allOf: [json], ...notes } : { ...json, ...notes };

/** Whether a schema has a keyword whose meaning depends on those beside it. */
const hasDependentKeywords = (json: JsonSchema): boolean =>
  ["$ref", "nullable", "prefixItems", "additionalItems", "propertyNames"].some((keyword) => keyword in json) ||
  (typeof json.additionalProperties === "object" && !isEmpty(json.additionalProperties));

/** What both schemas accept. */
export function intersect(left: JsonSchema, right: JsonSchema): JsonSchema {
  if (isSameJson(left, right) || isEmpty(right)) return left;
  if (isEmpty(left)) return right;
  return hasDependentKeywords(left) || hasDependentKeywords(right) ? { allOf: [left, right] } : constrain(left, right);
}

/** A schema with more keywords. Those that cannot be joined with its own go under `allOf`. */
export function constrain(json: JsonSchema, keywords: JsonSchema): JsonSchema {
  const [result, rest] = [{ ...json }, { ...keywords }];
  takeStricterBound(result, rest, "minimum", "exclusiveMinimum", 1);
  takeStricterBound(result, rest, "maximum", "exclusiveMaximum", -1);
  const clashes: JsonSchema = {};
  for (const [keyword, value] of Object.entries(rest)) {
    const joined = keyword in result ? mergeKeyword(keyword, result[keyword], value) : value;
    if (joined === undefined) clashes[keyword] = value;
    else result[keyword] = joined;
  }
  return isEmpty(clashes)
    ? result
    : { ...result, allOf: [...((result.allOf as JsonSchema[] | undefined) ?? []), clashes] };
}

/** A bound may be in either of two keywords, and in OpenAPI 3.0 in both. The weaker schema loses its own. */
function takeStricterBound(
  left: JsonSchema,
  right: JsonSchema,
  inclusive: string,
  exclusive: string,
  sign: number,
): void {
  const limitOf = (json: JsonSchema): number => sign * Number(json[inclusive] ?? json[exclusive]);
  const [ours, theirs] = [limitOf(left), limitOf(right)];
  if (Number.isNaN(ours - theirs)) return;
  const weaker = ours > theirs || (ours === theirs && exclusive in left) ? right : left;
  delete weaker[inclusive];
  delete weaker[exclusive];
}

/** One value for a keyword that both schemas have, or `undefined` if there is none. */
function mergeKeyword(keyword: string, left: unknown, right: unknown): unknown {
  if (isSameJson(left, right)) return left;
  switch (keyword) {
    case "minLength":
    case "minItems":
      return Math.max(Number(left), Number(right));
    case "maxLength":
    case "maxItems":
      return Math.min(Number(left), Number(right));
    case "type":
      return [left, right].sort().join() === "integer,number" ? "integer" : undefined;
    case "required":
    case "allOf":
      return [...new Set([left, right].flat())];
    case "additionalProperties":
      // Each side of an intersection knows the other's keys, so the strict one refuses only what neither has.
      return false;
    case "properties": {
      const [ours, theirs] = [left as JsonSchema, right as JsonSchema];
      const fieldIn = (fields: JsonSchema, key: string): JsonSchema => (ownValue(fields, key) ?? {}) as JsonSchema;
      return fromKeys(Object.keys({ ...ours, ...theirs }), (key) =>
        intersectField(fieldIn(ours, key), fieldIn(theirs, key)),
      );
    }
    case "description":
    case "title":
    case "default":
      return right;
    default:
      return undefined;
  }
}

/** Like `intersect`, for a shared field. There a strict object does not know the other side's keys. */
const intersectField = (left: JsonSchema, right: JsonSchema): JsonSchema =>
  [left, right].some((json) => json.additionalProperties === false) && ![left, right].some(isEmpty)
    ? { allOf: [left, right] }
    : intersect(left, right);
