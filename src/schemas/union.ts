import type { InferInput, InferSchema, SchemaLike } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { MapIndex, TypeWording } from "../base/messages.js";
import { assertList } from "../base/standard.js";
import type { Context } from "../core/context.js";
import { Schema } from "../core/schema.js";
import { readBuiltIn } from "../engine/built-in.js";
import { unionNode } from "../engine/readers/unions.js";
import { toSchema } from "./object.js";

/** The first option that accepts the value. */
export class UnionSchema<S extends readonly SchemaLike[]> extends Schema<
  InferSchema<S[number]>,
  InferInput<S[number]>
> {
  /** For inference only; absent at run time. */
  declare readonly "~class": UnionSchema<S>;

  constructor(options: S, message?: TypeWording | MapIndex) {
    assertList(options, "union");
    super(unionNode(UnionSchema, options.map(toSchema), message));
  }

  protected read(input: unknown, ctx: Context): InferSchema<S[number]> | Invalid {
    return readBuiltIn(input, ctx);
  }
}
