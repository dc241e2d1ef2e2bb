import * as messages from "../base/default-messages.js";
import { asExactLength } from "../base/faults.js";
import type { Invalid } from "../base/issues.js";
import type { RuleWording, TypeWording } from "../base/messages.js";
import { assert, hasTag, describeArgument } from "../base/values.js";
import type { Context } from "../core/context.js";
import { Schema } from "../core/schema.js";
import { readScalar } from "../engine/built-in.js";
import { withRule } from "../engine/definition.js";
import { readString, scalarNode } from "../engine/readers/scalars.js";
import { textLengthRule } from "../engine/rules/lengths.js";
import { type TestRule, testRule } from "../engine/rules/rule.js";
import { regexRule, withChange } from "../engine/rules/text.js";
import { checkedLength } from "./parts/limits.js";

/** A string. Lengths count code points, so one emoji is one character. */
export class StringSchema<T extends string = string> extends Schema<T, string> {
  /** For inference only; absent at run time. */
  declare readonly "~class": StringSchema<T>;

  constructor(message?: TypeWording) {
    super(scalarNode("string", StringSchema, message, readString));
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return readScalar(readString, input, ctx);
  }

  /** At least `limit` characters. */
  min(limit: number, message?: RuleWording): this {
    return withRule(this, textLengthRule("min", checkedLength(limit), message));
  }

  /** At most `limit` characters. */
  max(limit: number, message?: RuleWording): this {
    return withRule(this, textLengthRule("max", checkedLength(limit), message));
  }

  /** Exactly `limit` characters. */
  length(limit: number, message?: RuleWording): this {
    return this.min(limit, asExactLength(message)).max(limit, asExactLength(message));
  }

  /** Matches `pattern`. */
  regex(pattern: RegExp, message?: RuleWording): this {
    assert(hasTag(pattern, "RegExp"), `regex takes a RegExp, such as /^a/, not ${describeArgument(pattern)}`);
    return withRule(this, regexRule(pattern, message));
  }

  /** Starts with `part`. */
  startsWith(part: string, message?: RuleWording): this {
    return withRule(this, partRule("startsWith", part, message));
  }

  /** Ends with `part`. */
  endsWith(part: string, message?: RuleWording): this {
    return withRule(this, partRule("endsWith", part, message));
  }

  /** Has `part` somewhere. */
  includes(part: string, message?: RuleWording): this {
    return withRule(this, partRule("includes", part, message));
  }

  /** Removes white space from both ends. */
  trim(): this {
    return withChange(this, "trim");
  }

  /** Changes the text to lower case. */
  toLowerCase(): this {
    return withChange(this, "toLowerCase");
  }

  /** Changes the text to upper case. */
  toUpperCase(): this {
    return withChange(this, "toUpperCase");
  }
}

function partRule(
  method: "startsWith" | "endsWith" | "includes",
  part: string,
  message: RuleWording | undefined,
): TestRule {
  assert(typeof part === "string", `${method} takes a string, not ${describeArgument(part)}`);
  const fault = { code: "pattern", message: messages.lacksPart(method, part), params: { [method]: part } };
  return testRule(fault, message, (text: string) => text[method](part));
}
