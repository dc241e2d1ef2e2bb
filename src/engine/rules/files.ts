// The rules on files.
import * as messages from "../../base/default-messages.js";
import type { RuleWording } from "../../base/messages.js";
import { assert, describeArgument } from "../../base/values.js";
import { type TestRule, testRule } from "./rule.js";

/** At most `bytes` in size. */
export function maxSizeRule(bytes: number, message: RuleWording | undefined): TestRule {
  assert(bytes >= 0, `maxSize takes a number of bytes, 0 or more, not ${describeArgument(bytes)}`);
  const fault = { code: "max", message: messages.tooManyBytes(bytes), params: { max: bytes, unit: "byte" } };
  return testRule(fault, message, ({ size }: File) => size <= bytes);
}

/** Of one of these types, written as for HTML's `accept`. */
export function fileTypeRule(types: string | readonly string[], message: RuleWording | undefined): TestRule {
  const expected = [types].flat().flatMap(specifiersIn);
  assert(expected.length, 'type needs at least one type, such as "image/*" or ".csv"');
  const fault = { code: "type", message: messages.wrongFileType(expected), params: { expected } };
  return testRule(fault, message, (file: File) => isAccepted(file, expected));
}

/** The parts of an `accept` list. `""` on its own stands for a file that has no type, but a stray comma does not. */
const specifiersIn = (list: string): string[] => (list ? (list.toLowerCase().match(/[^\s,]+/g) ?? []) : [""]);

function isAccepted({ type, name }: File, specifiers: readonly string[]): boolean {
  const essence = type.split(";")[0]!.trim();
  const fitting = [essence, essence.replace(/\/.+/, "/*"), "*/*"];
  return specifiers.some((wanted) =>
    wanted.startsWith(".") ? name.toLowerCase().endsWith(wanted) : fitting.includes(wanted),
  );
}
