import { hasTag } from "../core/values.js";
import { type Context, type InferInput, type InferSchema, type Invalid, Schema, type SchemaLike } from "../index.js";
import { toSchema } from "../schemas/object.js";

// The tag rules out most values cheaply. The method, which throws on all but the real thing, rules out look-alikes.
function isReal(value: unknown, type: MapConstructor | SetConstructor): boolean {
  try {
    return hasTag(value, type.name) && typeof type.prototype.has.call(value, 0) === "boolean";
  } catch {
    return false;
  }
}

class MapSchema<T, Input> extends Schema<T, Input> {
  constructor(key: SchemaLike, value: SchemaLike) {
    super("map", MapSchema, [key, value].map(toSchema));
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    if (!isReal(input, Map)) return ctx.expected("Map", input);
    const [keys, values] = ctx.def.children;
    const entries = Array.from(input as Map<unknown, unknown>, ([key, value], index) => {
      // A path is JSON, so an entry whose key is not text goes by its position.
      const place = typeof key === "string" ? key : index;
      return [ctx.child(keys!, key, place), ctx.child(values!, value, place)] as const;
    });
    return new Map(entries) as T;
  }
}

class SetSchema<T, Input> extends Schema<T, Input> {
  constructor(item: SchemaLike) {
    super("set", SetSchema, [toSchema(item)]);
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    if (!isReal(input, Set)) return ctx.expected("Set", input);
    return new Set(
      Array.from(input as Set<unknown>, (item, index) => ctx.child(ctx.def.children[0]!, item, index)),
    ) as T;
  }
}

/** A `Map` with these keys and values. */
export const map = <K extends SchemaLike, V extends SchemaLike>(
  key: K,
  value: V,
): Schema<Map<InferSchema<K>, InferSchema<V>>, Map<InferInput<K>, InferInput<V>>> => new MapSchema(key, value);

/** A `Set` of `item`. */
export const set = <S extends SchemaLike>(item: S): Schema<Set<InferSchema<S>>, Set<InferInput<S>>> =>
  new SetSchema(item);
