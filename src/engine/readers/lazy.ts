import { maxDepthOf } from "../../base/options.js";
import { once } from "../context.js";
import { type AnySchema, type Definition, targetOf } from "../definition.js";
import { adoptOutcome, report } from "../findings.js";
import type { GivenWording, Node, Reader, SchemaClass } from "../nodes.js";
import { nextLevel, isStackLow, TOO_DEEP, TOP } from "../recursion/depth.js";
import { visitMemoized } from "../recursion/memo.js";
import { noteBuilt } from "../recursion/scope.js";
import { visit } from "../visit.js";

/** The target of a `lazy`, if a parse has reached it. */
export const knownTargetOf = (def: Definition): Definition | undefined => def._plan as Definition | undefined;

const readLazy: Reader = (input, ctx, def) => {
  const level = ctx._level ?? TOP;
  if (!(level._depth < maxDepthOf(ctx._options)) || isStackLow(level)) return report(ctx, TOO_DEEP);
  const target = (def._plan ??= targetOf(def)) as Definition;
  ctx._note ??= noteBuilt;
  ctx._level = nextLevel(level);
  const mayBeReadTwice = ctx._scope && typeof input === "object" && input;
  const value = mayBeReadTwice
    ? adoptOutcome(ctx, once(ctx, visitMemoized, { target, input }))
    : visit(ctx, target, input);
  ctx._level = level;
  return value;
};

/** A schema that `resolve` gives at the first parse, so that it can contain itself. */
export function lazyNode(owner: SchemaClass, resolve: () => AnySchema, wording: GivenWording): Node {
  let target: AnySchema | undefined;
  return {
    kind: "lazy",
    _owner: owner,
    children: [],
    _wording: wording,
    _read: readLazy,
    resolve: () => (target ??= resolve()),
  };
}
