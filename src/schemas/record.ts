import type { Context } from "../core/context.js";
import { isFull } from "../core/faults.js";
import type { InferInput, InferSchema, SchemaDefinition, SchemaLike } from "../core/inference.js";
import { type Invalid, INVALID } from "../core/issues.js";
import { toWording, type TypeMessage } from "../core/messages.js";
import { isChanged } from "../core/quick/reader.js";
import { quickRecord } from "../core/quick/records.js";
import { built, mustCopy, visit } from "../core/run.js";
import { Schema } from "../core/schema.js";
import type { StandardSchema } from "../core/standard.js";
import { type Dictionary, isObject, put } from "../core/values.js";
import { remember } from "../core/waiting/tasks.js";
import { toSchema } from "./object.js";

/** What may read a record's keys. */
export type KeySchema = SchemaDefinition<string> | StandardSchema<string>;

// A record over all strings, or over a branded string, already says that any key may be missing.
type Keyed<K, V> =
  Record<never, never> extends Record<K & string, V> ? Record<K & string, V> : { [P in K & string]?: V };

/** An object used as a dictionary. A `__proto__` key is dropped. */
export class RecordSchema<K extends KeySchema, V extends SchemaLike> extends Schema<
  Keyed<InferSchema<K>, InferSchema<V>>,
  Keyed<InferInput<K>, InferInput<V>>
> {
  constructor(key: K, value: V, message?: TypeMessage) {
    const wording = toWording(message);
    super({
      kind: "record",
      owner: RecordSchema,
      children: [toSchema(key), toSchema(value)],
      wording,
      quick: quickRecord,
    });
  }

  protected read(input: unknown, ctx: Context): Keyed<InferSchema<K>, InferSchema<V>> | Invalid {
    if (!isObject(input)) return ctx.expected("object", input);
    const [keys, values] = ctx.def.members;
    const output: Dictionary = {};
    // An instance is always copied, or the result would show what it inherits.
    let hasChanged = Object.getPrototypeOf(input) !== Object.prototype;
    for (const [key, given] of remember<Dictionary, [string, unknown][]>(ctx, Object.entries, input)) {
      if (isFull(ctx)) break;
      const name = key === "__proto__" ? key : visit(ctx, keys!, key, key);
      const isDropped = name === INVALID || name === "__proto__";
      const value = isDropped ? given : visit(ctx, values!, given, key);
      hasChanged ||= isDropped || name !== key || isChanged(value, given);
      if (!isDropped) put(output, String(name), value);
    }
    return (hasChanged || mustCopy(ctx) ? built(ctx, output) : input) as Keyed<InferSchema<K>, InferSchema<V>>;
  }
}
