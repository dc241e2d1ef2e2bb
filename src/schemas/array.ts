import { asExactLength } from "../base/faults.js";
import type { InferInput, InferSchema, SchemaLike } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { MapIndex, RuleWording, TypeWording } from "../base/messages.js";
import type { Context } from "../core/context.js";
import { Schema } from "../core/schema.js";
import { readBuiltIn } from "../engine/built-in.js";
import { withRule } from "../engine/definition.js";
import { arrayNode } from "../engine/readers/lists.js";
import { itemCountRule } from "../engine/rules/lengths.js";
import { toSchema } from "./object.js";
import { checkedLength } from "./parts/limits.js";
import { type UniqueKey, uniqueRule } from "./parts/unique.js";

/** An array whose items all have one type. */
export class ArraySchema<S extends SchemaLike> extends Schema<InferSchema<S>[], InferInput<S>[]> {
  /** For inference only; absent at run time. */
  declare readonly "~class": ArraySchema<S>;

  constructor(item: S, message?: TypeWording | MapIndex) {
    super(arrayNode(ArraySchema, toSchema(item), message));
  }

  protected read(input: unknown, ctx: Context): InferSchema<S>[] | Invalid {
    return readBuiltIn(input, ctx);
  }

  /** At least `limit` items. */
  min(limit: number, message?: RuleWording): this {
    return withRule(this, itemCountRule("min", checkedLength(limit), message));
  }

  /** At most `limit` items. This is checked before the items are. */
  max(limit: number, message?: RuleWording): this {
    return withRule(this, itemCountRule("max", checkedLength(limit), message));
  }

  /** Exactly `limit` items. */
  length(limit: number, message?: RuleWording): this {
    return this.min(limit, asExactLength(message)).max(limit, asExactLength(message));
  }

  /** No two items are the same, as a `Set` compares them. Compare objects by a `key`: a field's name or a function. */
  unique(
    key?: (keyof InferSchema<S> & (string | number)) | ((item: InferSchema<S>) => unknown),
    message?: RuleWording,
  ): this {
    return withRule(this, uniqueRule(key as UniqueKey, message));
  }
}
