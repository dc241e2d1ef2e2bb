import type { InferInput, InferSchema, RecordOf, SchemaDefinition } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { TypeWording } from "../base/messages.js";
import { readBuiltIn } from "../engine/built-in.js";
import { recordNode } from "../engine/readers/records.js";
import type { Context } from "./context.js";
import { type SchemaLike, toSchema } from "./object.js";
import { Schema } from "./schema.js";

/** An object used as a dictionary. A `__proto__` key is dropped. */
export class RecordSchema<K extends SchemaDefinition<string>, V extends SchemaLike> extends Schema<
  RecordOf<InferSchema<K>, InferSchema<V>>,
  RecordOf<InferInput<K>, InferInput<V>>
> {
  /** For inference only; absent at run time. */
  declare readonly "~class": RecordSchema<K, V>;

  constructor(key: K, value: V, message?: TypeWording) {
    super(recordNode(RecordSchema, toSchema(key), toSchema(value), message));
  }

  protected read(input: unknown, ctx: Context): RecordOf<InferSchema<K>, InferSchema<V>> | Invalid {
    return readBuiltIn(input, ctx);
  }
}

/**
 * An object used as a dictionary.
 * @example
 * v.record(v.string(), v.number()).parse({ apples: 3 }); // => { apples: 3 }
 */
export const record = <K extends SchemaDefinition<string>, V extends SchemaLike>(
  key: K,
  value: V,
  message?: TypeWording,
): RecordSchema<K, V> => new RecordSchema(key, value, message);
