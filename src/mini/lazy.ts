import type { InferInput, InferSchema } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { MapIndex, TypeWording } from "../base/messages.js";
import { readBuiltIn } from "../engine/built-in.js";
import { lazyNode } from "../engine/readers/lazy.js";
import type { Context } from "./context.js";
import { type SchemaLike, toSchema } from "./object.js";
import { Schema } from "./schema.js";

/** A schema that is looked up at the first parse, so that it can contain itself. */
export class LazySchema<S extends SchemaLike> extends Schema<InferSchema<S>, InferInput<S>> {
  /** For inference only; absent at run time. */
  declare readonly "~class": LazySchema<S>;

  constructor(resolve: () => S, message?: TypeWording | MapIndex) {
    super(lazyNode(LazySchema, () => toSchema(resolve()), message));
  }

  protected read(input: unknown, ctx: Context): InferSchema<S> | Invalid {
    return readBuiltIn(input, ctx);
  }
}

/**
 * A schema that is looked up at the first parse, for recursion.
 * @example
 * type Tree = { children: Tree[] };
 * const Tree: v.Schema<Tree> = v.object({ children: v.array(v.lazy(() => Tree)) });
 * Tree.parse({ children: [{ children: [] }] }); // => { children: [{ children: [] }] }
 */
export const lazy = <S extends SchemaLike>(resolve: () => S, message?: TypeWording | MapIndex): LazySchema<S> =>
  new LazySchema(resolve, message);
