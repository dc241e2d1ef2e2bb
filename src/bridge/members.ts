// What add-ons do first with a schema, so that they can see into the mini ones in it.
import { type Definition, defOf, derive, isSchema, mapChildren, nodeAs } from "../core/definition.js";
import type { AnySchema, Node, NodeOf, Tags } from "../core/nodes.js";
import { reachable } from "../core/reachable.js";
import { assert, cached } from "../core/values.js";
import { findTags } from "../schemas/parts/union-tags.js";
import { fromMini, isMini } from "./convert.js";

/** The root's schema for one of either entry. Its members are left as they are. */
export function toRoot(schema: unknown): AnySchema {
  if (isMini(schema)) return fromMini(schema);
  assert(isSchema(schema), "Expected a schema");
  return schema;
}

const holdsMini = ({ node }: Definition): boolean => node.kind === "standard" && isMini(node.source);

const opened = /* @__PURE__ */ new WeakMap<AnySchema, AnySchema>();
const nodes = /* @__PURE__ */ new WeakMap<Node, Node>();

/** A schema with each mini member written with the root. It resolves no `lazy`, and so has to copy each. */
export const withMembersOpen = (schema: AnySchema): AnySchema =>
  cached(opened, schema, () => {
    const def = defOf(schema);
    if (holdsMini(def)) return inPlaceOf(def);
    if (def.node.kind !== "lazy" && def.children.every((child) => withMembersOpen(child) === child)) return schema;
    // Annotated copies of a schema share its node, which is how JSON Schema knows them for one.
    return derive(schema, {
      node: cached(nodes, def.node, () => withTags(defOf(mapChildren(schema, withMembersOpen)).node)),
    });
  });

/** The same, but the schema itself if it has no mini member. This resolves each `lazy` in it. */
export const openIfNeeded = (schema: AnySchema): AnySchema =>
  reachable([defOf(schema)]).some(holdsMini) ? withMembersOpen(schema) : schema;

/** The mini schema in a member, with what the root has chained on to the member. */
function inPlaceOf(def: Definition): AnySchema {
  const inner = withMembersOpen(toRoot(nodeAs<"standard">(def).source));
  const { steps, meta } = defOf(inner);
  return def.steps.length || def.meta
    ? derive(inner, { steps: [...steps, ...def.steps], meta: { ...meta, ...def.meta } })
    : inner;
}

/** A discriminated union can now see the tags of its mini options. */
function withTags(node: Node): Node {
  if (node.kind !== "discriminatedUnion") return node;
  let known: Tags | undefined;
  function find(union: NodeOf<"discriminatedUnion">): Tags {
    try {
      return findTags(union.children, union.key, true)!;
    } catch {
      // Unseen, a mini option did not need a tag of its own. It is then tried in turn, as it was.
      return union.tags();
    }
  }
  return { ...node, tags: () => (known ??= find(node)) };
}
