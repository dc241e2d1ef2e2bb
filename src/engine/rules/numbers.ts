// The rules on numbers that both entries have.
import * as messages from "../../base/default-messages.js";
import { limitParam, notInteger } from "../../base/faults.js";
import type { RuleWording } from "../../base/messages.js";
import { type TestRule, testRule } from "./rule.js";

/** A bound on a number. */
export function boundRule(
  side: "min" | "max",
  limit: number,
  message: RuleWording | undefined,
  test: (value: number) => boolean,
): TestRule {
  const exclusive = !test(limit);
  const params = { [side]: limitParam(limit), ...(exclusive && { exclusive }) };
  return testRule({ code: side, message: messages.outOfRange(side, limit, exclusive), params }, message, test);
}

/** At least `limit`. */
export const atLeast = (limit: number, message: RuleWording | undefined): TestRule =>
  boundRule("min", limit, message, (value) => value >= limit);

/** At most `limit`. */
export const atMost = (limit: number, message: RuleWording | undefined): TestRule =>
  boundRule("max", limit, message, (value) => value <= limit);

/** More than `limit`. */
export const moreThan = (limit: number, message: RuleWording | undefined): TestRule =>
  boundRule("min", limit, message, (value) => value > limit);

/** A safe integer. */
export const integerRule = (message: RuleWording | undefined): TestRule =>
  testRule(notInteger(0.5), message, Number.isSafeInteger, undefined, notInteger);
