// Bounds on the length of a string or an array.
import { wrongLength } from "../../base/faults.js";
import type { RuleWording } from "../../base/messages.js";
import { codePoints } from "../../base/text.js";
import { type TestRule, testRule } from "./rule.js";

type Side = "min" | "max";

/** At least or at most `limit` code points. One is one or two units of a string, so most texts need no counting. */
export const textLengthRule = (side: Side, limit: number, message: RuleWording | undefined): TestRule =>
  testRule(wrongLength(side, limit, "character", message), message, (text: string) =>
    side === "min"
      ? text.length >= limit * 2 || codePoints(text) >= limit
      : text.length <= limit || codePoints(text) <= limit,
  );

/** At least or at most `limit` items. */
export const itemCountRule = (side: Side, limit: number, message: RuleWording | undefined): TestRule =>
  testRule(wrongLength(side, limit, "item", message), message, ({ length }: unknown[]) =>
    side === "min" ? length >= limit : length <= limit,
  );
