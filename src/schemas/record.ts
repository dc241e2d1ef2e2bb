import { type Context, isFull } from "../core/context.js";
import type { InferInput, InferSchema, SchemaDefinition, SchemaLike } from "../core/inference.js";
import { INVALID, type Invalid } from "../core/issues.js";
import { Schema } from "../core/schema.js";
import { isObject } from "../core/values.js";
import { toSchema } from "./object.js";

// A record over all strings, or over a branded string, already says that any key may be missing.
type Keyed<K, V> =
  Record<never, never> extends Record<K & string, V> ? Record<K & string, V> : { [P in K & string]?: V };

/** An object used as a dictionary. A `__proto__` key is dropped. */
export class RecordSchema<K extends SchemaDefinition<string>, V extends SchemaLike> extends Schema<
  Keyed<InferSchema<K>, InferSchema<V>>,
  Keyed<InferInput<K>, InferInput<V>>
> {
  constructor(key: K, value: V) {
    super("record", RecordSchema, [key, value].map(toSchema));
  }

  protected read(input: unknown, ctx: Context): Keyed<InferSchema<K>, InferSchema<V>> | Invalid {
    if (!isObject(input)) return ctx.expected("object", input);
    const [keySchema, valueSchema] = ctx.def.children as [Schema<string>, Schema<unknown>];
    const keys = Object.keys(input);
    // Made at the first change. An instance is always copied, or the result would show what it inherits.
    let entries: [string, unknown][] | undefined = Object.getPrototypeOf(input) === Object.prototype ? undefined : [];
    keys.every((key, index) => {
      const name = key === "__proto__" ? key : ctx.child(keySchema, key, key);
      const dropped = name === INVALID || name === "__proto__";
      const value = dropped || ctx.child(valueSchema, input[key], key);
      if (dropped || name !== key || !Object.is(value, input[key])) entries ??= Object.entries(input).slice(0, index);
      if (!dropped) entries?.push([name, value]);
      return !isFull(ctx);
    });
    return (entries ? Object.fromEntries(entries) : input) as never;
  }
}
