import { ofKey } from "../base/faults.js";
import type { InferInput, InferSchema, RecordOf, SchemaDefinition } from "../base/inference.js";
import { type Invalid, INVALID, isInvalid } from "../base/issues.js";
import type { TypeWording } from "../base/messages.js";
import { type Dictionary, isObject, put } from "../base/values.js";
import { type SchemaLike, toSchema } from "./object.js";
import type { Context } from "./parse.js";
import { define, Schema } from "./schema.js";

type Members = readonly [keys: Schema<unknown>, values: Schema<unknown>];

/** An object used as a dictionary. A `__proto__` key is dropped. */
export class RecordSchema<K extends SchemaDefinition<string>, V extends SchemaLike> extends Schema<
  RecordOf<InferSchema<K>, InferSchema<V>>,
  RecordOf<InferInput<K>, InferInput<V>>
> {
  /** For inference only; absent at run time. */
  declare readonly "~class": RecordSchema<K, V>;

  constructor(key: K, value: V, message?: TypeWording) {
    const members: Members = [toSchema(key), toSchema(value)];
    super();
    define(this, ["record", ...members, message], message, members);
  }

  protected read(input: unknown, ctx: Context): RecordOf<InferSchema<K>, InferSchema<V>> | Invalid {
    if (!isObject(input)) return ctx.expected("object", input);
    const [keys, values] = ctx.running.parts as Members;
    const { findings } = ctx;
    const output: Dictionary = {};
    let isValid = true;
    for (const key of Object.keys(input)) {
      let seen = findings.length;
      const name = key === "__proto__" ? key : ctx.child(keys, key, key);
      if (name === "__proto__") continue;
      for (; seen < findings.length; seen++) findings[seen]!.fault = ofKey(findings[seen]!.fault);
      const value = name === INVALID ? name : ctx.child(values, input[key], key);
      if (isInvalid(value)) isValid = false;
      else put(output, String(name), value);
    }
    return isValid ? (output as RecordOf<InferSchema<K>, InferSchema<V>>) : INVALID;
  }
}

/** An object used as a dictionary. */
export const record = <K extends SchemaDefinition<string>, V extends SchemaLike>(
  key: K,
  value: V,
  message?: TypeWording,
): RecordSchema<K, V> => new RecordSchema(key, value, message);
