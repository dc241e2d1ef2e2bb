import type { MapIndex, TypeWording } from "../base/messages.js";
import { hasTag } from "../base/values.js";
import { readBuiltIn } from "../engine/built-in.js";
import { recordResult } from "../engine/context.js";
import type { Reader } from "../engine/nodes.js";
import { visit } from "../engine/visit.js";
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

const readMap: Reader = (input, ctx, { members }) => {
  if (!isCollection<Map<unknown, unknown>>(input, "Map")) return ctx.expected("Map", input);
  // A path is JSON, so an entry whose key is not text goes by its position.
  const entries = [...input].map((entry, at) =>
    entry.map((part, side) => visit(ctx, members[side]!, part, typeof entry[0] === "string" ? entry[0] : at)),
  );
  return recordResult(ctx, new Map(entries as [unknown, unknown][]));
};

class MapSchema<T, Input> extends Schema<T, Input> {
  constructor(key: SchemaLike, value: SchemaLike, wording?: TypeWording) {
    super({
      kind: "map",
      _owner: MapSchema,
      children: [toSchema(key), toSchema(value)],
      _wording: wording,
      _read: readMap,
    });
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return readBuiltIn(input, ctx);
  }
}

const readSet: Reader = (input, ctx, { members }) =>
  isCollection<Set<unknown>>(input, "Set")
    ? recordResult(ctx, new Set([...input].map((item, index) => visit(ctx, members[0]!, item, index))))
    : ctx.expected("Set", input);

class SetSchema<T, Input> extends Schema<T, Input> {
  constructor(item: SchemaLike, wording?: TypeWording | MapIndex) {
    super({ kind: "set", _owner: SetSchema, children: [toSchema(item)], _wording: wording, _read: readSet });
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return readBuiltIn(input, ctx);
  }
}

/** A `Map` with these keys and values. */
export const map = <K extends SchemaLike, V extends SchemaLike>(
  key: K,
  value: V,
  message?: TypeWording,
): Schema<Map<InferSchema<K>, InferSchema<V>>, Map<InferInput<K>, InferInput<V>>> => new MapSchema(key, value, message);

/** A `Set` of `item`. */
export const set = <S extends SchemaLike>(
  item: S,
  message?: TypeWording | MapIndex,
): Schema<Set<InferSchema<S>>, Set<InferInput<S>>> => new SetSchema(item, message);
