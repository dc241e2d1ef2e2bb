// Every call of the user's code that may give a promise goes through here.
import type { Context } from "../context.js";
import { isThenable } from "../values.js";
import { awaiting } from "./pending.js";
import { runScript, type Work } from "./script.js";

/** Calls the user's code with a value. Gives its result, or a `Pending` if that is a promise. */
export function call(ctx: Context, callback: (value: never) => unknown, value: unknown): unknown {
  const result = callback(value as never);
  if (!isThenable(result)) return result;
  return ctx.waiting ? awaiting(ctx, result) : refusePromise(result);
}

/** The same for code that also gets the context. A promise that comes back as it was given is only a value. */
export function callWithContext(ctx: Context, callback: Work, value: unknown): unknown {
  if (ctx.waiting) return runScript(ctx, callback, value, true);
  const result = callback(value as never, ctx);
  return isThenable(result) && result !== value ? refusePromise(result) : result;
}

function refusePromise(promise: PromiseLike<unknown>): never {
  Promise.resolve(promise).catch(() => {});
  throw new TypeError("An async callback needs parseAsync");
}
