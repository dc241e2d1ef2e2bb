import type { Fault } from "../base/faults.js";
import type { Issue, Path } from "../base/issues.js";
import { type RefineMessage, toFault } from "../base/refinements.js";
import { assertFunction } from "../base/values.js";
import type { Context } from "./reading/context.js";

/** A test or a change that a schema applies after `read`. */
export interface Rule {
  /** The code of its issue, or the name of the change. */
  readonly code: string;
  /** The `params` of its issue. */
  readonly params?: Issue["params"];
}

/** What a built-in test asks, for add-ons that have to say it in another language. */
export type Demand =
  | { readonly kind: "bound"; readonly side: "min" | "max"; readonly limit: number; readonly isExclusive: boolean }
  | { readonly kind: "length"; readonly side: "min" | "max"; readonly limit: number }
  | { readonly kind: "integer" }
  | { readonly kind: "multipleOf"; readonly step: number }
  | { readonly kind: "regex"; readonly pattern: RegExp }
  | { readonly kind: "startsWith" | "endsWith" | "includes"; readonly part: string }
  | { readonly kind: "format"; readonly name: string; readonly pattern: string | undefined }
  | { readonly kind: "unique"; readonly hasKey: boolean }
  /** About a date, a bigint or a file. */
  | { readonly kind: "other" };

/** A built-in test. It is its own fault. */
export interface TestRule extends Rule, Fault {
  readonly type: "test";
  readonly demand: Demand;
  /** Gets the value, and the input that it was read from. */
  readonly test: (value: never, input: unknown) => unknown;
  /** Whether the test calls the user's code, which runs just once for a value and may be async. */
  readonly callsUser: boolean;
  /** What is more telling for the value that has failed. */
  readonly explain?: ((value: never) => Partial<Fault>) | undefined;
}

/** A built-in change, such as `trim`. */
export interface ChangeRule extends Rule {
  readonly type: "change";
  readonly change: (value: never) => unknown;
}

/** What the user's tests have in common. */
export interface Refinement extends Rule {
  readonly test: (value: never) => unknown;
  /** The fault of a value that has failed. */
  readonly faultFor: (value: never) => Fault;
}

/** From `refine`. */
interface RefineRule extends Refinement {
  readonly type: "refine";
}

/** From `refineFields`. The object applies it, as it runs even if other fields have failed. */
export interface FieldsRule extends Refinement {
  readonly type: "fields";
  readonly fields: readonly string[];
  /** The fields that `partial` made optional. The test is skipped if one is absent. */
  readonly needs: readonly string[];
}

/** From `superRefine`. */
interface ReportRule extends Rule {
  readonly type: "report";
  readonly report: (value: never, ctx: Context) => unknown;
}

/** Every rule that there is. */
export type AnyRule = TestRule | ChangeRule | RefineRule | FieldsRule | ReportRule;

/** Whether a rule runs none of the user's code. */
export const isPure = (rule: AnyRule): rule is TestRule | ChangeRule =>
  rule.type === "change" || (rule.type === "test" && !rule.callsUser);

/** The parts of a rule for a test of the user's. It reports at `defaultPath` unless the options name another. */
export function refinement(
  test: (value: never) => unknown,
  options: RefineMessage<never> = {},
  defaultPath?: Path,
): Refinement {
  assertFunction(test, defaultPath ? "refineFields" : "refine");
  const fault = toFault(typeof options === "function" ? {} : options, undefined, defaultPath);
  return {
    code: fault.code,
    params: fault.params,
    test,
    faultFor: (value) => (typeof options === "function" ? toFault(options, value, defaultPath) : fault),
  };
}

/** Whether a rule is one of `refineFields`. */
export const isOverFields = (rule: AnyRule): rule is FieldsRule => rule.type === "fields";
