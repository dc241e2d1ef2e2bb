import type { InferInput, InferSchema } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { TypeWording } from "../base/messages.js";
import { type Outline, outlineOf } from "../base/outline.js";
import { assertList } from "../base/standard.js";
import { assert, isObject, type Literal, offer } from "../base/values.js";
import { EnumSchema } from "./enum.js";
import { type SchemaLike, type SchemaOf, toSchema } from "./object.js";
import type { Context } from "./parse.js";
import { define, Schema } from "./schema.js";

interface TaggedData extends Outline {
  readonly key: string;
  readonly byTag: ReadonlyMap<Literal, Schema<unknown>>;
  /** The enum of all tags, which words the issue for a wrong one. */
  readonly anyTag: Schema<unknown>;
}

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
    const key = String(tagKey);
    const members = options.map(toSchema);
    const byTag = byTagOf(members, key);
    const data: TaggedData = {
      kind: "union",
      owner: DiscriminatedUnionSchema,
      children: members,
      key,
      byTag,
      anyTag: new EnumSchema([...byTag.keys()], message),
    };
    super();
    define(this, ["discriminatedUnion", key, members, message], message, data);
    offer(this, "options", [...members]);
  }

  protected read(input: unknown, ctx: Context): InferSchema<S[number]> | Invalid {
    if (!isObject(input)) return ctx.expected("object", input);
    const { key, byTag, anyTag } = ctx.running.parts as TaggedData;
    const tag = Object.hasOwn(input, key) ? input[key] : undefined;
    const option = byTag.get(tag as Literal);
    return (option ? ctx.child(option, input) : ctx.child(anyTag, tag, key)) as InferSchema<S[number]> | Invalid;
  }
}

function byTagOf(options: readonly Schema<unknown>[], key: string): Map<Literal, Schema<unknown>> {
  const byTag = new Map<Literal, Schema<unknown>>();
  let takingAbsence = 0;
  for (const option of options) {
    const tags = tagsOf(option, key);
    assert(tags, `Each option needs a tag: give it ${key}: v.literal(…)`);
    for (const tag of new Set(tags)) {
      if (tag === undefined) takingAbsence++;
      else assert(!byTag.has(tag), `Two options have the tag ${tag}: give each its own, or use union`);
      byTag.set(tag, option);
    }
  }
  // With several defaults, nothing says which one an absent tag means.
  if (takingAbsence > 1) byTag.delete(undefined);
  return byTag;
}

/** Goes through wrappers and unions to the field, and on through them to its values, if they can be listed. */
function tagsOf(schema: object | undefined, key: string): readonly Literal[] | undefined {
  const outline = schema && (outlineOf(schema) ?? ((schema as Schema<unknown>)["~mini"]?.parts as Outline | undefined));
  const { kind, children = [], keys, values } = outline ?? {};
  if (keys) return tagsOf(children[keys.indexOf(key)], key);
  if (!/union|optional|nullable|default|transform|pipe/i.test(`${kind}`)) return values;
  const lists = (kind === "pipe" ? children.slice(0, 1) : children).map((child) => tagsOf(child, key));
  if (kind === "nullable") lists.push([null]);
  if (kind === "optional" || kind === "default") lists.push([undefined]);
  return lists.every((list) => !!list) ? lists.flat() : undefined;
}

/** The object whose tag under `key` the value has. */
export const discriminatedUnion = <const S extends readonly SchemaLike[]>(
  key: keyof InferInput<S[number]> & (string | number),
  options: S,
  message?: TypeWording,
): DiscriminatedUnionSchema<S> => new DiscriminatedUnionSchema(key, options, message);
