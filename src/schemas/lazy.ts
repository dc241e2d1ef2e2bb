import type { Context, Reading } from "../core/context.js";
import { type Definition, targetOf } from "../core/definition.js";
import { abort, adopt, NEEDS_TASKS, outcomeOf, TOO_DEEP } from "../core/faults.js";
import type { InferInput, InferSchema, SchemaLike } from "../core/inference.js";
import { type Invalid, INVALID } from "../core/issues.js";
import { toWording, type TypeMessage } from "../core/messages.js";
import type { AnySchema } from "../core/nodes.js";
import { MAX_DEPTH, MAX_ISSUES } from "../core/options.js";
import { SHALLOW } from "../core/quick/handover.js";
import { quickLazy } from "../core/quick/lazy.js";
import { quickOf } from "../core/quick/reader.js";
import { readMember, visit } from "../core/run.js";
import { Schema } from "../core/schema.js";
import { assertFunction, cached } from "../core/values.js";
import { call, isWaiting, join, perform, remember, Task } from "../core/waiting/tasks.js";
import { toSchema } from "./object.js";

/** A schema that is looked up at the first parse, so that it can contain itself. */
export class LazySchema<S extends SchemaLike> extends Schema<InferSchema<S>, InferInput<S>> {
  constructor(resolve: () => S, message?: TypeMessage) {
    assertFunction(resolve);
    let target: AnySchema | undefined;
    super({
      kind: "lazy",
      owner: LazySchema,
      children: [],
      wording: toWording(message),
      quick: quickLazy,
      resolve: () => (target ??= toSchema(resolve())),
    });
  }

  protected read(input: unknown, ctx: Context): InferSchema<S> | Invalid {
    const target = descend(ctx);
    if (!target) return INVALID;
    ctx.depth++;
    const value =
      ctx.memo && typeof input === "object"
        ? takeOver(ctx, ctx.task ? remember(ctx, recall, input) : recall(input, ctx))
        : visit(ctx, target, input);
    ctx.depth--;
    return value as InferSchema<S> | Invalid;
  }
}

/** The target, if the parse may go one level down to it now. */
function descend(ctx: Context): Definition | undefined {
  const mayDescend = ctx.depth < ctx.maxDepth;
  if (!mayDescend || remember(ctx, isStackLow, undefined)) {
    // Tasks need more stack than a sync parse does. After a pause the rest starts on an empty one.
    if (mayDescend && ctx.task && ctx.depth < MAX_DEPTH) call(ctx, () => Promise.resolve(), undefined);
    else abort(ctx, TOO_DEEP);
    if (ctx.isFatal || isWaiting(ctx)) return undefined;
  }
  const target = targetOf(ctx.def);
  if (ctx.isTaskless && !quickOf(target)) abort(ctx, NEEDS_TASKS);
  return ctx.isFatal ? undefined : target;
}

const takeOver = (ctx: Context, { outcome, task }: Reading): unknown => adopt(ctx, outcome ?? join(ctx, task!));

/** The reading of an object by the target. Each option of a recursive union asks for the same one. */
function recall(input: unknown, ctx: Context): Reading {
  const target = targetOf(ctx.def);
  const readings = readingsOf(ctx, target);
  const own = ctx.fork(Math.max(ctx.limit, MAX_ISSUES));
  const known = readings.get(input);
  if (known && serves(known, own)) return known;
  const task = ctx.task && perform(new Task(ctx.task.schedule, readMember, input, target), own);
  const outcome = task ? task.outcome : outcomeOf(own, visit(own, target, input));
  const reading = {
    sharing: own.sharing,
    limit: own.limit,
    depth: own.depth,
    outcome,
    task: outcome ? undefined : task,
  };
  readings.set(input, reading);
  return reading;
}

const readingsOf = ({ memo }: Context, target: Definition): Map<unknown, Reading> =>
  cached((memo!.readings ??= new Map()), target, () => new Map());

// An unfinished reading from a level above may be waiting for this very one, if the input is a cycle.
const serves = ({ sharing, limit, depth, task }: Reading, wanted: Context): boolean =>
  sharing >= wanted.sharing && limit >= wanted.limit && (!task || !!task.outcome || depth >= wanted.depth);

const HEADROOM = /* @__PURE__ */ Array<undefined>(12_000);
const PROBE_EVERY = 4;
/** With tasks, a level takes about this many times the stack. */
const TASK_WEIGHT = 2;

// With many schemas in each level, the stack can run out before `maxDepth` does. Catching that is not enough:
// Node aborts if it happens while a regular expression is compiled. So a deep parse asks for 96 kB ahead of
// time, by passing that many arguments. As this takes microseconds, it does so only every few levels down.
function isStackLow(_: undefined, ctx: Context): boolean {
  const { depth } = ctx;
  ctx.probedDepth = Math.min(ctx.probedDepth, depth);
  const weight = ctx.task ? TASK_WEIGHT : 1;
  if (depth * weight < SHALLOW || (depth - ctx.probedDepth) * weight < PROBE_EVERY) return false;
  ctx.probedDepth = depth;
  try {
    return Reflect.apply(Boolean, undefined, HEADROOM);
  } catch {
    return true;
  }
}
