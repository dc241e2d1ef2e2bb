import type { Context } from "../core/context.js";
import type { Invalid } from "../core/issues.js";
import { Schema } from "../core/schema.js";
import { assert, toParam } from "../core/values.js";
import { rule } from "./rules.js";

/** A finite number. */
export class NumberSchema extends Schema<number> {
  constructor() {
    super("number", NumberSchema);
  }

  protected read(input: unknown, ctx: Context): number | Invalid {
    return Number.isFinite(input) ? (input as number) : ctx.expected("number", input);
  }

  /** At least `limit`. */
  min(limit: number, message: string = `Must be at least ${limit}`): this {
    return rule(this, "min", { min: bound(limit) }, message, (value: number) => value >= limit);
  }

  /** At most `limit`. */
  max(limit: number, message: string = `Must be at most ${limit}`): this {
    return rule(this, "max", { max: bound(limit) }, message, (value: number) => value <= limit);
  }

  /** More than `limit`. */
  gt(limit: number, message: string = `Must be more than ${limit}`): this {
    return rule(this, "min", { min: bound(limit), exclusive: true }, message, (value: number) => value > limit);
  }

  /** Less than `limit`. */
  lt(limit: number, message: string = `Must be less than ${limit}`): this {
    return rule(this, "max", { max: bound(limit), exclusive: true }, message, (value: number) => value < limit);
  }

  /** More than zero. */
  positive(message?: string): this {
    return this.gt(0, message);
  }

  /** Less than zero. */
  negative(message?: string): this {
    return this.lt(0, message);
  }

  /** A safe integer. */
  int(message: string = "Must be an integer"): this {
    return rule(this, "type", { expected: "integer" }, message, Number.isSafeInteger);
  }

  /** A multiple of `step`, judged exactly on the decimals as they are written. */
  multipleOf(step: number, message: string = `Must be a multiple of ${step}`): this {
    assert(step > 0 && Number.isFinite(step), "Expected a positive number");
    return rule(this, "multiple_of", { step }, message, (value: number) => isMultiple(value, step));
  }
}

function bound(limit: number): unknown {
  assert(limit === +limit, "Expected a number");
  return toParam(limit);
}

// Binary division would get 2.03 / 0.07 wrong, so both become whole numbers by one power of ten.
function isMultiple(value: number, step: number): boolean {
  const [valueDigits, valueExponent] = decimal(value);
  const [stepDigits, stepExponent] = decimal(step);
  const shift = valueExponent - stepExponent;
  return shift < 0 ? !value : !((valueDigits * 10n ** BigInt(shift)) % stepDigits);
}

/** Digits without a trailing zero, and the power of ten that they are multiplied by. */
function decimal(value: number): [digits: bigint, exponent: number] {
  const [, whole, fraction, exponent] = /(\d)\.?(\d*)e(.*)/.exec(value.toExponential())!;
  return [BigInt(whole! + fraction!), +exponent! - fraction!.length];
}
