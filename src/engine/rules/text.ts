// The rules on text that both entries have.
import * as messages from "../../base/default-messages.js";
import { type RuleWording, type TypeWording, customMessageFor } from "../../base/messages.js";
import type { FormatSpec } from "../../base/text.js";
import { type AnySchema, defOf, derive } from "../definition.js";
import { type AnyRule, type TestRule, testRule } from "./rule.js";

/** Matches `pattern`. Unlike `test`, `search` keeps no position between calls. */
export const regexRule = (pattern: RegExp, message: RuleWording | undefined): TestRule =>
  testRule(
    { code: "pattern", message: messages.WRONG_FORMAT, params: { pattern: `${pattern}` } },
    message,
    (text: string) => text.search(pattern) >= 0,
    pattern,
  );

/** Has a named format. `message` is the last argument of the format's factory. */
export const formatRule = (
  { name, _standard: standard, test, _explain: explain, pattern }: FormatSpec,
  message: TypeWording | undefined,
): TestRule =>
  testRule(
    { code: "format", message: standard, params: { format: name } },
    customMessageFor(message),
    test,
    pattern,
    explain && ((text: string) => ({ message: explain(text) ?? standard })),
  );

/** Where the format is among a string's rules, or -1. */
export const formatIndexIn = (rules: readonly AnyRule[]): number => rules.findIndex(({ code }) => code === "format");

/** A copy of a string schema with a change. That goes ahead of a format, so that the format holds for the result. */
export function withChange<S extends AnySchema>(schema: S, method: "trim" | "toLowerCase" | "toUpperCase"): S {
  const rules = [...defOf(schema).rules];
  const format = formatIndexIn(rules);
  rules.splice(format < 0 ? rules.length : format, 0, {
    type: "change",
    code: method,
    params: undefined,
    _callsUser: false,
    _apply: (text: string) => text[method](),
  });
  return derive(schema, { rules });
}
