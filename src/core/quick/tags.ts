import type { Definition } from "../definition.js";
import { outlineOf, type Tag, tagIn } from "../outline.js";
import { cached } from "../values.js";

const tags = /* @__PURE__ */ new WeakMap<Definition, Tag | null>();

/** The tag of a union's option, if it has one. */
export const tagOf = (option: Definition): Tag | null =>
  cached(tags, option, () => tagIn(outlineOf(option.reader, option.node)));
