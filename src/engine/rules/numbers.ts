// The rules on numbers that both entries have.
import { limitParam, notInteger } from "../../base/faults.js";
import type { RuleWording } from "../../base/messages.js";
import { type TestRule, testRule } from "./rule.js";

/** A bound on a number. `relation` is how the message says it, such as "at least". */
export function boundRule(
  side: "min" | "max",
  relation: string,
  limit: number,
  message: RuleWording | undefined,
  test: (value: number) => boolean,
): TestRule {
  const params = { [side]: limitParam(limit), ...(!test(limit) && { exclusive: true }) };
  return testRule({ code: side, message: `Must be ${relation} ${limit}`, params }, message, test);
}

/** At least `limit`. */
export const atLeast = (limit: number, message: RuleWording | undefined): TestRule =>
  boundRule("min", "at least", limit, message, (value) => value >= limit);

/** At most `limit`. */
export const atMost = (limit: number, message: RuleWording | undefined): TestRule =>
  boundRule("max", "at most", limit, message, (value) => value <= limit);

/** More than `limit`. */
export const moreThan = (limit: number, message: RuleWording | undefined): TestRule =>
  boundRule("min", "more than", limit, message, (value) => value > limit);

/** A safe integer. */
export const integerRule = (message: RuleWording | undefined): TestRule =>
  testRule(notInteger(0.5), message, Number.isSafeInteger, undefined, notInteger);
