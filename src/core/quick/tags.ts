import { type Definition, defOf, nodeOf } from "../definition.js";
import { cached, isPlain, type Literal } from "../values.js";

/** A field that must hold one of a few values. */
export interface Tag {
  readonly key: string;
  readonly values: readonly Literal[];
}

const tags = /* @__PURE__ */ new WeakMap<Definition, Tag | null>();

/** The first literal or enum field of an option that is an object, or a `lazy` one. */
export const tagOf = (option: Definition): Tag | null =>
  cached(tags, option, () => {
    const outer = nodeOf(option);
    const node = outer.kind === "lazy" ? nodeOf(defOf(outer.resolve())) : outer;
    if (node.kind !== "object") return null;
    for (const [index, key] of node.keys.entries()) {
      const field = nodeOf(defOf(node.children[index]!));
      if (field.kind === "enum" && !field.values.includes(undefined)) return { key, values: field.values };
    }
    return null;
  });

/** Whether an option's tag shows at a glance that the input is not for it. */
export const isRuledOut = (tag: Tag | null, input: unknown): boolean =>
  !!tag && isPlain(input) && !tag.values.includes(input[tag.key] as Literal);
