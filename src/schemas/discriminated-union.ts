import type { Context } from "../core/context.js";
import type { InferInput, InferSchema, SchemaLike } from "../core/inference.js";
import type { Invalid } from "../core/issues.js";
import { Schema } from "../core/schema.js";
import { assert, type Dictionary, isObject, own } from "../core/values.js";
import { EnumSchema, type Literal } from "./enum.js";
import { type ObjectSchema, toSchema } from "./object.js";

/** A discriminated union's `data`: the tag's key, and the index of the option for each tag. */
export type Tags = readonly [key: string, options: ReadonlyMap<unknown, number>];

/** The option whose tag, a literal or an enum under `key`, the value has. */
export class DiscriminatedUnionSchema<S extends readonly SchemaLike[]> extends Schema<
  InferSchema<S[number]>,
  InferInput<S[number]>
> {
  constructor(key: keyof InferInput<S[number]> & string, options: S) {
    assert(options.length, "Expected a list");
    const children = options.map(toSchema);
    const tags = new Map<unknown, number>();
    children.forEach((option, index) => {
      for (const tag of new Set(tagsOf(option, key))) {
        assert(!tags.has(tag), `Two options have the tag ${tag}`);
        tags.set(tag, index);
      }
    });
    super("discriminatedUnion", DiscriminatedUnionSchema, children, [key, tags]);
  }

  protected read(input: unknown, ctx: Context): InferSchema<S[number]> | Invalid {
    const { children, data } = ctx.def;
    const key = (data as Tags)[0];
    const tags = (data as Tags)[1];
    // The option itself checks that this is an object, and that the tag is its own.
    const index = tags.get((input as Dictionary | undefined)?.[key]);
    if (index !== undefined) return ctx.child(children[index]!, input) as never;
    if (!isObject(input)) return ctx.expected("object", input);
    const anyTag = (ctx.def.plan ??= new EnumSchema([...tags.keys()] as Literal[])) as Schema<unknown>;
    return ctx.child(anyTag, own(input, key), key) as Invalid;
  }
}

// Goes through wrappers and unions to the field, and on through them to its values.
function tagsOf(schema: Schema<unknown> | undefined, key: string): Literal[] {
  const { kind, children, data } = schema?.["~def"] ?? {};
  if (kind === "enum") return data as Literal[];
  if (kind === "object") return tagsOf((schema as ObjectSchema).shape[key], key);
  assert(children?.length && !/array|tuple|record|catch/.test(kind!), `Expected a literal for ${key}`);
  const tags = (kind === "pipe" ? [children[0]] : children).flatMap((child) => tagsOf(child, key));
  return kind === "nullable"
    ? [...tags, null]
    : kind === "optional" || kind === "default"
      ? [...tags, undefined]
      : tags;
}
