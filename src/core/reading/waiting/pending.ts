// Where a parse has to wait, a `Pending` stands in for the value. Whoever gets one goes on with whatever does not
// depend on it, and gives one of its own for the rest. So members run side by side, and nothing is read twice.
import type { Key } from "../../../base/faults.js";
import { INVALID } from "../../../base/issues.js";
import type { Context } from "../context.js";
import { add, adopt, type Finding, hasFailed, type Outcome } from "../findings.js";
import { hasWaited, type Schedule } from "./schedule.js";
import { copyNoted, detached } from "./trail.js";

/** Registered, so that the ESM and the CommonJS copy know each other's. */
const MARK: unique symbol = /* @__PURE__ */ Symbol.for("vetlet.pending");

const NO_FINDINGS: readonly Finding[] = [];

/** What is left to do. It gets a context at the place where the parse left off, and gives the value or a `Pending`. */
type Rest = (ctx: Context) => unknown;

/** A value that is not known yet, and then its outcome. Who gives one has left no findings of that value on the context. */
export class Pending implements Outcome {
  value: unknown = INVALID;
  findings: readonly Finding[] = NO_FINDINGS;
  isDone: boolean = false;
  /** Where its findings go among those of its container, and under which key. */
  readonly position: number;
  key: Key | undefined = undefined;
  /** How many others it is waiting for, and those that wait for it. */
  missing: number = 0;
  dependents: Pending[] | undefined = undefined;
  /** What it does when it has nothing more to wait for, and where. */
  rest: Rest | undefined;
  ctx: Context | undefined;

  constructor(position: number, rest?: Rest, ctx?: Context) {
    this.position = position;
    this.rest = rest;
    this.ctx = ctx;
  }

  [MARK](): void {}
}

const isMarked = (value: unknown): value is Pending => typeof value === "object" && value !== null && MARK in value;

/** Whether a value stands in for one that is to come. */
export const isPending = (ctx: Context, value: unknown): value is Pending => hasWaited(ctx) && isMarked(value);

/** Whether any of these values does. */
export const hasPending = (ctx: Context, values: readonly unknown[]): boolean =>
  hasWaited(ctx) && values.some(isMarked);

/** Whether an outcome is still to come. */
export const isUnfinished = (ctx: Context, outcome: Outcome): boolean => isPending(ctx, outcome) && !outcome.isDone;

/** A value, or what a finished `Pending` has come to. */
export const settled = (value: unknown): unknown => (isMarked(value) ? value.value : value);

/** Past this many unsettled promises, further callbacks queue up. Each may hold a connection or a file open. */
const MAX_RUNNING = 30_000;

/** Whether a callback has to wait its turn. */
export const isBusy = ({ waiting }: Context): boolean =>
  waiting !== undefined && waiting.schedule.running >= MAX_RUNNING;

/** Does `rest` once enough promises have settled. */
export function enqueue(ctx: Context, rest: Rest): Pending {
  const pending = suspend(ctx, rest);
  ctx.waiting!.schedule.events!.queue.push(pending);
  return pending;
}

/** The result of a promise. If it rejects, so does the parse. */
export function awaiting(ctx: Context, promise: unknown): Pending {
  const { schedule } = ctx.waiting!;
  const pending = new Pending(ctx.findings.length);
  const events = (schedule.events ??= eventsOf(schedule));
  schedule.running++;
  Promise.resolve(promise).then((value) => events.onSettled(pending, value), events.onError);
  return pending;
}

/** What a parse does when one of its promises settles. */
export interface Events {
  readonly queue: Pending[];
  onSettled(pending: Pending, value: unknown): void;
  onError(error: unknown): void;
}

function eventsOf(schedule: Schedule): Events {
  const queue: Pending[] = [];
  let next = 0;
  function onError(error: unknown): void {
    schedule.reject?.(error);
    schedule.reject = undefined;
  }
  function onSettled(pending: Pending, value: unknown): void {
    if (!schedule.reject) return;
    schedule.running--;
    pending.value = value;
    try {
      wake(pending);
      while (next < queue.length && schedule.running < MAX_RUNNING) wake(queue[next++]!);
    } catch (error) {
      onError(error);
    }
  }
  return { queue, onSettled, onError };
}

/** Does `rest` once each `Pending` among `awaited` is done, or else after a tick. It does not take over their findings. */
export function defer(ctx: Context, awaited: readonly unknown[], rest: Rest): Pending {
  const pending = suspend(ctx, rest);
  watch(pending, awaited);
  if (!pending.missing) watch(pending, [awaiting(ctx, undefined)]);
  return pending;
}

function suspend(ctx: Context, rest: Rest): Pending {
  const { length } = ctx.findings;
  return new Pending(length, rest, ctx.fork(ctx.limit - length));
}

function watch(pending: Pending, awaited: readonly unknown[]): void {
  for (const other of awaited) {
    if (!isMarked(other) || other.isDone) continue;
    pending.missing++;
    if (other.dependents) other.dependents.push(pending);
    else other.dependents = [pending];
  }
}

/** Finishes what has nothing more to wait for, and then each that waited only for that. A loop, to spare the stack. */
function wake(first: Pending): void {
  const ready = [first];
  for (const pending of ready) {
    const { rest, ctx } = pending;
    if (ctx) {
      const value = rest!(ctx);
      if (isMarked(value)) {
        pending.rest = () => adopt(ctx, value, value.key);
        watch(pending, [value]);
        continue;
      }
      pending.value = value;
      if (ctx.findings.length) pending.findings = ctx.findings;
    }
    pending.isDone = true;
    for (const dependent of pending.dependents ?? []) if (!--dependent.missing) ready.push(dependent);
    pending.rest = pending.ctx = pending.dependents = undefined;
  }
}

/**
 * Does `rest` once each `Pending` among `results` is replaced by its value. By then its context holds the findings
 * from `start` on and those of the results, in the order that a parse which did not wait would have given them.
 */
export function whenSettled(ctx: Context, start: number, results: unknown[], rest: Rest): Pending {
  const early = ctx.findings.length > start ? ctx.findings.splice(start) : NO_FINDINGS;
  ctx.isFatal = false;
  return defer(ctx, results, (late) => {
    let taken = 0;
    const takeUpTo = (end: number): void => {
      while (taken < end) add(late, early[taken++]!);
    };
    results.forEach((result, index) => {
      if (isMarked(result)) takeUpTo(result.position - start);
      results[index] = isMarked(result) ? adopt(late, result, result.key) : detached(late, result);
    });
    takeUpTo(early.length);
    return rest(late);
  });
}

/** What `end` makes of a container whose members have these results, unless one has failed. It waits if it has to. */
export function endWith(ctx: Context, start: number, results: unknown[], end: Rest): unknown {
  if (hasPending(ctx, results)) return whenSettled(ctx, start, results, (late) => endWith(late, 0, results, end));
  return hasFailed(ctx, start) ? INVALID : end(ctx);
}

/** What `next` makes of a value, now or once that is known. `extra` spares the caller a closure. */
export const andThen = <Extra>(
  ctx: Context,
  value: unknown,
  next: (ctx: Context, value: unknown, extra: Extra) => unknown,
  extra: Extra,
): unknown => (isPending(ctx, value) ? afterwards(ctx, value, next, extra) : next(ctx, value, extra));

/** The same, for a value that is known to be pending. */
export function afterwards<Extra>(
  ctx: Context,
  pending: Pending,
  next: (ctx: Context, value: unknown, extra: Extra) => unknown,
  extra: Extra,
): Pending {
  return defer(ctx, [pending], (late) => next(late, adopt(late, pending, pending.key), extra));
}

/** Hands a parse that has to wait over to the event loop. */
export function promiseOf(ctx: Context, pending: Pending): Promise<Outcome> {
  const { schedule } = ctx.waiting!;
  if (schedule.trail) copyNoted(schedule.trail);
  return new Promise((resolve, reject) => {
    schedule.reject = reject;
    defer(ctx, [pending], () => resolve(pending));
  });
}

/** The outcome of the work that `ctx` has served, which gave `value`. A `Pending` is its own. */
export const outcomeOf = (ctx: Context, value: unknown): Outcome =>
  isPending(ctx, value) ? value : { value, findings: ctx.findings };
