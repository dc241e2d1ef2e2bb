import { exactly } from "../base/faults.js";
import type { InferInput, InferSchema, SchemaLike } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import { type MapIndex, type RuleWording, toWording, type TypeWording } from "../base/messages.js";
import { type Dictionary, isThenable } from "../base/values.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { quickItems } from "../core/reading/quick/lists.js";
import { isInScript, step } from "../core/reading/waiting/script.js";
import { toSchema } from "./object.js";
import { readItems } from "./parts/list-items.js";
import { withLength, withTest } from "./parts/tests.js";

/** An array whose items all have one type. */
export class ArraySchema<S extends SchemaLike> extends Schema<InferSchema<S>[], InferInput<S>[]> {
  /** For inference only; absent at run time. */
  declare readonly "~class": ArraySchema<S>;

  constructor(item: S, message?: TypeWording | MapIndex) {
    const wording = toWording(message);
    super({ kind: "array", owner: ArraySchema, children: [toSchema(item)], wording, quick: quickItems, fixed: 0 });
  }

  protected read(input: unknown, ctx: Context): InferSchema<S>[] | Invalid {
    return (isInScript(ctx) ? step(ctx, readItems, input) : readItems(input, ctx)) as InferSchema<S>[] | Invalid;
  }

  /** At least `limit` items. */
  min(limit: number, message?: RuleWording): this {
    return withLength(this, "min", limit, "item", message, (items: unknown[]) => items.length >= limit);
  }

  /** At most `limit` items. This is checked before the items are. */
  max(limit: number, message?: RuleWording): this {
    return withLength(this, "max", limit, "item", message, (items: unknown[]) => items.length <= limit);
  }

  /** Exactly `limit` items. */
  length(limit: number, message?: RuleWording): this {
    return this.min(limit, exactly(message)).max(limit, exactly(message));
  }

  /** No two items are the same, as a `Set` compares them. Compare objects by a `key`: a field's name or a function. */
  unique(
    key?: (keyof InferSchema<S> & (string | number)) | ((item: InferSchema<S>) => unknown),
    message?: RuleWording,
  ): this {
    const callsUser = typeof key === "function";
    const identify = (item: InferSchema<S>): unknown =>
      callsUser ? key(item) : key === undefined ? item : (item as Dictionary | undefined)?.[key as string];
    return withTest(this, message, {
      demand: { kind: "unique", hasKey: key !== undefined },
      code: "unique",
      standard: "Must not have duplicates",
      callsUser,
      test(items: InferSchema<S>[], input) {
        const ids = [...items].map(identify);
        // The user's function is called only once for an item, so it is not asked about the input.
        const sources =
          Array.isArray(input) && input.length === ids.length ? (callsUser ? input : [...input].map(identify)) : [];
        const isLate = callsUser && ids.some((id, index) => id !== items[index] && isThenable(id));
        return isLate ? Promise.all(ids).then((settled) => areDistinct(settled, sources)) : areDistinct(ids, sources);
      },
    });
  }
}

// One object that is in the input twice is a duplicate, whether or not the parse has copied it.
function areDistinct(ids: unknown[], sources: unknown[]): boolean {
  const objects = sources.filter((source, index) => Object(source) === source && Object(ids[index]) === ids[index]);
  return [ids, objects].every((list) => new Set(list).size === list.length);
}
