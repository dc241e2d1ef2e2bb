import { outlineOf, type Tag, tagIn } from "../../../base/outline.js";
import { cached } from "../../../base/values.js";
import type { Definition } from "../../definition.js";

const tags = /* @__PURE__ */ new WeakMap<Definition, Tag | null>();

/** The tag of a union's option, if it has one. */
export const tagOf = (option: Definition): Tag | null =>
  cached(tags, option, () => tagIn(outlineOf(option.reader, option.node)));
