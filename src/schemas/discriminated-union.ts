import type { InferInput, InferSchema, SchemaLike } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import { toWording, type TypeWording } from "../base/messages.js";
import { assertList } from "../base/standard.js";
import { cached, type Dictionary, fieldOf, isObject, type Literal, offer } from "../base/values.js";
import { type Definition, defOf, nodeAs } from "../core/definition.js";
import type { Tags } from "../core/nodes.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { quickTagged } from "../core/reading/quick/unions.js";
import { visit } from "../core/reading/run.js";
import { isInScript, step } from "../core/reading/waiting/script.js";
import { asGiven } from "../core/reading/waiting/snapshots.js";
import { EnumSchema } from "./enum.js";
import { type SchemaOf, toSchema } from "./object.js";
import { readOptions, searchOf } from "./parts/union-options.js";
import { findTags } from "./parts/union-tags.js";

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
    const key = String(tagKey);
    const children = options.map(toSchema);
    // A mistake is reported now, unless a lazy option puts that off until the first parse.
    let known = findTags(children, key, false);
    const tags = (): Tags => (known ??= findTags(children, key, true)!);
    const wording = toWording(message);
    super({
      kind: "discriminatedUnion",
      owner: DiscriminatedUnionSchema,
      children,
      wording,
      quick: quickTagged,
      key,
      tags,
    });
    offer(this, "options", [...children]);
  }

  protected read(input: unknown, ctx: Context): InferSchema<S[number]> | Invalid {
    return (isInScript(ctx) ? step(ctx, readTagged, input) : readTagged(input, ctx)) as
      InferSchema<S[number]> | Invalid;
  }
}

/** For each union, the enum of all its tags, which words the issue for a wrong one. */
const tagSchemas = /* @__PURE__ */ new WeakMap<Definition, Definition>();

function readTagged(input: unknown, ctx: Context): unknown {
  const { def } = ctx;
  const { key, tags, wording } = nodeAs<"discriminatedUnion">(def);
  const { indexOf, unseen } = tags();
  const tag = isObject(input) ? fieldOf(asGiven(ctx, input) as Dictionary, key) : undefined;
  // An option that takes an absent tag may take more than objects.
  const index = indexOf.get(tag as Literal);
  if (index !== undefined) return visit(ctx, def.members[index]!, input);
  if (!isObject(input)) return ctx.expected("object", input);
  if (unseen.length)
    return readOptions(
      input,
      ctx,
      searchOf(
        ctx,
        def.members.filter((_, at) => unseen.includes(at)),
      ),
    );
  const anyTag = cached(tagSchemas, def, () => defOf(new EnumSchema([...indexOf.keys()], wording)));
  return visit(ctx, anyTag, tag, key);
}
