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
    if (!(depth > 0)) return record(ctx, TOO_DEEP, FATAL);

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

    try {
      ctx.depth--;
      const value = ctx.child((ctx.def.data as Resolve)(), input);
      ctx.depth = depth;
      memo?.set(input, [value, log, ctx.log]);
      return value as InferSchema<S> | Invalid;
    } catch (error) {
      // With many schemas in each level, the stack can run out before `maxDepth` does.
      // Each engine has its own words for that, and V8 has others when it happens inside a regular expression.
      if (!/call stack size|much recursion|Stack overflow/.test((error as Error | undefined)?.message ?? ""))
        throw error;
      ctx.log = log;
      return record(ctx, TOO_DEEP, FATAL);
    }
  }
}
