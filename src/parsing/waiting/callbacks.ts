// The user's callbacks, as steps.
import { INVALID } from "../../base/issues.js";
import { isThenable } from "../../base/values.js";
import type { Callback } from "../../engine/context.js";
import type { ParseContext } from "../context.js";
import { earlierStep } from "./replay.js";
import type { Step } from "./steps.js";
import { endRun, enqueue, isBusy, stepForPromise, settleWith, suspend, takeOver } from "./tasks.js";

/** Calls the user's code once, however often the running reader is run. */
export function callAsStep(ctx: ParseContext, callback: Callback, value: unknown, withContext?: boolean): unknown {
  const parent = ctx._step!;
  const earlier = parent._task && earlierStep(parent, callback, ctx._def, value);
  if (earlier) return takeOver(ctx, parent._append(earlier));
  // No callback runs before the members that come before it have settled.
  if (parent._isBlocked) return INVALID;
  return (withContext ? callWithContext : call)(ctx, parent._add(callback, ctx._def, value));
}

function call(ctx: ParseContext, step: Step): unknown {
  if (isBusy(step._schedule)) return enqueue(ctx, step, call);
  const callback = step._key as (value: unknown) => unknown;
  const result = callback(step._input);
  if (isThenable(result)) return takeOver(ctx, settleWith(ctx, step, result));
  return endRun(ctx, step, result, ctx._findings.length, ctx._limit, call);
}

/** An async callback may use its context until it has settled, so each callback gets one of its own. */
function callWithContext(ctx: ParseContext, step: Step): unknown {
  if (isBusy(step._schedule)) return enqueue(ctx, step, callWithContext);
  const callback = step._key as (value: unknown, ctx: ParseContext) => unknown;
  const own = ctx._fork();
  own._step = step;
  const result = callback(step._input, own);
  // A promise that comes back as it was given is only a value.
  return isThenable(result) && result !== step._input
    ? concludeLater(ctx, step, own, stepForPromise(ctx, step, result))
    : conclude(ctx, step, own, result);
}

const concludeLater = (ctx: ParseContext, step: Step, own: ParseContext, result: Step): unknown =>
  suspend(ctx, step, (late) => conclude(late, step, own, result.value), [result]);

/** Takes over what a callback has found. If one of its `ctx.child` calls had to wait, it is called again. */
function conclude(ctx: ParseContext, step: Step, own: ParseContext, result: unknown): unknown {
  const { _step: outer, _limit: limit } = ctx;
  const start = ctx._findings.length;
  if (own._findings.length) takeOver(ctx, { value: result, _findings: own._findings });
  const value = endRun(ctx, step, result, start, limit, callWithContext);
  ctx._step = outer;
  return value;
}
