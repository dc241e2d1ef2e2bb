import { wrongLength } from "../../base/faults.js";
import type { Issue } from "../../base/issues.js";
import { type RuleWording, textOf, type Wording } from "../../base/messages.js";
import { assert, shown, toParam } from "../../base/values.js";
import { withRule } from "../../core/definition.js";
import type { Demand, TestRule } from "../../core/rules.js";
import type { Schema } from "../../core/schema.js";

/** A built-in test, and the issue for a value that fails it. */
export interface Test<T> {
  readonly demand: Demand;
  readonly code: string;
  readonly params?: Issue["params"];
  /** The message unless the user gives one. */
  readonly standard: Wording;
  readonly test: (value: T, input: unknown) => unknown;
  readonly callsUser?: boolean;
  readonly explain?: TestRule["explain"];
}

/** Adds a built-in test. */
export const withTest = <T, S extends Schema<T, unknown>>(
  schema: S & Schema<T, unknown>,
  message: RuleWording | undefined,
  { demand, code, params, standard, test, callsUser = false, explain }: Test<T>,
): S =>
  withRule(schema, {
    type: "test",
    code,
    params,
    message: standard,
    wording: textOf(message),
    demand,
    test,
    callsUser,
    explain,
  });

/** Adds a bound on the length of a string or an array. */
export function withLength<T, S extends Schema<T, unknown>>(
  schema: S & Schema<T, unknown>,
  side: "min" | "max",
  limit: number,
  unit: "character" | "item",
  message: RuleWording | undefined,
  test: (value: T) => boolean,
): S {
  assert(limit >= 0 && limit === Math.floor(limit), `A length must be a whole number, 0 or more, not ${shown(limit)}`);
  const { params, message: standard } = wrongLength(side, toParam(limit) as number, unit, message);
  return withTest(schema, message, { demand: { kind: "length", side, limit }, code: side, params, standard, test });
}
