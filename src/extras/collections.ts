import { type MapIndex, toWording, type TypeMessage } from "../core/messages.js";
import { visit } from "../core/run.js";
import { trailOf } from "../core/sharing.js";
import { hasTag } from "../core/values.js";
import { type Members, readMembers } from "../core/waiting/members.js";
import { asGiven } from "../core/waiting/snapshots.js";
import { detached } from "../core/waiting/trail.js";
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

/** Reads `count` members, and gives what `make` makes of their results. */
function readCollection(
  ctx: Context,
  input: unknown,
  count: number,
  readAt: Members["readAt"],
  make: (results: unknown[]) => object,
): unknown {
  const results: unknown[] = [];
  function end(own: Context): object {
    const collection = make(results);
    trailOf(own)?.note(collection, () => make(results.map((result) => detached(own, result))));
    return collection;
  }
  return readMembers(ctx, ctx.findings.length, { input, count, results, readAt, end });
}

class MapSchema<T, Input> extends Schema<T, Input> {
  constructor(key: SchemaLike, value: SchemaLike, message?: TypeMessage) {
    super({ kind: "map", owner: MapSchema, children: [toSchema(key), toSchema(value)], wording: toWording(message) });
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    if (!isCollection<Map<unknown, unknown>>(input, "Map")) return ctx.expected("Map", input);
    const { members } = ctx.def;
    const entries = [...(asGiven(ctx, input) as typeof input)];
    // A key and its value are two members in a row.
    function readAt(own: Context, index: number): unknown {
      const [position, side] = [index >> 1, index % 2];
      const entry = entries[position]!;
      // A path is JSON, so an entry whose key is not text goes by its position.
      return visit(own, members[side]!, entry[side], typeof entry[0] === "string" ? entry[0] : position);
    }
    const toMap = (results: unknown[]): object =>
      new Map(entries.map((_, at) => [results[at * 2], results[at * 2 + 1]]));
    return readCollection(ctx, input, entries.length * 2, readAt, toMap) as T | Invalid;
  }
}

class SetSchema<T, Input> extends Schema<T, Input> {
  constructor(item: SchemaLike, message?: TypeMessage | MapIndex) {
    super({ kind: "set", owner: SetSchema, children: [toSchema(item)], wording: toWording(message) });
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    if (!isCollection<Set<unknown>>(input, "Set")) return ctx.expected("Set", input);
    const { members } = ctx.def;
    const items = [...(asGiven(ctx, input) as typeof input)];
    const readAt = (own: Context, index: number): unknown => visit(own, members[0]!, items[index], index);
    return readCollection(ctx, input, items.length, readAt, (results) => new Set(results)) as T | Invalid;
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
