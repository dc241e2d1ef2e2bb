import * as messages from "../base/default-messages.js";
import type { Invalid } from "../base/issues.js";
import { type RuleWording, customMessageOf, type TypeWording } from "../base/messages.js";
import { assert, describeArgument } from "../base/values.js";
import type { Context } from "../core/context.js";
import { Schema } from "../core/schema.js";
import { readScalar } from "../engine/built-in.js";
import { withRule } from "../engine/definition.js";
import { readNumber, scalarNode } from "../engine/readers/scalars.js";
import { atLeast, atMost, boundRule, integerRule, moreThan } from "../engine/rules/numbers.js";
import { testRule } from "../engine/rules/rule.js";
import { checkedLimit } from "./parts/limits.js";

/** A finite number. */
export class NumberSchema extends Schema<number> {
  /** For inference only; absent at run time. */
  declare readonly "~class": NumberSchema;

  constructor(message?: TypeWording) {
    super(scalarNode("number", NumberSchema, message, readNumber));
  }

  protected read(input: unknown, ctx: Context): number | Invalid {
    return readScalar(readNumber, input, ctx);
  }

  /** At least `limit`. */
  min(limit: number, message?: RuleWording): this {
    return withRule(this, atLeast(checkedLimit(limit), message));
  }

  /** At most `limit`. */
  max(limit: number, message?: RuleWording): this {
    return withRule(this, atMost(checkedLimit(limit), message));
  }

  /** More than `limit`. */
  gt(limit: number, message?: RuleWording): this {
    return withRule(this, moreThan(checkedLimit(limit), message));
  }

  /** Less than `limit`. */
  lt(limit: number, message?: RuleWording): this {
    return withRule(
      this,
      boundRule("max", checkedLimit(limit), message, (value) => value < limit),
    );
  }

  /** More than zero. */
  positive(message?: RuleWording): this {
    return this.gt(0, customMessageOf(message));
  }

  /** Less than zero. */
  negative(message?: RuleWording): this {
    return this.lt(0, customMessageOf(message));
  }

  /** A safe integer. */
  int(message?: RuleWording): this {
    return withRule(this, integerRule(message));
  }

  /** A multiple of `step`, judged exactly on the decimals as they are written. */
  multipleOf(step: number, message?: RuleWording): this {
    assert(
      step > 0 && Number.isFinite(step),
      `multipleOf takes a finite number above 0, not ${describeArgument(step)}`,
    );
    const fault = { code: "multiple_of", message: messages.notMultipleOf(step), params: { step } };
    return withRule(
      this,
      testRule(fault, message, (value: number) => isMultiple(value, step)),
    );
  }
}

// Binary division would get 2.03 / 0.07 wrong, so both become whole numbers by one power of ten.
function isMultiple(value: number, step: number): boolean {
  const [valueDigits, valueExponent] = decimal(value);
  const [stepDigits, stepExponent] = decimal(step);
  const shift = valueExponent - stepExponent;
  return shift < 0 ? !value : !(BigInt(valueDigits + "0".repeat(shift)) % BigInt(stepDigits));
}

/** Digits without a trailing zero, and the power of ten that they are multiplied by. */
function decimal(value: number): [digits: string, exponent: number] {
  const [, whole, fraction, exponent] = /(\d)\.?(\d*)e(.*)/.exec(value.toExponential())!;
  return [whole! + fraction!, +exponent! - fraction!.length];
}
