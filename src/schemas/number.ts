import { notInteger, notNumber } from "../base/faults.js";
import type { Invalid } from "../base/issues.js";
import { type RuleWording, textOf, toWording, type TypeWording } from "../base/messages.js";
import { assert, shown, toParam } from "../base/values.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { record } from "../core/reading/findings.js";
import { FINITE_NUMBER, takingOnly } from "../core/reading/quick/reader.js";
import { type Test, withTest } from "./parts/tests.js";

const quick = /* @__PURE__ */ takingOnly(FINITE_NUMBER);

/** A finite number. */
export class NumberSchema extends Schema<number> {
  /** For inference only; absent at run time. */
  declare readonly "~class": NumberSchema;

  constructor(message?: TypeWording) {
    super({ kind: "number", owner: NumberSchema, children: [], wording: toWording(message), quick });
  }

  protected read(input: unknown, ctx: Context): number | Invalid {
    return Number.isFinite(input) ? (input as number) : record(ctx, notNumber(input));
  }

  /** At least `limit`. */
  min(limit: number, message?: RuleWording): this {
    return withTest(
      this,
      message,
      bound("min", "at least", limit, (value) => value >= limit),
    );
  }

  /** At most `limit`. */
  max(limit: number, message?: RuleWording): this {
    return withTest(
      this,
      message,
      bound("max", "at most", limit, (value) => value <= limit),
    );
  }

  /** More than `limit`. */
  gt(limit: number, message?: RuleWording): this {
    return withTest(
      this,
      message,
      bound("min", "more than", limit, (value) => value > limit),
    );
  }

  /** Less than `limit`. */
  lt(limit: number, message?: RuleWording): this {
    return withTest(
      this,
      message,
      bound("max", "less than", limit, (value) => value < limit),
    );
  }

  /** More than zero. */
  positive(message?: RuleWording): this {
    return this.gt(0, textOf(message));
  }

  /** Less than zero. */
  negative(message?: RuleWording): this {
    return this.lt(0, textOf(message));
  }

  /** A safe integer. */
  int(message?: RuleWording): this {
    return withTest(this, message, {
      demand: { kind: "integer" },
      code: "type",
      params: { expected: "integer" },
      standard: "Must be an integer",
      test: Number.isSafeInteger,
      explain: notInteger,
    });
  }

  /** A multiple of `step`, judged exactly on the decimals as they are written. */
  multipleOf(step: number, message?: RuleWording): this {
    assert(step > 0 && Number.isFinite(step), `multipleOf takes a finite number above 0, not ${shown(step)}`);
    return withTest(this, message, {
      demand: { kind: "multipleOf", step },
      code: "multiple_of",
      params: { step },
      standard: `Must be a multiple of ${step}`,
      test: (value: number) => isMultiple(value, step),
    });
  }
}

function bound(side: "min" | "max", relation: string, limit: number, test: (value: number) => boolean): Test<number> {
  assert(limit === +limit, `The limit must be a number, not ${shown(limit)}`);
  const isExclusive = !test(limit);
  const params = side === "min" ? { min: toParam(limit) } : { max: toParam(limit) };
  return {
    demand: { kind: "bound", side, limit, isExclusive },
    code: side,
    params: isExclusive ? { ...params, exclusive: true } : params,
    standard: `Must be ${relation} ${limit}`,
    test,
  };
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
