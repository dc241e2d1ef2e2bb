import { type MapIndex, toWording, type TypeWording } from "../base/messages.js";
import { hasTag } from "../base/values.js";
import { visit } from "../core/reading/run.js";
import { trailOf } from "../core/reading/sharing.js";
import { endWith } from "../core/reading/waiting/pending.js";
import { asGiven } from "../core/reading/waiting/snapshots.js";
import { detached, note } from "../core/reading/waiting/trail.js";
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

/** Gives what `make` makes of the members' results. `start` is the number of findings before theirs. */
const collect = (ctx: Context, start: number, results: unknown[], make: (results: unknown[]) => object): unknown =>
  endWith(ctx, start, results, (own) => {
    const collection = make(results);
    note(trailOf(own), collection, () => make(results.map((result) => detached(own, result))));
    return collection;
  });

class MapSchema<T, Input> extends Schema<T, Input> {
  constructor(key: SchemaLike, value: SchemaLike, message?: TypeWording) {
    super({ kind: "map", owner: MapSchema, children: [toSchema(key), toSchema(value)], wording: toWording(message) });
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    if (!isCollection<Map<unknown, unknown>>(input, "Map")) return ctx.expected("Map", input);
    const { members } = ctx.def;
    const entries = [...(asGiven(ctx, input) as typeof input)];
    const start = ctx.findings.length;
    // A path is JSON, so an entry whose key is not text goes by its position.
    const results = entries.flatMap((entry, at) =>
      entry.map((part, side) => visit(ctx, members[side]!, part, typeof entry[0] === "string" ? entry[0] : at)),
    );
    const toMap = (parts: unknown[]): object => new Map(entries.map((_, at) => [parts[at * 2], parts[at * 2 + 1]]));
    return collect(ctx, start, results, toMap) as T | Invalid;
  }
}

class SetSchema<T, Input> extends Schema<T, Input> {
  constructor(item: SchemaLike, message?: TypeWording | MapIndex) {
    super({ kind: "set", owner: SetSchema, children: [toSchema(item)], wording: toWording(message) });
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    if (!isCollection<Set<unknown>>(input, "Set")) return ctx.expected("Set", input);
    const { members } = ctx.def;
    const items = [...(asGiven(ctx, input) as typeof input)];
    const start = ctx.findings.length;
    const results = items.map((item, index) => visit(ctx, members[0]!, item, index));
    return collect(ctx, start, results, (parts) => new Set(parts)) as T | Invalid;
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
