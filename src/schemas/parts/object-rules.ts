// The rules of `refineFields`.
import { nodeAs } from "../../core/definition.js";
import { type FieldsRule, isOverFields } from "../../core/rules.js";
import { argumentOf, refuse } from "../../core/reading/apply.js";
import type { Context } from "../../core/reading/context.js";
import { isFull } from "../../core/reading/findings.js";
import { ABSENT, type Contents } from "../../core/reading/layout.js";
import { call } from "../../core/reading/waiting/callbacks.js";
import { andThen, defer, isPending, settled } from "../../core/reading/waiting/pending.js";
import { detached } from "../../core/reading/waiting/trail.js";

/** Applies each rule whose fields are valid. Gives, for each, whether it has failed or a `Pending` for that. */
export function applyFieldRules(ctx: Context, contents: Contents): unknown[] {
  const rules = ctx.def.steps.filter(isOverFields);
  const failures: unknown[] = [];
  for (const rule of rules) {
    // A failed rule reports at its last field, so no later rule over that field runs. Other rules do not wait for it.
    const before = failures.filter((_, index) => rule.fields.includes(rules[index]!.fields.at(-1)!));
    const apply = (own: Context): unknown => !before.some(settled) && applyRule(own, rule, contents);
    failures.push(before.some((failure) => isPending(ctx, failure)) ? defer(ctx, before, apply) : apply(ctx));
  }
  return failures;
}

function applyRule(ctx: Context, rule: FieldsRule, contents: Contents): unknown {
  const { keys } = nodeAs<"object">(ctx.def);
  const named = argumentOf(rule, (key) => {
    const held = contents.values[keys.indexOf(key)];
    return held === ABSENT ? undefined : detached(ctx, held);
  });
  if (!named || isFull(ctx)) return false;
  const conclude = (own: Context, verdict: unknown): boolean => {
    if (!verdict) refuse(own, rule, named);
    return !verdict;
  };
  return andThen(ctx, call(ctx, rule.test, named), conclude, undefined);
}
