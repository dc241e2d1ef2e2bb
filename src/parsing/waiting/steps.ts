// Waiting is done by running again. In a parse that may wait, each member and each callback is a step of the reader
// that asks for it. A step that must wait leaves a placeholder among the findings, so the reader takes it as failed and
// carries on, which starts its other steps. When they have all settled the reader is run again, and this time each
// step hands back its outcome without being redone. So no reader knows of promises.
import type { Key } from "../../base/faults.js";
import { INVALID } from "../../base/issues.js";
import type { Context, Recorder } from "../../engine/context.js";
import { type Definition, readerOf } from "../../engine/definition.js";
import type { Finding, Outcome } from "../../engine/findings.js";
import { callsUser } from "../../engine/traits.js";
import { applyRules } from "../../engine/visit.js";
import type { ParseContext } from "../context.js";
import { holdBack, noteDescent } from "./descent.js";
import { mayWait } from "./may-wait.js";
import { earlierStep } from "./replay.js";
import { inputForMember, isRewritten, keepInput } from "./snapshots.js";
import { endRun, NO_FINDINGS, type Schedule, takeOver, type Task } from "./tasks.js";
import { asBeforeWait, Trail } from "./trail.js";

/** A piece of work, and its outcome. While it runs, it records the steps that it takes itself. */
export class Step implements Outcome, Recorder {
  value: unknown = INVALID;
  _findings: readonly Finding[] = NO_FINDINGS;
  /** The key of a member, or the function that is called. A second run knows the step by it. */
  readonly _key: unknown;
  readonly _def: Definition;
  readonly _input: unknown;
  readonly _schedule: Schedule;
  /** The latest step of its own, and the step before this one. A chain takes less time than an array. */
  _last: Step | undefined = undefined;
  _previous: Step | undefined = undefined;
  /** The values of its first items, as far as each has passed at once. A step for each would take ten times the memory. */
  _items: unknown[] | undefined = undefined;
  /** Whether one of its members has had to wait, in this run. */
  _isBlocked: boolean = false;
  /** Whether it came after such a member, from which the user's code may have derived its input. */
  _isGuess: boolean = false;
  /** Set while it is unfinished. */
  _task: Task | undefined = undefined;

  constructor(schedule: Schedule, key: unknown, def: Definition, input: unknown) {
    this._key = key;
    this._def = def;
    this._input = input;
    this._schedule = schedule;
  }

  /** Makes a step part of this run. */
  _append(step: Step): Step {
    step._previous = this._last;
    step._isGuess = this._isBlocked;
    return (this._last = step);
  }

  /** A new step of this run. */
  _add(key: unknown, def: Definition, input: unknown): Step {
    return this._append(new Step(this._schedule, key, def, input));
  }

  /** A new step that is no part of this run, and so is not handed to the next. */
  _aside(key?: Key): Step {
    return new Step(this._schedule, key, this._def, undefined);
  }

  _visit(given: Context, def: Definition, input: unknown, key: Key | undefined): unknown {
    const ctx = given as ParseContext;
    const isPlain = !mayWait(def);
    // A primitive that no callback sees needs no record: reading it again is cheap, and gives the same.
    if (isPlain && typeof input !== "object") return readPlainly(ctx, def, input);
    const earlier = this._task && earlierStep(this, key, def, input);
    if (earlier === null) return INVALID;
    const step = earlier ? this._append(earlier) : this._add(key, def, input);
    // From the first promise on, to share with the input would only be to copy later.
    if (this._schedule._clock && ctx._trail) ctx._copies = true;
    const value = earlier
      ? takeOver(ctx, step)
      : isPlain && !ctx._snapshots
        ? readPlainMember(ctx, step)
        : readMember(ctx, step);
    if (step._task) this._isBlocked = true;
    else if (key === (this._items?.length ?? 0) && !step._previous && !step._findings.length && !this._task) {
      (this._items ??= []).push(step.value);
      this._last = undefined;
    }
    return value;
  }

  _once(ctx: Context, work: (value: never, ctx: Context) => unknown, value: unknown): unknown {
    const earlier = this._task && earlierStep(this, work, ctx._def, value);
    if (earlier) return this._append(earlier).value;
    return (this._add(work, ctx._def, value).value = work(value as never, ctx));
  }
}

/** What `visit` does, for a definition that cannot wait. Nothing inside it is recorded. */
function readPlainly(ctx: ParseContext, def: Definition, input: unknown): unknown {
  const { _step: outer } = ctx;
  const start = ctx._findings.length;
  ctx._step = undefined;
  const value = applyRules(ctx, def, readerOf(def)(input, ctx, def), input, start);
  ctx._step = outer;
  return value;
}

function readPlainMember(ctx: ParseContext, step: Step): unknown {
  const start = ctx._findings.length;
  step.value = readPlainly(ctx, step._def, step._input);
  if (ctx._findings.length > start) step._findings = ctx._findings.slice(start);
  return step.value;
}

/** One run of a member that may wait: what `visit` does, with its steps recorded. */
function readMember(ctx: ParseContext, step: Step): unknown {
  const { _def: def, _task: task } = step;
  const { _step: outer, _limit: limit, _snapshots: snapshots } = ctx;
  const start = ctx._findings.length;
  if (snapshots && isRewritten(outer, def)) ctx._snapshots = undefined;
  ctx._step = step;
  const input = task ? task._input : inputForMember(ctx, def, step._input);
  // A callback may have written to the value, so what has been read is never read again.
  const read = task?._read
    ? asBeforeWait(step._schedule, task._read.value)
    : def.node.kind === "lazy" && holdBack(ctx, step)
      ? INVALID
      : readerOf(def)(input, ctx, def);
  const isRead = ctx._findings.length === start;
  const value = endRun(ctx, step, applyRules(ctx, def, read, input, start), start, limit, readMember);
  ctx._step = outer;
  ctx._snapshots = snapshots;
  if (step._task) {
    if (isRead) step._task._read = { value: read };
    if (!task) keepInput(step, input);
    if (def.node.kind === "lazy") noteDescent(ctx, step);
  }
  return value;
}

/** Makes a new context that of a parse that may wait. With `isAsync`, its caller gets a promise in any case. */
export function beginSteps(ctx: ParseContext, isAsync: boolean): void {
  const { copy, isOwned } = ctx._options;
  const trail = copy || isOwned ? undefined : new Trail();
  const schedule: Schedule = {
    _trail: trail,
    _mayPause: isAsync || callsUser(ctx._def),
    _clock: undefined,
  };
  ctx._trail = trail;
  ctx._step = new Step(schedule, undefined, ctx._def, undefined);
}
