// The rules that call the user's code.
import { type RefineMessage, type RefineOptions, toFault } from "../../base/refinements.js";
import type { Callback } from "../context.js";
import { report } from "../findings.js";
import { type AnyRule, faultOf, type TestRule } from "./rule.js";

/** For `refine`. */
export function refineRule(test: (value: never) => unknown, options: RefineMessage<never> | undefined): AnyRule {
  const { code = "custom", params }: RefineOptions = Object(options);
  return {
    type: "refine",
    code,
    params,
    _callsUser: true,
    _apply(value, ctx) {
      if (!ctx._call(test, value)) report(ctx, toFault(options, value));
      return value;
    },
  };
}

/** For `superRefine`, whose callback records its issues itself. */
export const superRefineRule = (callback: Callback): AnyRule => ({
  type: "report",
  code: "custom",
  params: undefined,
  _callsUser: true,
  _apply(value, ctx) {
    ctx._call(callback, value, true);
    return value;
  },
});

/** A built-in test that runs the user's code, as `unique` does with a function. */
export function asCallbackRule(rule: TestRule): TestRule {
  const test = ([value, input]: [never, unknown]): unknown => rule.test(value, input);
  return {
    ...rule,
    _callsUser: true,
    _apply(value, ctx, input) {
      if (!ctx._call(test, [value, input])) report(ctx, faultOf(rule, value));
      return value;
    },
  };
}
