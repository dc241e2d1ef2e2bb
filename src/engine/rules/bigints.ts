// The rules on bigints.
import * as messages from "../../base/default-messages.js";
import type { RuleWording } from "../../base/messages.js";
import { assert, describeArgument } from "../../base/values.js";
import { type TestRule, testRule } from "./rule.js";

/** A bound. Its issue holds the limit as text, which JSON can carry. */
export function bigIntRule(side: "min" | "max", limit: bigint, message: RuleWording | undefined): TestRule {
  assert(typeof limit === "bigint", `The limit must be a bigint, such as 10n, not ${describeArgument(limit)}`);
  return testRule(
    { code: side, message: messages.outOfRange(side, limit), params: { [side]: `${limit}` } },
    message,
    (value: bigint) => (side === "min" ? value >= limit : value <= limit),
  );
}
