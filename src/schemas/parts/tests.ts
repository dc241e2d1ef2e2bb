import { withRule } from "../../core/definition.js";
import type { Issue } from "../../core/issues.js";
import { mustHave, type RuleWording, textOf } from "../../core/messages.js";
import type { Demand } from "../../core/rules.js";
import type { Schema } from "../../core/schema.js";
import { assert, toParam } from "../../core/values.js";

/** A built-in test, and the issue for a value that fails it. */
export interface Test<T> {
  readonly demand: Demand;
  readonly code: string;
  readonly params?: Issue["params"];
  /** The message unless the user gives one. */
  readonly standard: string;
  readonly test: (value: T, input: unknown) => unknown;
  readonly callsUser?: boolean;
}

/** Adds a built-in test. */
export const withTest = <T, S extends Schema<T, unknown>>(
  schema: S & Schema<T, unknown>,
  message: RuleWording | undefined,
  { demand, code, params, standard, test, callsUser = false }: Test<T>,
): S => withRule(schema, { type: "test", code, params, message: textOf(message) ?? standard, demand, test, callsUser });

/** The test for a bound on the length of a string or an array. */
export function lengthTest<T>(side: "min" | "max", limit: number, unit: string, test: (value: T) => boolean): Test<T> {
  assert(limit >= 0 && limit === Math.floor(limit), "Expected a length");
  return {
    demand: { kind: "length", side, limit },
    code: side,
    params: side === "min" ? { min: toParam(limit), unit } : { max: toParam(limit), unit },
    standard: mustHave(side === "min" ? "least" : "most", limit, unit),
    test,
  };
}
