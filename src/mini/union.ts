import type { InferInput, InferSchema } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { MapIndex, TypeWording } from "../base/messages.js";
import { assertList } from "../base/standard.js";
import { readBuiltIn } from "../engine/built-in.js";
import { unionNode } from "../engine/readers/unions.js";
import type { Context } from "./context.js";
import { type SchemaLike, toSchema } from "./object.js";
import { Schema } from "./schema.js";

/** The first option that accepts the value. */
export class UnionSchema<S extends readonly SchemaLike[]> extends Schema<
  InferSchema<S[number]>,
  InferInput<S[number]>
> {
  /** For inference only; absent at run time. */
  declare readonly "~class": UnionSchema<S>;

  constructor(options: S, message?: TypeWording | MapIndex) {
    assertList(options, "union", 0);
    super(unionNode(UnionSchema, options.map(toSchema), message));
  }

  protected read(input: unknown, ctx: Context): InferSchema<S[number]> | Invalid {
    return readBuiltIn(input, ctx);
  }
}

/**
 * The first option that accepts the value.
 * @example
 * v.union([v.string(), v.number()]).parse(7); // => 7
 */
export const union = <const S extends readonly SchemaLike[]>(
  options: S,
  message?: TypeWording | MapIndex,
): UnionSchema<S> => new UnionSchema(options, message);
