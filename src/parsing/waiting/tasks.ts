// A step that has had to wait has a task, which runs it again when all that it waits for is done.
import { INVALID } from "../../base/issues.js";
import type { Definition } from "../../engine/definition.js";
import { addFinding, type Finding, findingOf, type Outcome } from "../../engine/findings.js";
import type { ParseContext } from "../context.js";
import type { Descent } from "./descent.js";
import { type Replay, rewind } from "./replay.js";
import type { Snapshots } from "./snapshots.js";
import type { Step } from "./steps.js";
import { asBeforeWait, type Trail } from "./trail.js";

/** What all steps of one parse share. */
export interface Schedule {
  /** Set if the parse shares its results with the input, and so must copy them should it wait. */
  readonly _trail: Trail | undefined;
  /** Whether the parse may give a promise just to empty the stack: it is async anyway, or has met a callback. */
  _mayPause: boolean;
  /** Set at the first promise. */
  _clock: Clock | undefined;
  /** What objects held when the parse began to wait, for those that it has yet to read. */
  _snapshots?: Snapshots;
  /** For each target of `lazy` and each object, the deepest reading that has had to wait. */
  _descents?: Map<Definition, Map<unknown, Descent>>;
}

/** The promises of a parse. */
interface Clock {
  /** How many are unsettled. */
  _running: number;
  /** The callbacks that wait for their turn, and how many have had it. */
  readonly _queue: Step[];
  _served: number;
  /** Rejects the parse. It is set only while that waits, and no step is run again without it. */
  _reject: ((error: unknown) => void) | undefined;
  readonly _onError: (error: unknown) => void;
}

/** One more run of a step. It ends in `endRun`, or in another `suspend`. */
type Run = (ctx: ParseContext, step: Step) => unknown;

/** What an unfinished step needs to go on. */
export interface Task {
  _run: Run | undefined;
  /** A context at the step's place. */
  _ctx: ParseContext;
  /** How many steps it waits for, and the steps that wait for it. */
  _missing: number;
  _dependents: Step[] | undefined;
  _replay: Replay | undefined;
  /** Set once the user's code has guessed wrong. */
  _isCautious: boolean;
  /** What its reader is given in place of the input, which may be edited meanwhile. */
  _input: unknown;
  /** Set if its reader has finished, and only rules are left. */
  _read: { readonly value: unknown } | undefined;
}

/** The findings of each step that has passed. */
export const NO_FINDINGS: readonly Finding[] = [];

const NO_STEPS: readonly Step[] = [];

const unfinishedIn = ({ _fault: fault }: Finding): Step | undefined => fault._unfinished as Step | undefined;

/** Takes over an outcome, and gives its value. A placeholder does not count against the limit, and stops nothing. */
export function takeOver(ctx: ParseContext, { value, _findings: findings }: Outcome): unknown {
  for (let index = 0; index < findings.length; index++) {
    const finding = findings[index]!;
    if (!unfinishedIn(finding)) addFinding(ctx, finding);
    else {
      ctx._findings.push(finding);
      ctx._limit++;
    }
  }
  return findings.length ? INVALID : asBeforeWait(ctx._step!._schedule, value);
}

/** Leaves a step unfinished. Without `run`, whoever made it finishes it. */
function leaveUnfinished(ctx: ParseContext, step: Step, run?: Run): Task {
  if (!step._task) step._findings = [findingOf({ code: "", message: "", _isFatal: true, _unfinished: step })];
  const task = (step._task ??= {
    _run: run,
    _ctx: run ? ctx._fork() : ctx,
    _missing: 0,
    _dependents: undefined,
    _replay: undefined,
    _isCautious: false,
    _input: step._input,
    _read: undefined,
  });
  task._run = run;
  return task;
}

/** Has `run` called once each of `awaited` is done, or else after a tick. */
export function suspend(ctx: ParseContext, step: Step, run: Run, awaited: readonly (Step | undefined)[]): unknown {
  const task = leaveUnfinished(ctx, step, run);
  for (const other of awaited) {
    if (!other?._task) continue;
    // Most have one dependent, and V8 makes room for 17 at the first `push` to an empty array.
    if (other._task._dependents) other._task._dependents.push(step);
    else other._task._dependents = [step];
    task._missing++;
  }
  return task._missing ? takeOver(ctx, step) : suspend(ctx, step, run, [stepForPromise(ctx, step, undefined)]);
}

/**
 * Ends a run that gave `value`, and began with `start` findings and this `limit`. If it has left a placeholder, all
 * that it found is dropped, and `run` is called again later.
 */
export function endRun(ctx: ParseContext, step: Step, value: unknown, start: number, limit: number, run: Run): unknown {
  const findings = ctx._findings;
  if (findings.length > start) {
    const found = findings.slice(start);
    if (found.some(unfinishedIn)) {
      findings.length = start;
      ctx._limit = limit;
      ctx._step = step;
      return suspend(ctx, step, run, found.map(unfinishedIn));
    }
    step._findings = found;
  } else if (step._task) step._findings = NO_FINDINGS;
  step._task = step._last = step._items = undefined;
  return (step.value = asBeforeWait(step._schedule, value));
}

/** Past this many unsettled promises, further callbacks queue up. Each may hold a connection or a file open. */
const MAX_RUNNING = 30_000;

/** Whether a callback has to wait its turn. */
export const isBusy = ({ _clock: clock }: Schedule): boolean => clock !== undefined && clock._running >= MAX_RUNNING;

/** Has `run` called once enough promises have settled. */
export function enqueue(ctx: ParseContext, step: Step, run: Run): unknown {
  leaveUnfinished(ctx, step, run);
  step._schedule._clock!._queue.push(step);
  return takeOver(ctx, step);
}

function startClock(): Clock {
  const clock: Clock = {
    _running: 0,
    _queue: [],
    _served: 0,
    _reject: undefined,
    _onError(error) {
      clock._reject?.(error);
      clock._reject = undefined;
    },
  };
  return clock;
}

/** Finishes a step with the result of a promise. If that rejects, so does the parse. */
export function settleWith(ctx: ParseContext, step: Step, promise: unknown): Step {
  const schedule = step._schedule;
  const clock = (schedule._clock ??= startClock());
  const task = leaveUnfinished(ctx, step);
  clock._running++;
  function onSettled(value: unknown): void {
    if (!clock._reject) return;
    clock._running--;
    Object.assign(step, { value, _findings: NO_FINDINGS, _task: undefined });
    try {
      wake(task._dependents);
      while (clock._served < clock._queue.length && !isBusy(schedule)) wake(runAgain(clock._queue[clock._served++]!));
    } catch (error) {
      clock._onError(error);
    }
  }
  Promise.resolve(promise).then(onSettled, clock._onError);
  return step;
}

/** A step of its own for a promise that `parent` waits for. */
export const stepForPromise = (ctx: ParseContext, parent: Step, promise: unknown): Step =>
  settleWith(ctx, parent._aside(), promise);

/** Runs a step again. If that finishes it, gives the steps that have waited for it. */
function runAgain(step: Step): readonly Step[] {
  const task = step._task!;
  const ctx = task._ctx._fork();
  ctx._step = step;
  ctx._copies ||= !!ctx._trail;
  // The stack is empty again.
  ctx._level &&= { _depth: ctx._level._depth, _stack: { _isLow: false } };
  rewind(step);
  task._run!(ctx, step);
  return (!step._task && task._dependents) || NO_STEPS;
}

/** Tells steps that one which they wait for is done, and so on for each that this finishes. A loop, to spare the stack. */
function wake(dependents: readonly Step[] = NO_STEPS): void {
  const told = [...dependents];
  for (const step of told) if (!--step._task!._missing) for (const next of runAgain(step)) told.push(next);
}

/** Hands a parse whose one finding is a placeholder over to the event loop. */
export function whenDone(ctx: ParseContext): Promise<Outcome> {
  const top = ctx._step!;
  const { _trail: trail, _clock: clock } = top._schedule;
  const unfinished = unfinishedIn(ctx._findings[0]!)!;
  trail?._copyAll();
  return new Promise((resolve, reject) => {
    clock!._reject = reject;
    function end(): void {
      clock!._reject = undefined;
      resolve(unfinished);
    }
    suspend(ctx, top, end, [unfinished]);
  });
}
