// The user's code cannot be given a `Pending`. So in a parse that may wait, a subclass's `read` or a callback with a
// context is run as a script, and each `ctx.child` or `super.read` in it is a step. A step that has to wait gives
// `INVALID`, and the script carries on, which starts its other steps. When they have all finished the script is run
// again, and this time each of them hands over its outcome at once.
import type { Key } from "../../../base/faults.js";
import { INVALID } from "../../../base/issues.js";
import { cached, isThenable } from "../../../base/values.js";
import type { Definition } from "../../definition.js";
import type { Context } from "../context.js";
import { adopt, isFull, type Outcome } from "../findings.js";
import { COPIED } from "../sharing.js";
import { isAlike } from "./alike.js";
import { awaiting, defer, isUnfinished, outcomeOf, type Pending } from "./pending.js";
import type { Waiting } from "./schedule.js";

/** Something to do with a value. */
export type Work = (input: never, ctx: Context) => unknown;

/** Something that a script has asked for. */
interface Step {
  readonly def: Definition;
  readonly key: Key | undefined;
  readonly input: unknown;
  /** Whether it came after an unfinished step, from which the script may have derived its input. */
  readonly isGuess: boolean;
  readonly outcome: Outcome;
}

/** One run of the user's code. */
export interface Script {
  /** What its steps run with. */
  readonly outer: Waiting;
  readonly steps: Step[];
  /** The outcomes that were unfinished when it asked for them. If there is one, it has to be run again. */
  readonly awaited: Outcome[];
  /** The steps of the runs before, by their keys. Those of one key are handed out in turn, from the end. */
  readonly replay: Map<Key | undefined, Step[]> | undefined;
  /** Set once a guess was wrong. From then on its steps run one at a time. */
  isCautious: boolean;
}

/** Whether the user's code has the context, and so a built-in `read` was reached as `super.read`. */
export const isInScript = ({ waiting }: Context): boolean => waiting !== undefined && waiting.script !== undefined;

/** A context for the user's code. It has one of its own, which a callback may use until it has settled. */
function contextFor(ctx: Context, last: Script | undefined): Context {
  const outer = ctx.waiting!;
  const spare = last ? undefined : outer.spare;
  const waiting = spare?.waiting ?? { ...outer, script: nextRun(outer, last) };
  const own = ctx.fork(ctx.limit - ctx.findings.length, spare);
  own.waiting = waiting;
  outer.spare = undefined;
  return own;
}

/** A run that has not begun. */
export const nextRun = (outer: Waiting, last?: Script): Script => ({
  outer,
  steps: [],
  awaited: [],
  replay: last && replayOf(last),
  isCautious: !!last?.isCautious,
});

function replayOf({ steps, replay = new Map() }: Script): Script["replay"] {
  for (const step of steps.reverse()) cached(replay, step.key, () => []).push(step);
  return replay;
}

/** Runs the user's code. Only from a callback is a promise awaited: from `read` it is just a value. */
export function runScript(ctx: Context, work: Work, input: unknown, isCallback: boolean, last?: Script): unknown {
  const own = contextFor(ctx, last);
  return endRun(ctx, own, work(input as never, own), work, input, isCallback);
}

/** What becomes of a run with the context `own`, which has given `value`. */
export function endRun(
  ctx: Context,
  own: Context,
  value: unknown,
  work: Work,
  input: unknown,
  isCallback: boolean,
): unknown {
  const { replay, steps } = own.waiting!.script!;
  const isPromise = isCallback && isThenable(value) && value !== input;
  if (isPromise || replay || own.findings.length || steps.length) {
    return conclude(ctx, own, isPromise ? awaiting(ctx, value) : undefined, value, { work, input, isCallback });
  }
  ctx.waiting!.spare = own;
  return value;
}

/** What it takes to run a script again. */
interface Call {
  readonly work: Work;
  readonly input: unknown;
  readonly isCallback: boolean;
}

/** Takes over what a run has found, unless it has to be repeated. */
function conclude(ctx: Context, own: Context, promised: Pending | undefined, value: unknown, call: Call): unknown {
  const script = own.waiting!.script!;
  if (promised) return defer(ctx, [promised], (late) => conclude(late, own, undefined, promised.value, call));
  if (!script.awaited.length) return adopt(ctx, outcomeOf(own, value));
  return defer(ctx, script.awaited, (late) => runScript(late, call.work, call.input, call.isCallback, script));
}

/** Does work with `def` just once, however often the script is run. Gives its value, and files its findings under `key`. */
export function step(ctx: Context, work: Work, input: unknown, def: Definition = ctx.def, key?: Key): unknown {
  const script = ctx.waiting!.script!;
  if (isFull(ctx)) return INVALID;
  const isGuess = script.awaited.length > 0;
  let known = script.replay?.get(key)?.pop();
  if (known?.isGuess && !(known.def === def && isAlike(known.input, input))) {
    script.isCautious = true;
    known = undefined;
  }
  if (!known && isGuess && script.isCautious) return INVALID;
  if (!known) {
    const own = ctx.fork(ctx.limit);
    own.waiting = script.outer;
    // The trail cannot follow a value into whatever the script makes of it.
    if (script.outer.schedule.trail) own.sharing ||= COPIED;
    known = { def, key, input, isGuess, outcome: outcomeOf(own, work(input as never, own)) };
  }
  script.steps.push(known);
  if (!isUnfinished(ctx, known.outcome)) return adopt(ctx, known.outcome, key);
  script.awaited.push(known.outcome);
  return INVALID;
}
