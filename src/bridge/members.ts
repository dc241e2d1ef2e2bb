// What add-ons, `lazy` and `intersection` do first with a schema, so that they can see into the mini ones in it.
import { assert, cached, shown } from "../base/values.js";
import { type Definition, defOf, derive, isSchema, mapChildren, nodeAs } from "../core/definition.js";
import type { AnySchema, Node } from "../core/nodes.js";
import { fromMini, isMini } from "./convert.js";

/** The root's schema for one of either entry. Its members are left as they are. */
export function toRoot(schema: unknown): AnySchema {
  if (isMini(schema)) return fromMini(schema);
  assert(isSchema(schema), `Expected a schema of vetlet, such as v.object({ … }), not ${shown(schema)}`);
  return schema;
}

const holdsMini = ({ node }: Definition): boolean => node.kind === "standard" && isMini(node.source);

const opened = /* @__PURE__ */ new WeakMap<AnySchema, AnySchema>();
const nodes = /* @__PURE__ */ new WeakMap<Node, Node>();

/** A schema with each mini member written with the root. It is the same schema if it has none. A `lazy` opens its own target. */
export const withMembersOpen = (schema: AnySchema): AnySchema =>
  cached(opened, schema, () => {
    const def = defOf(schema);
    if (holdsMini(def)) return inPlaceOf(def);
    if (def.children.every((child) => withMembersOpen(child) === child)) return schema;
    // Annotated copies of a schema share its node, which is how JSON Schema knows them for one.
    return derive(schema, {
      node: cached(nodes, def.node, () => defOf(mapChildren(schema, withMembersOpen)).node),
    });
  });

/** The mini schema in a member, with what the root has chained on to the member. */
function inPlaceOf(def: Definition): AnySchema {
  const inner = withMembersOpen(toRoot(nodeAs<"standard">(def).source));
  const { steps, meta } = defOf(inner);
  return def.steps.length || def.meta
    ? derive(inner, { steps: [...steps, ...def.steps], meta: { ...meta, ...def.meta } })
    : inner;
}
