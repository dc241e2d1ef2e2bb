import type { Invalid } from "../base/issues.js";
import { type Factory, type RuleWording, factoryFor, type TypeWording } from "../base/messages.js";
import { readScalar } from "../engine/built-in.js";
import { withRule } from "../engine/definition.js";
import { readNumber, scalarNode } from "../engine/readers/scalars.js";
import { atLeast, atMost, integerRule, moreThan } from "../engine/rules/numbers.js";
import type { Context } from "./context.js";
import { Schema } from "./schema.js";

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

  /** At least `min`. */
  min(min: number, message?: RuleWording): this {
    return withRule(this, atLeast(min, message));
  }

  /** At most `max`. */
  max(max: number, message?: RuleWording): this {
    return withRule(this, atMost(max, message));
  }

  /** More than zero. */
  positive(message?: RuleWording): this {
    return withRule(this, moreThan(0, message));
  }

  /** A safe integer. */
  int(message?: RuleWording): this {
    return withRule(this, integerRule(message));
  }
}

/**
 * A finite number.
 * @example
 * v.number().int().min(0).parse(36); // => 36
 * v.number().safeParse("36").success; // => false
 */
export const number: Factory<NumberSchema> = /* @__PURE__ */ factoryFor(NumberSchema);
