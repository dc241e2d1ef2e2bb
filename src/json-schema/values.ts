// Lists of values, defaults, and what a schema makes of a given value.
import { deepCopy, isObject, toParam } from "../base/values.js";
import type { Definition } from "../engine/definition.js";
import type { Outcome } from "../engine/findings.js";
import { parse } from "../mini/parse.js";
import { annotate, isEmpty, isSameJson } from "./merge.js";
import type { Dialect, JsonSchema } from "./options.js";
import { approximates, exportMember, type Place } from "./place.js";

/** Whether JSON can carry a value. */
export const isJson = (value: unknown): boolean =>
  Array.isArray(value) || isObject(value) ? Object.values(value).every(isJson) : toParam(value) === value;

/** Exactly these values. */
export function enumOf(values: unknown[], { _isOpenApi30: isOpenApi30 }: Dialect): JsonSchema {
  if (!values.length) return { not: {} };
  const hasNull = values.includes(null);
  const types = new Set(
    values.filter((value) => value !== null).map((value) => (Array.isArray(value) ? "array" : typeof value)),
  );
  if (types.size > 1) return { enum: values };
  const [type] = types;
  // OpenAPI 3.0 has no null type. There null is a value of another type that is marked `nullable`.
  if (isOpenApi30)
    return {
      type: type ?? "string",
      ...(type === "array" && { items: {} }),
      ...(hasNull && { nullable: true }),
      enum: values,
    };
  return { type: type && hasNull ? [type, "null"] : (type ?? "null"), enum: values };
}

/** Asking the schema is the one way that is right for every wrapper and subclass. Gives nothing if a callback objects. */
function tryParse(def: Definition, input: unknown): Outcome | undefined {
  try {
    // Mini's parse reads a schema of either entry, and is a fraction of the size of the root's.
    return parse(def._schema, input);
  } catch {
    return undefined;
  }
}

/** Whether a field must be there. */
export function isRequired(def: Definition, { _isOutput: isOutput }: Place): boolean {
  const result = tryParse(def, undefined);
  // An async callback was reached, so the absent value got past all before it. Only a guard has nothing before it.
  if (!result) return def.node.kind === "custom";
  return result._findings.length > 0 || (isOutput && result.value !== undefined);
}

/** Whether a schema, given the value, gives it back. Unknown if that is up to an async callback. */
function returnsUnchanged(def: Definition, value: unknown): boolean | undefined {
  const result = tryParse(def, value);
  return result && !result._findings.length && isJson(result.value) && isSameJson(result.value, value);
}

const hasTransform = ({ node, members }: Definition): boolean =>
  node.kind === "transform" || members.some(hasTransform);

/** The export of `default`, `prefault` or `catch`. */
export function withFallback(
  def: Definition,
  kind: "default" | "prefault" | "catch",
  fallback: unknown,
  place: Place,
): JsonSchema {
  const inner = def.members[0]!;
  const takesAll = kind === "catch" && !place._isOutput && !approximates(place);
  const json = takesAll ? {} : exportMember({ ...place, _isPresent: true }, inner);
  if (!isJson(fallback)) return json;
  if (place._isOutput) {
    // Nothing checks a stand-in, so it may be a value that the schema would refuse.
    const isCovered = kind === "prefault" || returnsUnchanged(inner, fallback) || isEmpty(json);
    return isCovered ? json : { anyOf: [json, enumOf([deepCopy(fallback)], place._dialect)] };
  }
  // A tool may fill the default in before the parse, so it has to be input that gives the same result.
  const isInput = kind === "prefault" || (returnsUnchanged(inner, fallback) ?? !hasTransform(inner));
  return isInput && !place._isPresent ? annotate(json, { default: deepCopy(fallback) }, place._dialect) : json;
}
