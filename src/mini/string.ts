import { asExactLength } from "../base/faults.js";
import type { Invalid } from "../base/issues.js";
import { type Factory, type RuleWording, factoryFor, type TypeWording } from "../base/messages.js";
import { readScalar } from "../engine/built-in.js";
import { withRule } from "../engine/definition.js";
import { readString, scalarNode } from "../engine/readers/scalars.js";
import { textLengthRule } from "../engine/rules/lengths.js";
import { regexRule, withChange } from "../engine/rules/text.js";
import type { Context } from "./context.js";
import { Schema } from "./schema.js";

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

  /** At least `min` characters. */
  min(min: number, message?: RuleWording): this {
    return withRule(this, textLengthRule("min", min, message));
  }

  /** At most `max` characters. */
  max(max: number, message?: RuleWording): this {
    return withRule(this, textLengthRule("max", max, message));
  }

  /** Exactly `length` characters. */
  length(length: number, message?: RuleWording): this {
    return this.min(length, asExactLength(message)).max(length, asExactLength(message));
  }

  /** Matches `pattern`. */
  regex(pattern: RegExp, message?: RuleWording): this {
    return withRule(this, regexRule(pattern, message));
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

/**
 * A string.
 * @example
 * v.string().trim().min(1).parse(" Ada "); // => "Ada"
 */
export const string: Factory<StringSchema> = /* @__PURE__ */ factoryFor(StringSchema);
