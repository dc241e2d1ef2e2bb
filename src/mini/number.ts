import type { Invalid } from "../core/issues.js";
import { type Factory, mustBe, type RuleWording, takingMessage, type TypeWording } from "../core/messages.js";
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
    return Number.isFinite(input) ? (input as number) : ctx.expected("number", input);
  }

  /** At least `min`. */
  min(min: number, message?: RuleWording): this {
    return withTest(this, ["min", min, message], (value) => value >= min, "min", `Must be at least ${min}`, { min });
  }

  /** At most `max`. */
  max(max: number, message?: RuleWording): this {
    return withTest(this, ["max", max, message], (value) => value <= max, "max", `Must be at most ${max}`, { max });
  }

  /** More than zero. */
  positive(message?: RuleWording): this {
    return withTest(this, ["positive", message], (value) => value > 0, "min", "Must be more than 0", {
      min: 0,
      exclusive: true,
    });
  }

  /** A safe integer. */
  int(message?: RuleWording): this {
    return withTest(this, ["int", message], Number.isSafeInteger, "type", mustBe("integer"), { expected: "integer" });
  }
}

/** A finite number. */
export const number: Factory<NumberSchema> = /* @__PURE__ */ takingMessage(NumberSchema);
