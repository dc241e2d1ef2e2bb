import { type MapIndex, toWording, type TypeMessage } from "../core/messages.js";
import { hasTag } from "../core/values.js";
import { remember } from "../core/waiting/tasks.js";
import { type Context, type InferInput, type InferSchema, type Invalid, Schema, type SchemaLike } from "../index.js";
import { toSchema } from "../schemas/object.js";

// The tag rules out most values cheaply. The method throws on a look-alike, yet works through a reactive proxy.
function isCollection<C extends Map<unknown, unknown> | Set<unknown>>(value: unknown, tag: string): value is C {
  try {
    return hasTag(value, tag) && typeof (value as C).has(0) === "boolean" && Symbol.iterator in (value as C);
  } catch {
    return false;
  }
}

const listed = <T>(items: Iterable<T>): T[] => [...items];

class MapSchema<T, Input> extends Schema<T, Input> {
  constructor(key: SchemaLike, value: SchemaLike, message?: TypeMessage) {
    super({ kind: "map", owner: MapSchema, children: [toSchema(key), toSchema(value)], wording: toWording(message) });
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    if (!isCollection<Map<unknown, unknown>>(input, "Map")) return ctx.expected("Map", input);
    const [keys, values] = ctx.def.children;
    const entries = remember(ctx, listed, input).map(([key, value], index) => {
      // A path is JSON, so an entry whose key is not text goes by its position.
      const place = typeof key === "string" ? key : index;
      return [ctx.child(keys!, key, place), ctx.child(values!, value, place)] as const;
    });
    return new Map(entries) as T;
  }
}

class SetSchema<T, Input> extends Schema<T, Input> {
  constructor(item: SchemaLike, message?: TypeMessage | MapIndex) {
    super({ kind: "set", owner: SetSchema, children: [toSchema(item)], wording: toWording(message) });
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    if (!isCollection<Set<unknown>>(input, "Set")) return ctx.expected("Set", input);
    const items = remember(ctx, listed, input);
    return new Set(items.map((item, index) => ctx.child(ctx.def.children[0]!, item, index))) as T;
  }
}

/** A `Map` with these keys and values. */
export const map = <K extends SchemaLike, V extends SchemaLike>(
  key: K,
  value: V,
  message?: TypeMessage,
): Schema<Map<InferSchema<K>, InferSchema<V>>, Map<InferInput<K>, InferInput<V>>> => new MapSchema(key, value, message);

/** A `Set` of `item`. */
export const set = <S extends SchemaLike>(
  item: S,
  message?: TypeMessage | MapIndex,
): Schema<Set<InferSchema<S>>, Set<InferInput<S>>> => new SetSchema(item, message);
