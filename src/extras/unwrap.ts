import { assert } from "../base/values.js";
import type { TaggedInner } from "../core/wrapper-types.js";
import { defOf } from "../engine/definition.js";
import { assertRoot } from "../engine/structure.js";
import type { ArraySchema, Schema, SchemaLike, WrapperSchema } from "../index.js";
import type { SchemaOf } from "../schemas/object.js";

/** The schema inside `S`, or `never` if its type does not show one. */
export type InnerOf<S> =
  S extends WrapperSchema<infer Inner, unknown, unknown> ? (unknown extends Inner ? never : TaggedInner<Inner>) : never;

/** The schema of an array's items. */
export function unwrap<Item extends SchemaLike>(array: ArraySchema<Item>): SchemaOf<Item>;
/** What `optional`, `nullable`, `default` or `prefault` wraps. It takes off one layer. */
export function unwrap<S extends Schema<unknown>>(
  wrapper: S & ([InnerOf<S>] extends [never] ? never : unknown),
): InnerOf<S>;
export function unwrap(schema: Schema<unknown>): unknown {
  assertRoot(schema, "unwrap");
  const { kind, children } = defOf(schema).node;
  const canUnwrap =
    kind === "array" || kind === "optional" || kind === "nullable" || kind === "default" || kind === "prefault";
  assert(canUnwrap, "unwrap takes an array schema, or the result of optional, nullable, default or prefault");
  return children[0];
}
