import type { Context } from "../core/context.js";
import type { Invalid, Issue } from "../core/issues.js";

/** Gives up on a body and unwinds to `report`. What it throws is no `Error`, so bad input costs no stack trace. */
export function refuse(message: string, code: string = "malformed", params?: Issue["params"]): never {
  throw [code, message, params];
}

/** Records a refusal on a parse, where it gets its path and its wording. Anything else thrown goes on. */
export function report(thrown: unknown, ctx: Context): Invalid {
  if (!Array.isArray(thrown)) throw thrown;
  return ctx.fail(...(thrown as Parameters<Context["fail"]>));
}
