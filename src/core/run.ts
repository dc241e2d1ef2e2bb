import type { Context } from "./context.js";
import type { Definition } from "./definition.js";
import { adopt, type Finding, isFull, type Key, type Outcome, outcomeOf, record, revise, under } from "./faults.js";
import { INVALID } from "./issues.js";
import { NOT_VALID, type TypeMessages } from "./messages.js";
import { MAX_ISSUES } from "./options.js";
import { mayBeQuick, tryQuick } from "./quick/handover.js";
import { bitOf, isVerdict, quickOf, UNSURE, warmQuickOf } from "./quick/reader.js";
import { type AnyRule, isPure, type Refinement, type TestRule } from "./rules.js";
import { SHARED, TRACKED } from "./sharing.js";
import { call, isWaiting, subtask } from "./waiting/tasks.js";

// The functions that a parse recurses through are short and hold no closures. Each closure would cost an allocation
// at every call, needed or not, and each frame counts against the levels that fit on the stack.

/** Parses a member under `key`, by its quick reader if that gives a value and otherwise the plain way. */
export function visit(ctx: Context, def: Definition, input: unknown, key?: Key): unknown {
  if (isFull(ctx)) return INVALID;
  // Each run of a task must take the same turns, so there it cannot be left to warm up.
  if (((ctx.task ? quickOf(def) : warmQuickOf(def))?.takes ?? 0) & bitOf(input)) return input;
  if (ctx.task) return subtask(ctx, readMember, input, def, key);
  const value = tryQuick(ctx, def.quick, input);
  return isVerdict(value) ? run(ctx, def, input, key) : value;
}

/** The work of a member's task. */
export function readMember(input: unknown, ctx: Context): unknown {
  const { def, replay } = ctx.task!;
  // A task that is run again must not read the input again.
  const value = replay ? UNSURE : tryQuick(ctx, quickOf(def!), input);
  return isVerdict(value) ? run(ctx, def!, input) : value;
}

/** The plain way: `read`, then the rules. Gives the value or `INVALID`. */
export function run(ctx: Context, def: Definition, input: unknown, key?: Key): unknown {
  const { def: outer, retries, missed } = ctx;
  const start = ctx.findings.length;
  setDef(ctx, def);
  if (def.quick && input !== missed) {
    ctx.retries++;
    ctx.missed = input;
  }
  const read = standInFor(def, ctx);
  const value = finish(ctx, read ? read(input, ctx) : def.reader["read"](input, ctx), input, start);
  if (ctx.findings.length > start && key !== undefined) fileUnder(ctx, start, key);
  setDef(ctx, outer);
  ctx.retries = retries;
  ctx.missed = missed;
  return value;
}

/** What is called in place of the schema's own `read`, if anything is. */
function standInFor(def: Definition, ctx: Context): typeof readOwn | undefined {
  if (ctx.task) return def.steps.length ? readOnce : undefined;
  return mayBeQuick(ctx) ? def.speedUp?.read : undefined;
}

/** So that `read` is not called again if a rule has to wait. */
const readOnce = (input: unknown, ctx: Context): unknown => subtask(ctx, readOwn, input);

/** Calls the running schema's own `read`. */
export const readOwn = (input: unknown, ctx: Context): unknown => ctx.def.reader["read"](input, ctx);

const fileUnder = (ctx: Context, start: number, key: Key): void => revise(ctx, start, (finding) => under(finding, key));

/** What becomes of the value that `read` gave. `start` is the number of findings before it ran. */
function finish(ctx: Context, value: unknown, input: unknown, start: number): unknown {
  const { steps, wording } = ctx.def;
  if (ctx.findings.length > start || isWaiting(ctx)) {
    if (wording) reword(ctx, start, wording);
    return INVALID;
  }
  if (typeof value === "symbol" && value === INVALID) return ctx.fail("custom", NOT_VALID);
  for (const rule of steps) {
    const hasFailed = ctx.findings.length > start;
    if (isWaiting(ctx) || (hasFailed && !ctx.options.allRules)) break;
    if (!hasFailed || isPure(rule)) value = applyRule(ctx, rule, value as never, input);
  }
  return ctx.findings.length > start || isWaiting(ctx) ? INVALID : value;
}

// To users `def` is read-only.
const setDef = (ctx: { def: Definition }, def: Definition): unknown => (ctx.def = def);

function reword(ctx: Context, start: number, { required, invalid }: TypeMessages): void {
  revise(ctx, start, (finding): Finding => {
    const { fault, inner } = finding;
    if (inner || !fault.isMismatch) return finding;
    return {
      ...finding,
      fault: { ...fault, wording: fault.wording ?? (fault.code === "required" ? required : invalid) },
    };
  });
}

/** Gives the value, changed if the rule is a change. */
function applyRule(ctx: Context, rule: AnyRule, value: never, input: unknown): unknown {
  switch (rule.type) {
    case "change":
      return rule.change(value);
    case "test":
      if (!(rule.callsUser ? askUser(ctx, rule, value, input) : rule.test(value, input))) record(ctx, rule);
      return value;
    case "refine":
      judge(ctx, rule, value);
      return value;
    case "report":
      call(ctx, rule.report, value);
      return value;
    case "fields":
      return value;
  }
}

const askUser = (ctx: Context, { test }: TestRule, value: never, input: unknown): unknown =>
  call(ctx, () => test(value, input), value);

/** Calls a test of the user's, and records the fault if it fails. Tells whether it is known to have passed. */
export function judge(ctx: Context, { test, report }: Refinement, value: never): boolean {
  const verdict = call(ctx, test, value);
  if (!verdict) call(ctx, report, value);
  return !!verdict && !isWaiting(ctx);
}

/**
 * Parses with the option of discarding the findings. Their allowance is fixed, not `maxIssues`: how
 * far a doomed attempt gets decides whether it meets `too_deep`, and so may decide the verdict.
 * Gives nothing if there is no choice to make, because the parse is waiting or has stopped.
 */
export function attempt(ctx: Context, def: Definition, input: unknown): Outcome | undefined {
  if (isFull(ctx)) return undefined;
  const trial = ctx.fork(MAX_ISSUES);
  trial.task = ctx.task;
  const outcome = outcomeOf(trial, visit(trial, def, input));
  if (outcome.isFatal) adopt(ctx, { ...outcome, findings: outcome.findings.slice(-1) });
  return outcome.isFatal || isWaiting(ctx) ? undefined : outcome;
}

/** Whether a container must build its result anew, though nothing in it has changed. */
export const mustCopy = (ctx: Context): boolean => ctx.sharing !== SHARED;

/** Gives back a container that has just been built, noting it where that is wanted. */
export function built(ctx: Context, container: object): object {
  if (ctx.sharing === TRACKED) ctx.memo?.built?.add(container);
  return container;
}
