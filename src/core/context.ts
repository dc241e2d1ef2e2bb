import type { Definition } from "./definition.js";
import { INVALID, type Invalid, type Issue } from "./issues.js";
import { append, EMPTY, type Fault, graft, type Log } from "./log.js";
import type { Schema } from "./schema.js";
import { assert } from "./values.js";

/** The message of a rule that was given none. */
export const NOT_VALID = "Must be a valid value";

/** The state of one parse, as `read` and transforms see it. */
export class Context {
  /** The description of the schema whose `read` is running. */
  readonly def: Definition = undefined!;
  /** @internal */
  log: Log = EMPTY;
  /** @internal Whether a union or `catch` may yet discard what is being parsed. */
  trying: boolean = false;
  /** @internal What each lazy schema made of each object while `trying`. */
  memo: Map<unknown, Map<unknown, [value: unknown, from: Log, to: Log]>> | undefined = undefined;
  /** @internal Parsing stops at this many issues. */
  limit: number;
  /** @internal Levels of `lazy` entered. */
  depth: number = 0;
  /** @internal The level at which the stack is known to have room. */
  probed: number = 0;
  /** @internal */
  maxDepth: number;
  /** @internal Whether the caller can await. */
  async: boolean | undefined;

  /** @internal */
  constructor(limit: number, maxDepth: number = 256, async?: boolean) {
    this.limit = limit;
    this.maxDepth = maxDepth;
    this.async = async;
  }

  /** Records an issue at the current path. */
  fail(code: string, message: string, params?: Issue["params"]): Invalid {
    return record(this, { code, message, params });
  }

  /** Records that `input` is not of the named type: `required` if it is `undefined`, otherwise `type`. */
  expected(type: string, input: unknown): Invalid {
    return input === undefined
      ? this.fail("required", "Required")
      : this.fail("type", ("aeio".includes(type[0]!) ? "Must be an " : "Must be a ") + type, { expected: type });
  }

  /** Parses a member under `key`, or at the current path without one. Gives its value or `INVALID`. */
  child<T>(schema: Schema<T, unknown>, value: unknown, key?: string | number): T | Invalid {
    return (isFull(this) ? INVALID : visit(this, schema["~def"], value, key)) as T | Invalid;
  }
}

/** Whether parsing must stop. */
export const isFull = (ctx: Context): boolean => ctx.log.count >= ctx.limit;

/** Logs a fault that counts as this many issues. */
export function record(ctx: Context, fault: Fault, count: number = 1): Invalid {
  ctx.log = append(ctx.log, count, fault);
  return INVALID;
}

/** Parses a member and files what it logged under its key. */
export function visit(ctx: Context, def: Definition, input: unknown, key?: string | number): unknown {
  const { log } = ctx;
  const value = def.run(input, ctx);
  if (ctx.log !== log && key !== undefined) ctx.log = graft(log, log, ctx.log, key);
  return value;
}

/**
 * Parses with the option of taking it back. The allowance of issues is fixed, not `maxIssues`: how
 * far a doomed attempt gets decides whether it meets `too_deep`, and so may decide the verdict.
 */
export function attempt(ctx: Context, schema: Schema<unknown>, input: unknown): unknown {
  const { limit, trying } = ctx;
  if (!trying) ctx.limit = ctx.log.count + 100;
  ctx.trying = true;
  const value = ctx.child(schema, input);
  ctx.limit = limit;
  ctx.trying = trying;
  return value;
}

/** A real promise for a thenable, marked as handled in case nothing awaits it. Otherwise `undefined`. */
export function asPromise(value: unknown): Promise<unknown> | undefined {
  if (typeof (value as PromiseLike<unknown> | undefined)?.then !== "function") return;
  const promise = Promise.resolve(value);
  promise.catch(() => {});
  return promise;
}

/** Acts on what a test returned, and tells whether parsing goes on. A promise is logged for later. */
export function judge(ctx: Context, fault: Fault, verdict: unknown): unknown {
  const pending = asPromise(verdict);
  if (pending) {
    assert(ctx.async, "An async refinement needs parseAsync");
    record(ctx, { ...fault, pending }, 0);
  } else if (!verdict) record(ctx, fault);
  return verdict;
}
