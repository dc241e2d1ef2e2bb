import type { InferInput, InferSchema, SchemaLike } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import { type MapIndex, toWording, type TypeWording } from "../base/messages.js";
import { assertFunction } from "../base/values.js";
import { withMembersOpen } from "../bridge/members.js";
import { nodeAs, targetOf } from "../core/definition.js";
import type { AnySchema } from "../core/nodes.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { record, TOO_DEEP } from "../core/reading/findings.js";
import { quickLazy } from "../core/reading/quick/lazy.js";
import { deeper, isStackLow } from "../core/reading/recursion/depth.js";
import { recall } from "../core/reading/recursion/memo.js";
import { visit } from "../core/reading/run.js";
import { COPIED } from "../core/reading/sharing.js";
import { holdBack, noteDescent } from "../core/reading/waiting/descent.js";
import { isPending } from "../core/reading/waiting/pending.js";
import { isInScript, step } from "../core/reading/waiting/script.js";
import { toSchema } from "./object.js";

/** A schema that is looked up at the first parse, so that it can contain itself. */
export class LazySchema<S extends SchemaLike> extends Schema<InferSchema<S>, InferInput<S>> {
  /** For inference only; absent at run time. */
  declare readonly "~class": LazySchema<S>;

  constructor(resolve: () => S, message?: TypeWording | MapIndex) {
    assertFunction(resolve, "lazy");
    let given: AnySchema | undefined;
    let target: AnySchema | undefined;
    // A mini schema would start a parse of its own at each level, which knows neither the depth nor the memo.
    const open = (): AnySchema => (target ??= withMembersOpen((given = toSchema(resolve()))));
    super({
      kind: "lazy",
      owner: LazySchema,
      children: [],
      wording: toWording(message),
      quick: quickLazy,
      resolve: open,
      copies: () => open() !== given,
    });
  }

  protected read(input: unknown, ctx: Context): InferSchema<S> | Invalid {
    return (isInScript(ctx) ? step(ctx, descend, input) : descend(input, ctx)) as InferSchema<S> | Invalid;
  }
}

/** Reads with the target, one level down. */
function descend(input: unknown, ctx: Context): unknown {
  const { recursion, sharing } = ctx;
  if (!(recursion.depth < recursion.maxDepth)) return record(ctx, TOO_DEEP);
  const target = targetOf(ctx.def);
  let value = ctx.waiting && holdBack(ctx, target, input, descend);
  if (value) return value;
  if (isStackLow(recursion)) return record(ctx, TOO_DEEP);
  if (nodeAs<"lazy">(ctx.def).copies()) ctx.sharing ||= COPIED;
  if (recursion.scope && typeof input === "object" && input) value = recall(ctx, target, input);
  else {
    ctx.recursion = deeper(recursion, recursion.scope);
    value = visit(ctx, target, input);
    ctx.recursion = recursion;
  }
  ctx.sharing = sharing;
  if (isPending(ctx, value)) noteDescent(ctx, target, input, value);
  return value;
}
