import type { Context } from "../core/context.js";
import { withRule } from "../core/definition.js";
import type { InferInput, InferSchema, SchemaLike } from "../core/inference.js";
import type { Invalid } from "../core/issues.js";
import { Schema } from "../core/schema.js";
import type { Dictionary } from "../core/values.js";
import { readItems } from "./items.js";
import { toSchema } from "./object.js";
import { lengthRule } from "./rules.js";

/** An array whose items all have one type. */
export class ArraySchema<S extends SchemaLike> extends Schema<InferSchema<S>[], InferInput<S>[]> {
  constructor(item: S) {
    super("array", ArraySchema, [toSchema(item)], 0);
  }

  protected read(input: unknown, ctx: Context): InferSchema<S>[] | Invalid {
    return readItems(input, ctx) as never;
  }

  /** At least `limit` items. */
  min(limit: number, message?: string): this {
    return lengthRule(this, "min", limit, "item", message, (items: unknown[]) => items.length >= limit);
  }

  /** At most `limit` items. */
  max(limit: number, message?: string): this {
    return lengthRule(this, "max", limit, "item", message, (items: unknown[]) => items.length <= limit);
  }

  /** Exactly `limit` items. */
  length(limit: number, message?: string): this {
    return this.min(limit, message).max(limit, message);
  }

  /** No two items are the same, as a `Set` compares them. Compare objects by a `key`: a field's name or a function. */
  unique(
    key?: (keyof InferSchema<S> & string) | ((item: InferSchema<S>) => unknown),
    message: string = "Must not have duplicates",
  ): this {
    const identify = (item: InferSchema<S>): unknown =>
      typeof key === "function" ? key(item) : key === undefined ? item : (item as Dictionary | undefined)?.[key];
    const apply = (items: InferSchema<S>[]): boolean => new Set([...items].map(identify)).size === items.length;
    return withRule(this, { code: "unique", message, apply, opaque: key !== undefined });
  }
}
