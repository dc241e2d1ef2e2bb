// The plain way to read a value: `read`, then the rules.
import { type Key, reworded } from "../../base/faults.js";
import { INVALID, isInvalid } from "../../base/issues.js";
import { NOT_VALID, type TypeWordings } from "../../base/messages.js";
import { MAX_ISSUES } from "../../base/options.js";
import { type Definition, hasUsersRead } from "../definition.js";
import { applyMinLength, applyRules } from "./apply.js";
import type { Context } from "./context.js";
import { endsParse, type Finding, isFull, type Outcome, revise, under } from "./findings.js";
import { warmQuickOf } from "./quick/build.js";
import { afterMiss, mayBeQuick, tryQuick } from "./quick/handover.js";
import { isVerdict } from "./quick/reader.js";
import { within } from "./recursion/depth.js";
import { optionOf, type Scope } from "./recursion/scope.js";
import { afterwards, defer, isPending, isUnfinished, outcomeOf, type Pending } from "./waiting/pending.js";
import { runScript } from "./waiting/script.js";

// The functions that a parse recurses through are short and hold no closures. Each closure would cost an allocation
// at every call, needed or not, and each frame counts against the levels that fit on the stack.

/** Parses a member under `key`, by its quick reader if that gives a value. Gives the value, `INVALID` or a `Pending`. */
export function visit(ctx: Context, def: Definition, input: unknown, key?: Key): unknown {
  if (isFull(ctx)) return INVALID;
  const value = tryQuick(ctx, warmQuickOf(def), input);
  return isVerdict(value) ? run(ctx, def, input, key) : value;
}

/** The same without the quick reader. */
export function run(ctx: Context, def: Definition, input: unknown, key?: Key): unknown {
  const { def: outer, misses } = ctx;
  const start = ctx.findings.length;
  setDef(ctx, def);
  const checkpoint = ctx.log?.take(ctx, "checkpoint", input);
  let value: unknown;
  if (checkpoint) value = applyRules(ctx, checkpoint.value, input, start, checkpoint.position);
  else {
    ctx.misses = afterMiss(misses, def, input);
    const read = standInFor(def, ctx);
    value = read ? read(input, ctx) : def.reader["read"](input, ctx);
    value = isPending(ctx, value) ? finishLater(ctx, value, input) : finish(ctx, value, input, start);
  }
  if (isPending(ctx, value)) value.key = key;
  else if (ctx.findings.length > start) fileUnder(ctx, start, key);
  setDef(ctx, outer);
  ctx.misses = misses;
  return value;
}

/** Sets the running schema, which to users is read-only. */
export const setDef = (ctx: { def: Definition }, def: Definition): unknown => (ctx.def = def);

/** What is called in place of the schema's own `read`, if anything is. */
function standInFor(def: Definition, ctx: Context): typeof readOwn | undefined {
  if (ctx.waiting && hasUsersRead(def)) return readAsScript;
  return def.speedUp && mayBeQuick(ctx) ? def.speedUp.read : undefined;
}

/** Calls the running schema's own `read`. */
export const readOwn = (input: unknown, ctx: Context): unknown => ctx.def.reader["read"](input, ctx);

const readAsScript = (input: unknown, ctx: Context): unknown => runScript(ctx, readOwn, input, false);

function fileUnder({ findings }: Context, start: number, key: Key | undefined): void {
  for (let index = start; index < findings.length; index++) findings[index] = under(findings[index]!, key);
}

/** What becomes of the value that `read` gave. `start` is the number of findings before it ran. */
function finish(ctx: Context, value: unknown, input: unknown, start: number = 0): unknown {
  const { steps, wording } = ctx.def;
  if (ctx.findings.length > start) {
    if (wording) reword(ctx, start, wording);
    if (ctx.options.allRules) applyMinLength(ctx, input);
    return INVALID;
  }
  if (isInvalid(value)) return ctx.fail("custom", NOT_VALID);
  return steps.length ? applyRules(ctx, value, input, start, 0) : value;
}

/** The user's code may yet give `INVALID` without an issue. A built-in type without rules has nothing left to do. */
function finishLater(ctx: Context, pending: Pending, input: unknown): Pending {
  const { def } = ctx;
  const isFinished =
    !def.steps.length && !def.wording && def.node.quick && def.kind !== "transform" && !hasUsersRead(def);
  return isFinished ? pending : afterwards(ctx, pending, finish, input);
}

/** Gives the user's texts to a wrong type. Those of a union cover whatever its options found at its own path. */
function reword(ctx: Context, start: number, wording: TypeWordings): void {
  revise(ctx, start, (finding): Finding => {
    const { fault, inner } = finding;
    return inner || fault.isFatal ? finding : { ...finding, fault: reworded(fault, wording, ctx.def.kind === "union") };
  });
}

/**
 * Parses with the option of discarding the findings, as one option of `choice` if that is given. Their allowance
 * is fixed, not `maxIssues`: how far a doomed attempt gets decides whether it meets `too_deep`, and so may decide
 * the verdict. The outcome may be unfinished, and it may be one that `endsParse`.
 */
export function attempt(ctx: Context, def: Definition, input: unknown, choice?: Scope): Outcome {
  const trial = ctx.fork(MAX_ISSUES);
  if (choice) trial.recursion = within(ctx.recursion, optionOf(choice));
  return outcomeOf(trial, visit(trial, def, input));
}

/** What `next` makes of an attempt, now or once that has finished. It is not asked if the attempt has ended the parse. */
export function onOutcome(ctx: Context, outcome: Outcome, next: (ctx: Context, outcome: Outcome) => unknown): unknown {
  if (isUnfinished(ctx, outcome)) return defer(ctx, [outcome], (late) => onOutcome(late, outcome, next));
  return endsParse(ctx, outcome) ? INVALID : next(ctx, outcome);
}

/** Parses with `def`, and replaces each of its findings, now or once they are known. */
export function revising(
  ctx: Context,
  def: Definition,
  input: unknown,
  change: (finding: Finding) => Finding,
  key?: Key,
): unknown {
  const start = ctx.findings.length;
  const result = visit(ctx, def, input, key);
  const apply = (own: Context, value: unknown, from: number): unknown => {
    revise(own, from, change);
    return value;
  };
  return isPending(ctx, result) ? afterwards(ctx, result, apply, 0) : apply(ctx, result, start);
}
