import { type Definition, isChange, kindOf, type Rule } from "../core/definition.js";
import { escapeRegExp } from "../core/values.js";

/** A JSON Schema, or part of one. */
export type JsonSchema = Record<string, unknown>;

/** Formats that JSON Schema defines as we do. The others are exported by their pattern alone. */
const STANDARD = /^(email|uuid|uri|hostname|ipv[46]|date|time|date-time|duration)$/;

/** The keywords that mean just what a rule does, or `undefined` if there are none. */
export function keywordsFor(rule: Rule, { kind, children }: Definition, openApi: boolean): JsonSchema | undefined {
  const { code, params = {}, opaque, pattern } = rule;
  if (opaque) return;
  if (code === "format")
    return pattern ? { ...(STANDARD.test(params.format as string) && params), pattern } : undefined;
  if (code === "min" || code === "max") {
    const limit = params[code];
    if (typeof limit !== "number") return (limit === "Infinity") === (code === "max") ? {} : { not: {} };
    if (kind !== "number") return { [code + (kind === "string" ? "Length" : "Items")]: limit };
    const inclusive = { [`${code}imum`]: limit };
    const exclusive = code === "min" ? "exclusiveMinimum" : "exclusiveMaximum";
    return !params.exclusive ? inclusive : openApi ? { ...inclusive, [exclusive]: true } : { [exclusive]: limit };
  }
  if (code === "type") return { type: "integer" };
  if (code === "multiple_of") return { multipleOf: params.step };
  // JSON Schema compares objects by content, and before any change. `unique()` does neither.
  if (code === "unique") return isPlainScalar(children[0]!["~def"]) ? { uniqueItems: true } : undefined;
  if (params.pattern) return portable(params.pattern as string);
  const literal = escapeRegExp(Object.values(params)[0]);
  return { pattern: params.startsWith ? `^${literal}` : params.endsWith ? `${literal}$` : literal };
}

/** Whether a schema takes only scalars, and gives each back as it is. */
export const isPlainScalar = (def: Definition): boolean =>
  /^(string|number|boolean|enum|optional|nullable|union)$/.test(kindOf(def)!) &&
  !def.rules.some(isChange) &&
  def.children.every((child) => isPlainScalar(child["~def"]));

// JSON Schema reads a pattern with the `u` flag and no other. `g` and `d` do not affect what matches.
function portable(literal: string): JsonSchema | undefined {
  const [, pattern] = /^\/(.*)\/d?g?u?$/.exec(literal) ?? [];
  if (!pattern || (!literal.endsWith("u") && /\\[pPu]\{/.test(pattern))) return;
  try {
    return { pattern: new RegExp(pattern, "u").source };
  } catch {
    return;
  }
}
