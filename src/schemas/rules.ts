import { withRule } from "../core/definition.js";
import type { Issue } from "../core/issues.js";
import type { Schema } from "../core/schema.js";
import { assert, toParam } from "../core/values.js";

/** Adds a rule whose code and params say all that it asks. */
export const rule = <T, S extends Schema<T, unknown>>(
  schema: S & Schema<T, unknown>,
  code: string,
  params: Issue["params"],
  message: string,
  apply: (value: T) => boolean,
): S => withRule(schema, { code, message, params, apply });

/** Adds a bound on the length of a string or an array. */
export function lengthRule<T, S extends Schema<T, unknown>>(
  schema: S & Schema<T, unknown>,
  code: "min" | "max",
  limit: number,
  unit: string,
  message: string | undefined,
  apply: (value: T) => boolean,
): S {
  assert(limit >= 0 && limit === Math.floor(limit), "Expected a length");
  message ??= `Must have at ${code === "min" ? "least" : "most"} ${limit} ${unit}${limit === 1 ? "" : "s"}`;
  return rule(schema, code, { [code]: toParam(limit), unit }, message, apply);
}
