// What a reader may ask of the parse that it is in. Each entry makes its own context.
import type { Key } from "../base/faults.js";
import type { Invalid, Issue, Path } from "../base/issues.js";
import type { Wording } from "../base/messages.js";
import type { ParseOptions } from "../base/options.js";
import { isThenable } from "../base/values.js";
import type { AnySchema, Definition } from "./definition.js";
import type { Finding } from "./findings.js";
import type { Level } from "./recursion/depth.js";
import type { Scope } from "./recursion/scope.js";

/** The user's code. Only a transform and `superRefine` are given the context. */
export type Callback = (value: never, ctx: never) => unknown;

/** The methods that the public `Context` of both entries has. */
export interface Reporter {
  fail(code: string, message: Wording, params?: Issue["params"], path?: Path): Invalid;
  expected(type: string, input: unknown): Invalid;
}

/** The state of one parse. Mini's context has none of the optional members until a reader sets them. */
export interface Context extends Reporter {
  child(schema: AnySchema, value: unknown, key?: Key): unknown;
  /** The definition that is being read. */
  _def: Definition;
  /** What has been found wrong, in order. */
  _findings: Finding[];
  /** Parsing stops at this many findings. */
  _limit: number;
  /** Whether a container must build its result anew, though nothing in it has changed. */
  _copies: boolean;
  /** Calls the user's code and gives its answer. If that is not known yet, it records a finding and gives `INVALID`. */
  _call(callback: Callback, value: unknown, withContext?: boolean): unknown;

  /** How deep the parse is in `lazy`. */
  _level?: Level | undefined;
  /** Set inside a union or an intersection, where one value may be read twice. */
  _scope?: Scope | undefined;

  readonly _options?: ParseOptions;
  /** Gives a quick test for values that `def` is sure to give back as they are. */
  _shortcutOf?(def: Definition): { _fits(value: unknown): boolean };
  /** Set where a reader may be run a second time. */
  _step?: Recorder | undefined;
  /** Like `visit`, but the result shares no container with the input. Mini's never do. */
  _visitCopying?(ctx: Context, def: Definition, input: unknown): unknown;
  /** Hears of each container that a reader gives, and gives it back. It may give `input` instead, if that is just the same. */
  _note?(ctx: Context, container: object, input?: object): object;
  /** Set if the parse must hear of each container that it shares with the input. */
  _trail?: { add(container: object, def: Definition): unknown } | undefined;
  /** What some objects of the input held when the parse began, if they may have been edited since. */
  _snapshots?: ReadonlyMap<unknown, object> | undefined;
}

/** Keeps the outcome of each piece of a reader's work, so that a second run of the reader repeats none. */
export interface Recorder {
  _visit(ctx: Context, def: Definition, input: unknown, key: Key | undefined): unknown;
  _once(ctx: Context, work: (value: never, ctx: Context) => unknown, value: unknown): unknown;
}

/** `_call`, in a parse that cannot wait. A promise must never count as a pass, so it is a `TypeError`. */
export function callNow(refusal: string, callback: Callback, value?: unknown, ctx?: Context | false): unknown {
  const call = callback as (value: unknown, ctx?: Context) => unknown;
  const result = ctx ? call(value, ctx) : call(value);
  // A promise that a transform gives back as it was given is only a value.
  if (!isThenable(result) || (ctx && result === value)) return result;
  Promise.resolve(result).catch(() => {});
  throw new TypeError(refusal);
}

/** What `work` gives, however often the running reader is run. It must be the same function each time. */
export const once = <Value, Result>(
  ctx: Context,
  work: (value: Value, ctx: Context) => Result,
  value: Value,
): Result => (ctx._step ? (ctx._step._once(ctx, work, value) as Result) : work(value, ctx));

/** What to look at in place of `input`, for a reader that then hands `input` itself to a member. */
export const snapshotOrInput = (ctx: Context, input: unknown): unknown => ctx._snapshots?.get(input) ?? input;

/** Every container gives its result through this, so that whoever may have to copy it later knows of it. */
export const recordResult = (ctx: Context, container: object, input?: object): object =>
  ctx._note ? ctx._note(ctx, container, input) : container;
