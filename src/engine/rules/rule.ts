// The tests and changes that a schema applies to the value that it has read.
import type { Fault } from "../../base/faults.js";
import type { Issue } from "../../base/issues.js";
import { customMessageOf, type RuleWording } from "../../base/messages.js";
import type { Context } from "../context.js";

/** A test or a change that a schema applies after `read`. */
export interface Rule {
  /** The code of its issue, or the name of the change. */
  readonly code: string;
  /** The `params` of its issue. */
  readonly params?: Issue["params"];
}

/** Gives the next value, and may record findings. It also gets the input that the value was read from. */
type Apply = (value: never, ctx: Context, input: unknown) => unknown;

interface Test extends Rule, Fault {
  readonly type: "test";
  /** What `params` cannot hold: a `RegExp`, the pattern of a format, or the key of `unique`. */
  readonly _operand: unknown;
  /** Gets the value, and the input that it was read from. */
  readonly test: (value: never, input: unknown) => unknown;
  /** The fault of a value that has failed, where that depends on the value. */
  readonly _explain: ((value: never) => Partial<Fault>) | undefined;
}

/** A built-in test. It is its own fault. If it calls the user's code, that runs just once for a value and may be async. */
export type TestRule = Test &
  ({ readonly _callsUser: false; readonly _apply: undefined } | { readonly _callsUser: true; readonly _apply: Apply });

/** A change such as `trim`, a rule of `refine`, or one of `superRefine`. */
interface AppliedRule<Type extends string> extends Rule {
  readonly type: Type;
  readonly _callsUser: boolean;
  readonly _apply: Apply;
}

/** From `refineFields`. The object's reader applies it, as it runs even if other fields have failed. */
export interface FieldsRule extends AppliedRule<"fields"> {
  readonly fields: readonly string[];
  /** The fields that `partial` made optional. The test is skipped if one is absent. */
  readonly needs: readonly string[];
  readonly test: (value: never) => unknown;
  readonly _faultFor: (value: never) => Fault;
}

/** Every rule that there is. */
export type AnyRule = TestRule | AppliedRule<"change"> | AppliedRule<"refine"> | AppliedRule<"report"> | FieldsRule;

/** A built-in test that reports `fault`, with the user's `message` if there is one. */
export const testRule = (
  { code, message: standard, params }: Fault,
  message: RuleWording | undefined,
  test: TestRule["test"],
  operand?: unknown,
  explain?: TestRule["_explain"],
): TestRule => ({
  type: "test",
  code,
  params,
  message: standard,
  _wording: customMessageOf(message),
  _operand: operand,
  test,
  _explain: explain,
  _callsUser: false,
  _apply: undefined,
});

/** The fault of a value that has failed a test. */
export const faultOf = (rule: TestRule, value: unknown): Fault =>
  rule._explain ? { ...rule, ...rule._explain(value as never) } : rule;

/** The limit of a `min` or a `max`. Its `params` hold an infinite one as text. */
export const limitIn = ({ code, params }: TestRule): number => Number(params![code]);

/** Whether a rule is one of `refineFields`. */
export const isOverFields = (rule: AnyRule): rule is FieldsRule => rule.type === "fields";
