import type { InferInput, InferSchema, SchemaLike } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { MapIndex, TypeWording } from "../base/messages.js";
import { assertFunction } from "../base/values.js";
import type { Context } from "../core/context.js";
import { Schema } from "../core/schema.js";
import { readBuiltIn } from "../engine/built-in.js";
import { lazyNode } from "../engine/readers/lazy.js";
import { toSchema } from "./object.js";

/** A schema that is looked up at the first parse, so that it can contain itself. */
export class LazySchema<S extends SchemaLike> extends Schema<InferSchema<S>, InferInput<S>> {
  /** For inference only; absent at run time. */
  declare readonly "~class": LazySchema<S>;

  constructor(resolve: () => S, message?: TypeWording | MapIndex) {
    assertFunction(resolve, "lazy");
    super(lazyNode(LazySchema, () => toSchema(resolve()), message));
  }

  protected read(input: unknown, ctx: Context): InferSchema<S> | Invalid {
    return readBuiltIn(input, ctx);
  }
}
