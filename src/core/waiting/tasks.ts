// `read` is synchronous, yet a parse may have to wait. So an async parse makes each member and each callback a task.
// A task that meets an unfinished subtask gets `INVALID` from it and carries on, which starts its other members. When
// they have all finished it is run again, and this time each of them hands over its outcome at once.
import type { Context } from "../context.js";
import type { Definition } from "../definition.js";
import { adopt, type Key, type Outcome } from "../faults.js";
import { INVALID } from "../issues.js";
import { isThenable } from "../values.js";
import { isAlike } from "./alike.js";
import { Replay } from "./replay.js";

/** Something to do with a value. */
export type Work = (input: never, ctx: Context) => unknown;

/** A waiting task holds half a kilobyte. Past this many, members are started in batches. */
const MAX_WAITING = 50_000;

/** What all tasks of one parse share. */
export interface Schedule {
  /** How many of them are unfinished. */
  waiting: number;
  /** Set once a callback has thrown. No other is started after that. */
  hasFailed: boolean;
  /** Told of progress, and of an error, after the parse has had to wait. */
  onProgress(): void;
  onError(error: unknown): void;
}

/** A piece of work, and what has come of it. */
export class Task {
  readonly schedule: Schedule;
  readonly work: Work;
  readonly input: unknown;
  /** The member that reads the input, if the task is for one, and its key. */
  readonly def: Definition | undefined;
  readonly key: Key | undefined;
  /** Whether the work is the user's, and so a promise from it is awaited. Any other thenable is just a value. */
  isCallback: boolean = false;
  /** Set once it has finished. */
  outcome: Outcome | undefined = undefined;
  /** Whether its last run met `too_deep`. Its parent then starts nothing more, or a cycle would fan out. */
  isDoomed: boolean = false;
  /** Whether it was started after an unfinished sibling, from which a subclass may have derived its input. */
  isGuess: boolean = false;
  /** Set once such a guess of its own was wrong. From then on its members run one at a time. */
  isCautious: boolean = false;
  /** Whether its current run has met something unfinished, and so will be done again. */
  mustRepeat: boolean = false;
  /** How many things it is waiting for, and the tasks that wait for it. */
  pending: number = 0;
  dependents: Task[] | undefined = undefined;
  /** The context for its next run. */
  resumeIn: Context | undefined = undefined;
  /** The subtasks of this run and, from the second on, those of the last. */
  subtasks: Task[] | undefined = undefined;
  replay: Replay<Task> | undefined = undefined;
  /** How many tasks may be waiting before this run stops starting members. */
  batchEnd: number = MAX_WAITING;

  constructor(schedule: Schedule, work: Work, input: unknown, def?: Definition, key?: Key) {
    this.schedule = schedule;
    this.work = work;
    this.input = input;
    this.def = def;
    this.key = key;
  }
}

/** Whether the current run has met something unfinished, and so will be done again. */
export const isWaiting = (ctx: Context): boolean => !!ctx.task?.mustRepeat;

/** Runs a task, and leaves `ctx` as it was. Work that waits for nothing has then finished. */
export function perform(task: Task, ctx: Context): Task {
  const parent = ctx.task;
  const first = ctx.findings.length;
  if (!task.resumeIn) task.schedule.waiting++;
  ctx.task = task;
  const value = task.work(task.input as never, ctx);
  if (task.isCallback && isThenable(value)) awaitCallback(task, ctx, value);
  else {
    ctx.task = parent;
    conclude(task, ctx, first, value);
  }
  return task;
}

/** A callback has a context of its own, which it may use until it has settled. */
function awaitCallback(task: Task, ctx: Context, promise: PromiseLike<unknown>): void {
  task.pending++;
  const onSettled = (value: unknown): void => {
    if (task.schedule.hasFailed) return;
    conclude(task, ctx, 0, value);
    if (!--task.pending) wake(task);
  };
  Promise.resolve(promise)
    .then(onSettled)
    .catch((error) => task.schedule.onError(error));
}

const NOTHING: Outcome["findings"] = [];

/** Takes the run's findings, from `first` on, off the context. They are the outcome, unless it has to run again. */
function conclude(task: Task, ctx: Context, first: number, value: unknown): void {
  const findings = ctx.findings.length > first ? ctx.findings.splice(first) : NOTHING;
  task.isDoomed = ctx.isFatal;
  ctx.isFatal = false;
  if (task.mustRepeat) task.resumeIn = ctx.fork(ctx.limit - first);
  else {
    task.schedule.waiting--;
    task.outcome = { value, findings, isFatal: task.isDoomed };
    task.subtasks = task.replay = task.resumeIn = undefined;
  }
}

/** Goes on with a task that has nothing more to wait for, and then with each that waited only for that. */
function wake(first: Task): void {
  const ready = [first];
  for (const task of ready) {
    if (!task.outcome) repeat(task);
    if (!task.outcome) continue;
    for (const dependent of task.dependents ?? []) if (!--dependent.pending) ready.push(dependent);
    task.dependents = undefined;
  }
  first.schedule.onProgress();
}

function repeat(task: Task): void {
  const earlier = [...(task.subtasks ?? []), ...(task.replay?.rest() ?? [])];
  task.replay = new Replay(earlier);
  // A batch is at least as large as what is gone through again before it, which keeps the time linear.
  task.batchEnd = Math.max(MAX_WAITING, task.schedule.waiting + earlier.length);
  task.subtasks = undefined;
  task.mustRepeat = false;
  perform(task, task.resumeIn!);
}

/** The outcome of a task. If it has none yet, the current run waits for it. */
export function join(ctx: Context, task: Task): Outcome {
  if (task.outcome) return task.outcome;
  const waiter = ctx.task!;
  waiter.mustRepeat = true;
  waiter.pending++;
  (task.dependents ??= []).push(waiter);
  return { value: INVALID, findings: NOTHING, isFatal: task.isDoomed };
}

/** The subtask that the last run of `parent` had at this point, unless it was a wrong guess. */
function recall(parent: Task, input: unknown, def?: Definition, key?: Key): Task | undefined {
  const task = parent.replay?.take(key);
  if (!task?.isGuess || (task.def === def && isAlike(task.input, input))) return task;
  parent.isCautious = true;
  return undefined;
}

/** Whether a task that is waiting already should leave its other members to its next run. */
const holdsBack = ({ mustRepeat, isCautious, schedule, batchEnd }: Task): boolean =>
  mustRepeat && (isCautious || schedule.waiting > batchEnd);

/** Notes a subtask of the current run, and gives its value. */
function use(ctx: Context, task: Task, isNew: boolean): unknown {
  const parent = ctx.task!;
  if (isNew) task.isGuess = parent.mustRepeat;
  (parent.subtasks ??= []).push(task);
  return adopt(ctx, join(ctx, task), task.key);
}

/** Does work just once, however often the current task is run. Gives its value, and files its findings under `key`. */
export function subtask(ctx: Context, work: Work, input: unknown, def?: Definition, key?: Key): unknown {
  const parent = ctx.task!;
  const known = recall(parent, input, def, key);
  if (!known && def && holdsBack(parent)) return INVALID;
  return use(ctx, known ?? perform(new Task(parent.schedule, work, input, def, key), ctx), !known);
}

/** What `look` sees of `input` the first time, so that a later run is not misled by edits to the input. */
export const remember = <I, T>(ctx: Context, look: (input: I, ctx: Context) => T, input: I): T =>
  ctx.task ? (subtask(ctx, look, input) as T) : look(input, ctx);

/** Calls the user's code once for a value, and gives its result, awaited. */
export function call(ctx: Context, callback: Work, value: unknown): unknown {
  const parent = ctx.task;
  if (!parent) return refusePromise(callback(value as never, ctx));
  const known = recall(parent, value);
  if (known) return use(ctx, known, false);
  const task = new Task(parent.schedule, callback, value);
  task.isCallback = true;
  return use(ctx, perform(task, ctx.fork(ctx.limit - ctx.findings.length)), true);
}

function refusePromise(result: unknown): unknown {
  if (!isThenable(result)) return result;
  Promise.resolve(result).catch(() => {});
  throw new TypeError("An async callback needs parseAsync");
}

/** Does the work of a whole parse. Gives its outcome, or a promise of that if it has had to wait. */
export function runTasks(work: Work, input: unknown, ctx: Context): Outcome | Promise<Outcome> {
  // It counts as failed until the first run is through: if that throws, what it has started is left unheard.
  const schedule: Schedule = { waiting: 0, hasFailed: true, onProgress() {}, onError() {} };
  const root = perform(new Task(schedule, work, input), ctx);
  schedule.hasFailed = false;
  return (
    root.outcome ??
    new Promise((resolve, reject) => {
      schedule.onProgress = () => root.outcome && resolve(root.outcome);
      schedule.onError = (error) => {
        schedule.hasFailed = true;
        reject(error);
      };
    })
  );
}
