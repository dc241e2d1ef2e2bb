import type { InferInput, InferSchema, SchemaLike } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { TypeWording } from "../base/messages.js";
import { assertList } from "../base/standard.js";
import { fieldOf, defineUnlessPresent } from "../base/values.js";
import type { Context } from "../core/context.js";
import { Schema } from "../core/schema.js";
import { readBuiltIn } from "../engine/built-in.js";
import { type Definition, hasUsersRead } from "../engine/definition.js";
import { taggedUnionNode } from "../engine/readers/tagged-unions.js";
import { findTags } from "../engine/readers/tags.js";
import { type SchemaOf, toSchema } from "./object.js";

/** The option whose tag, a literal or an enum under `key`, the value has. */
export class DiscriminatedUnionSchema<S extends readonly SchemaLike[]> extends Schema<
  InferSchema<S[number]>,
  InferInput<S[number]>
> {
  /** For inference only; absent at run time. */
  declare readonly "~class": DiscriminatedUnionSchema<S>;
  /** The schema of each option. */
  declare readonly options: { readonly [K in keyof S]: SchemaOf<S[K]> };

  constructor(tagKey: keyof InferInput<S[number]> & (string | number), options: S, message?: TypeWording) {
    assertList(options, "discriminatedUnion");
    const children = options.map(toSchema);
    super(taggedUnionNode(DiscriminatedUnionSchema, String(tagKey), children, message, fieldOf, findVisibleTags));
    defineUnlessPresent(this, "options", [...children]);
  }

  protected read(input: unknown, ctx: Context): InferSchema<S[number]> | Invalid {
    return readBuiltIn(input, ctx);
  }
}

const isMini = (def: Definition): boolean => "~mini" in def._instance;

/** An option from mini that has a `read` of its own, or no tag of its own, is tried in turn, as another library's is. */
const findVisibleTags: typeof findTags = (options, search) => {
  try {
    return findTags(options, { ...search, isOpaque: (def) => isMini(def) && hasUsersRead(def) });
  } catch {
    return findTags(options, { ...search, isOpaque: isMini });
  }
};
