import type { InferInput, InferSchema } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { TypeWording } from "../base/messages.js";
import { assertList } from "../base/standard.js";
import { defineUnlessPresent, ownValue } from "../base/values.js";
import { readBuiltIn } from "../engine/built-in.js";
import { taggedUnionNode } from "../engine/readers/tagged-unions.js";
import type { Context } from "./context.js";
import { type SchemaLike, type SchemaOf, toSchema } from "./object.js";
import { Schema } from "./schema.js";

/** The object whose tag, a literal or an enum under `key`, the value has. */
export class DiscriminatedUnionSchema<S extends readonly SchemaLike[]> extends Schema<
  InferSchema<S[number]>,
  InferInput<S[number]>
> {
  /** For inference only; absent at run time. */
  declare readonly "~class": DiscriminatedUnionSchema<S>;
  /** The schema of each option. */
  declare readonly options: { readonly [K in keyof S]: SchemaOf<S[K]> };

  constructor(tagKey: keyof InferInput<S[number]> & (string | number), options: S, message?: TypeWording) {
    assertList(options, "discriminatedUnion", 0);
    const children = options.map(toSchema);
    super(taggedUnionNode(DiscriminatedUnionSchema, String(tagKey), children, message, ownValue));
    defineUnlessPresent(this, "options", [...children]);
  }

  protected read(input: unknown, ctx: Context): InferSchema<S[number]> | Invalid {
    return readBuiltIn(input, ctx);
  }
}

/**
 * The object whose tag under `key` the value has.
 * @example
 * const Click = v.object({ type: v.literal("click"), x: v.number() });
 * const Close = v.object({ type: v.literal("close") });
 * v.discriminatedUnion("type", [Click, Close]).parse({ type: "close" }); // => { type: "close" }
 */
export const discriminatedUnion = <const S extends readonly SchemaLike[]>(
  key: keyof InferInput<S[number]> & (string | number),
  options: S,
  message?: TypeWording,
): DiscriminatedUnionSchema<S> => new DiscriminatedUnionSchema(key, options, message);
