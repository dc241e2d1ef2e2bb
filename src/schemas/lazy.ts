import { type Context, record } from "../core/context.js";
import type { InferInput, InferSchema, SchemaLike } from "../core/inference.js";
import type { Invalid } from "../core/issues.js";
import { FATAL, type Fault, graft } from "../core/log.js";
import { Schema } from "../core/schema.js";
import { assert } from "../core/values.js";
import { toSchema } from "./object.js";

/** The issue for input that is nested past a limit. */
export const TOO_DEEP: Fault = { code: "too_deep", message: "Must not be nested so deeply" };

/** A lazy schema's `data`. */
export type Resolve = () => Schema<unknown>;

/** A schema that is looked up at the first parse, so that it can contain itself. */
export class LazySchema<S extends SchemaLike> extends Schema<InferSchema<S>, InferInput<S>> {
  constructor(resolve: () => S) {
    assert(typeof resolve === "function", "Expected a function");
    let target: Schema<unknown> | undefined;
    super("lazy", LazySchema, [], () => (target ??= toSchema(resolve())));
  }

  protected read(input: unknown, ctx: Context): InferSchema<S> | Invalid {
    const { log, depth } = ctx;
    if (!(depth < ctx.maxDepth) || isStackLow(ctx)) return record(ctx, TOO_DEEP, FATAL);

    // Each option of a recursive union would parse the same subtree again, doubling the work at every level.
    const memo =
      ctx.trying && typeof input === "object"
        ? ((ctx.memo ??= new Map()).get(this) ?? ctx.memo.set(this, new Map()).get(this))
        : undefined;
    const known = memo?.get(input);
    if (known) {
      if (known[1] !== known[2]) ctx.log = graft(log, known[1], known[2]);
      return known[0];
    }

    ctx.depth++;
    const value = ctx.child((ctx.def.data as Resolve)(), input);
    ctx.depth = depth;
    memo?.set(input, [value, log, ctx.log]);
    return value as InferSchema<S> | Invalid;
  }
}

const HEADROOM = /* @__PURE__ */ Array<undefined>(12_000);

// With many schemas in each level, the stack can run out before `maxDepth` does. Catching that is not enough:
// Node aborts if it happens while a regular expression is compiled. So a deep parse asks for 96 kB ahead of
// time, by passing that many arguments. As this takes microseconds, it does so only every fourth level down.
function isStackLow(ctx: Context): boolean {
  const { depth } = ctx;
  ctx.probed = Math.min(ctx.probed, depth);
  if (depth < 16 || depth < ctx.probed + 4) return false;
  ctx.probed = depth;
  try {
    return Reflect.apply(Boolean, undefined, HEADROOM);
  } catch {
    return true;
  }
}
