import type { InferInput, InferSchema, KeySchema, RecordOf, SchemaLike } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { TypeWording } from "../base/messages.js";
import type { Context } from "../core/context.js";
import { Schema } from "../core/schema.js";
import { readBuiltIn } from "../engine/built-in.js";
import { recordNode } from "../engine/readers/records.js";
import { toSchema } from "./object.js";

/** An object used as a dictionary. A `__proto__` key is dropped. */
export class RecordSchema<K extends KeySchema, V extends SchemaLike> extends Schema<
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
