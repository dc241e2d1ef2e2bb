import type { InferInput, InferSchema, SchemaLike } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import { type MapIndex, toWording, type TypeWording } from "../base/messages.js";
import { assertList } from "../base/standard.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { quickUnion } from "../core/reading/quick/unions.js";
import { isInScript, step } from "../core/reading/waiting/script.js";
import { toSchema } from "./object.js";
import { readOptions } from "./parts/union-options.js";

/** The first option that accepts the value. */
export class UnionSchema<S extends readonly SchemaLike[]> extends Schema<
  InferSchema<S[number]>,
  InferInput<S[number]>
> {
  /** For inference only; absent at run time. */
  declare readonly "~class": UnionSchema<S>;

  constructor(options: S, message?: TypeWording | MapIndex) {
    assertList(options, "union");
    super({
      kind: "union",
      owner: UnionSchema,
      children: options.map(toSchema),
      wording: toWording(message),
      quick: quickUnion,
    });
  }

  protected read(input: unknown, ctx: Context): InferSchema<S[number]> | Invalid {
    return (isInScript(ctx) ? step(ctx, readOptions, input) : readOptions(input, ctx)) as
      InferSchema<S[number]> | Invalid;
  }
}
