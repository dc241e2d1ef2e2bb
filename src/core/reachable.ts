import { type Definition, defOf } from "./definition.js";

/** A `lazy` may make a new schema at each level, and so never end. No more than this many are followed. */
export const MAX_LAZIES = 5000;

/** These definitions and all that are inside them. It resolves each `lazy`. */
export function reachable(roots: readonly Definition[]): Definition[] {
  const seen = new Set(roots);
  let lazies = 0;
  for (const { node, members } of seen) {
    if (node.kind === "lazy" && lazies++ < MAX_LAZIES) seen.add(defOf(node.resolve()));
    for (const member of members) seen.add(member);
  }
  return [...seen];
}
