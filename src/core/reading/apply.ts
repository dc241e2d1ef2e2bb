// Applies a schema's rules to the value that it has read.
import { INVALID, isInvalid } from "../../base/issues.js";
import { type Dictionary, put } from "../../base/values.js";
import { hasUsersRead } from "../definition.js";
import { type AnyRule, type ChangeRule, type FieldsRule, isPure, type TestRule } from "../rules.js";
import type { Context } from "./context.js";
import { adopt, record } from "./findings.js";
import { call, callWithContext } from "./waiting/callbacks.js";
import { defer, isPending, type Pending } from "./waiting/pending.js";
import { detached } from "./waiting/trail.js";

/** Applies the rules from `first` on. `start` is the number of findings before this value's. */
export function applyRules(ctx: Context, value: unknown, input: unknown, start: number, first: number): unknown {
  const { steps } = ctx.def;
  for (let index = first; index < steps.length; index++) {
    const rule = steps[index]!;
    if (ctx.findings.length > start && !(ctx.options.allRules && isPure(rule))) continue;
    if (rule.type === "change") value = rule.change(value as never);
    else {
      const verdict = ask(ctx, rule, value, input);
      if (isPending(ctx, verdict)) return applyLater(ctx, verdict, value, input, index);
      if (!verdict) refuse(ctx, rule, value);
    }
  }
  return ctx.findings.length > start ? INVALID : value;
}

type Check = Exclude<AnyRule, ChangeRule>;

/** Gives a verdict, or a `Pending` for one. */
function ask(ctx: Context, rule: Check, value: unknown, input: unknown): unknown {
  switch (rule.type) {
    case "test":
      return rule.callsUser ? askUser(ctx, rule, value, input) : rule.test(value as never, input);
    case "refine":
      return call(ctx, rule.test, value);
    case "report":
      return callWithContext(ctx, rule.report, value);
    case "fields":
      return true;
  }
}

const askUser = (ctx: Context, { test }: TestRule, value: unknown, input: unknown): unknown =>
  call(ctx, (given) => test(given, input), value);

/** Records that a value has failed a rule. `superRefine` records its issues itself. */
export function refuse(ctx: Context, rule: Check, value: unknown): void {
  if (rule.type === "test") record(ctx, rule.explain ? { ...rule, ...rule.explain(value as never) } : rule);
  else if (rule.type !== "report") record(ctx, rule.faultFor(value as never));
}

const applyLater = (ctx: Context, verdict: Pending, value: unknown, input: unknown, index: number): Pending =>
  defer(ctx, [verdict], (late) => {
    const kept = detached(late, value);
    if (!adopt(late, verdict)) refuse(late, late.def.steps[index] as Check, kept);
    return applyRules(late, kept, input, 0, index + 1);
  });

/** An array whose items have failed has no value for its rules, but its length is known. `max` has been checked already. */
export function applyMinLength(ctx: Context, input: unknown): void {
  const { def } = ctx;
  if (def.kind !== "array" || !Array.isArray(input) || hasUsersRead(def)) return;
  for (const rule of def.steps)
    if (rule.type === "test" && rule.code === "min" && !rule.test(input as never, input)) record(ctx, rule);
}

/** The fields that a rule of `refineFields` is called with, or nothing if one has failed or one that it needs is absent. */
export function argumentOf({ fields, needs }: FieldsRule, valueOf: (key: string) => unknown): Dictionary | undefined {
  const named: Dictionary = {};
  for (const key of fields) {
    const value = valueOf(key);
    if (isInvalid(value) || (value === undefined && needs.includes(key))) return undefined;
    put(named, key, value);
  }
  return named;
}
