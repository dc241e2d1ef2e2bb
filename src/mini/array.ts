import { asExactLength } from "../base/faults.js";
import type { InferInput, InferSchema } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { MapIndex, RuleWording, TypeWording } from "../base/messages.js";
import { readBuiltIn } from "../engine/built-in.js";
import { withRule } from "../engine/definition.js";
import { arrayNode, isBound } from "../engine/readers/lists.js";
import { itemCountRule } from "../engine/rules/lengths.js";
import type { Context } from "./context.js";
import { type SchemaLike, toSchema } from "./object.js";
import { Schema } from "./schema.js";

/** An array whose items all have one type. */
export class ArraySchema<S extends SchemaLike> extends Schema<InferSchema<S>[], InferInput<S>[]> {
  /** For inference only; absent at run time. */
  declare readonly "~class": ArraySchema<S>;

  constructor(item: S, message?: TypeWording | MapIndex) {
    super(arrayNode(ArraySchema, toSchema(item), message));
  }

  protected read(input: unknown, ctx: Context): InferSchema<S>[] | Invalid {
    return readBuiltIn(input, ctx, (rules) => rules.filter((rule) => isBound(rule, "max")));
  }

  /** At least `min` items. */
  min(min: number, message?: RuleWording): this {
    return withRule(this, itemCountRule("min", min, message));
  }

  /** At most `max` items. This is checked before the items are. */
  max(max: number, message?: RuleWording): this {
    return withRule(this, itemCountRule("max", max, message));
  }

  /** Exactly `length` items. */
  length(length: number, message?: RuleWording): this {
    return this.min(length, asExactLength(message)).max(length, asExactLength(message));
  }
}

/**
 * An array of `item`.
 * @example
 * v.array(v.string()).max(3).parse(["a", "b"]); // => ["a", "b"]
 */
export const array = <S extends SchemaLike>(item: S, message?: TypeWording | MapIndex): ArraySchema<S> =>
  new ArraySchema(item, message);
