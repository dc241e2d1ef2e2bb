// How add-ons look into definitions, and make schemas from schemas.
import { needsRoot } from "../base/messages.js";
import { assert, describeArgument } from "../base/values.js";
import { type AnySchema, type Definition, defOf, derive, hasUsersRead, isSchema, targetOf } from "./definition.js";
import type { Node } from "./nodes.js";

/** Reports a value that is no schema of either entry. */
export function assertSchema(value: unknown): asserts value is AnySchema {
  assert(isSchema(value), `Expected a schema of vetlet, such as v.object({ … }), not ${describeArgument(value)}`);
}

/** Reports a value that is no schema of the root entry, to the function of this name. */
export function assertRoot(value: unknown, name: string): asserts value is AnySchema {
  assert(isSchema(value), `${name} takes a schema of vetlet, such as v.object({ … }), not ${describeArgument(value)}`);
  assert(!value["~mini"], needsRoot(name));
}

/** The node as far as add-ons may rely on it: a type whose `read` is overridden is just some subclass. */
export const nodeOf = (def: Definition): Node => (hasUsersRead(def) ? { kind: "subclass", children: [] } : def.node);

/** A copy of a schema with each schema directly inside it replaced. The target of a `lazy` is replaced when it is needed. */
export function mapChildren<S extends AnySchema>(
  schema: S,
  replace: (child: AnySchema, index: number) => AnySchema,
): S {
  const { node } = defOf(schema);
  if (node.kind === "lazy") {
    let target: AnySchema | undefined;
    return derive(schema, { node: { ...node, resolve: () => (target ??= replace(node.resolve(), 0)) } });
  }
  // `map` keeps the length, which is all that tells the kinds' lists of children apart.
  return derive(schema, { node: { ...node, children: node.children.map(replace) } as Node });
}

/** The schemas that are handed the very value that this one gets. It resolves a `lazy`. */
export function delegatesOf(node: Node): readonly AnySchema[] {
  switch (node.kind) {
    case "lazy":
      return [node.resolve()];
    case "pipe":
      return [node.children[0]];
    case "optional":
    case "nullable":
    case "default":
    case "prefault":
    case "catch":
    case "required":
    case "transform":
    case "union":
    case "discriminatedUnion":
    case "intersection":
    case "coerce":
    case "revive":
      return node.children;
    default:
      return [];
  }
}

/** A `lazy` may make a new schema at each level, and so never end. No more than this many are followed. */
export const MAX_LAZIES = 5000;

/** These definitions and all that are inside them. It resolves each `lazy`. */
export function reachable(roots: readonly Definition[]): Definition[] {
  const seen = new Set(roots);
  let lazies = 0;
  for (const def of seen) {
    if (def.node.kind === "lazy" && lazies++ < MAX_LAZIES) seen.add(targetOf(def));
    for (const member of def.members) seen.add(member);
  }
  return [...seen];
}
