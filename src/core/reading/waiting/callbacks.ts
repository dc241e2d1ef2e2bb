// Every call of the user's code that may give a promise goes through here.
import { isThenable } from "../../../base/values.js";
import type { Context } from "../context.js";
import { adopt } from "../findings.js";
import { awaiting, enqueue, isBusy, outcomeOf, type Pending } from "./pending.js";
import { endRun, runScript, type Work } from "./script.js";

/** Calls the user's code with a value. Gives its result, or a `Pending` if that is a promise. */
export function call(ctx: Context, callback: (value: never) => unknown, value: unknown): unknown {
  if (isBusy(ctx)) return inTurn(ctx, call, callback, value);
  const logged = ctx.log?.take(ctx, "answer");
  const result = logged ? logged.value : callback(value as never);
  if (!isThenable(result)) return result;
  return ctx.waiting ? awaiting(ctx, result) : refusePromise(result);
}

/** The same for code that also gets the context. A promise that comes back as it was given is only a value. */
export function callWithContext(ctx: Context, callback: Work, value: unknown): unknown {
  if (isBusy(ctx)) return inTurn(ctx, callWithContext, callback, value);
  const { log, waiting } = ctx;
  const logged = log?.take(ctx, "answer");
  if (logged && logged !== log!.unfinished) return logged.value;
  if (waiting)
    return logged ? endRun(ctx, log!.own!, logged.value, callback, value, true) : runScript(ctx, callback, value, true);
  const result = logged ? adopt(ctx, outcomeOf(log!.own!, logged.value)) : callback(value as never, ctx);
  return isThenable(result) && result !== value ? refusePromise(result) : result;
}

const inTurn = <Callback>(
  ctx: Context,
  way: (ctx: Context, callback: Callback, value: unknown) => unknown,
  callback: Callback,
  value: unknown,
): Pending => enqueue(ctx, (late) => way(late, callback, value));

function refusePromise(promise: PromiseLike<unknown>): never {
  Promise.resolve(promise).catch(() => {});
  throw new TypeError("An async callback needs parseAsync");
}
