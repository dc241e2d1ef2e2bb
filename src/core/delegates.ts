import type { AnySchema, Node } from "./nodes.js";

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
