import { notInteger, notNumber } from "../base/faults.js";
import type { Invalid } from "../base/issues.js";
import { type Factory, type RuleWording, takingMessage, type TypeWording } from "../base/messages.js";
import { withTest } from "./blueprint.js";
import type { Context } from "./parse.js";
import { define, Schema } from "./schema.js";

/** A finite number. */
export class NumberSchema extends Schema<number> {
  /** For inference only; absent at run time. */
  declare readonly "~class": NumberSchema;

  constructor(message?: TypeWording) {
    super();
    define(this, ["number", message], message);
  }

  protected read(input: unknown, ctx: Context): number | Invalid {
    return Number.isFinite(input) ? (input as number) : ctx.report(notNumber(input));
  }

  /** At least `min`. */
  min(min: number, message?: RuleWording): this {
    return withTest(
      this,
      ["min", min, message],
      (value) => value >= min,
      () => ({ code: "min", message: `Must be at least ${min}`, params: { min } }),
    );
  }

  /** At most `max`. */
  max(max: number, message?: RuleWording): this {
    return withTest(
      this,
      ["max", max, message],
      (value) => value <= max,
      () => ({ code: "max", message: `Must be at most ${max}`, params: { max } }),
    );
  }

  /** More than zero. */
  positive(message?: RuleWording): this {
    return withTest(
      this,
      ["positive", message],
      (value) => value > 0,
      () => ({ code: "min", message: "Must be more than 0", params: { min: 0, exclusive: true } }),
    );
  }

  /** A safe integer. */
  int(message?: RuleWording): this {
    return withTest(this, ["int", message], Number.isSafeInteger, notInteger);
  }
}

/** A finite number. */
export const number: Factory<NumberSchema> = /* @__PURE__ */ takingMessage(NumberSchema);
