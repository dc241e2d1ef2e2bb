// The one way to read a value: the definition's reader, then its rules.
import { type Key, NOT_VALID, withCustomMessage } from "../base/faults.js";
import { INVALID, isInvalid } from "../base/issues.js";
import { MAX_ISSUES } from "../base/options.js";
import type { Context } from "./context.js";
import { type Definition, readerOf } from "./definition.js";
import { type Finding, type Outcome, report, reviseFindings, nestUnder } from "./findings.js";
import type { Scope } from "./recursion/scope.js";
import { faultOf } from "./rules/rule.js";

// The functions that a parse recurses through are short and hold no closures. Each closure would cost an allocation
// at every call, needed or not, and each frame counts against the levels that fit on the stack.

/** Parses `input` with a definition, and files any findings under `key`. Gives the value or `INVALID`. */
export function visit(ctx: Context, def: Definition, input: unknown, key?: Key): unknown {
  const findings = ctx._findings;
  const start = findings.length;
  if (start >= ctx._limit) return INVALID;
  const outer = ctx._def;
  ctx._def = def;
  const value = ctx._step
    ? ctx._step._visit(ctx, def, input, key)
    : applyRules(ctx, def, readerOf(def)(input, ctx, def), input, start);
  ctx._def = outer;
  if (findings.length === start) return value;
  for (let index = start; key !== undefined && index < findings.length; index++)
    findings[index] = nestUnder(findings[index]!, key);
  return INVALID;
}

/** Applies the rules to what the reader gave. `start` is the number of findings before the reader ran. */
export function applyRules(ctx: Context, def: Definition, value: unknown, input: unknown, start: number): unknown {
  const findings = ctx._findings;
  if (findings.length > start) return applyCustomMessage(ctx, def, start);
  if (isInvalid(value)) return report(ctx, NOT_VALID);
  const rules = def._rulesAfterRead;
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index]!;
    if (findings.length > start && (rule._callsUser || !ctx._options?.allRules)) continue;
    if (rule._apply) value = rule._apply(value as never, ctx, input);
    else if (!rule.test(value as never, input)) report(ctx, faultOf(rule, value));
  }
  return value;
}

/** Gives the user's texts to a wrong type. Those of a union cover whatever its options found at its own path. */
function applyCustomMessage(ctx: Context, { node: { kind, _wording: wording } }: Definition, start: number): void {
  if (wording === undefined) return;
  reviseFindings(ctx, start, (finding) =>
    finding._inner || finding._fault._isFatal
      ? finding
      : { ...finding, _fault: withCustomMessage(finding._fault, wording, kind === "union") },
  );
}

/** Parses, and replaces each finding. */
export function visitRevising(
  ctx: Context,
  def: Definition,
  input: unknown,
  change: (finding: Finding) => Finding,
  key?: Key,
): unknown {
  const start = ctx._findings.length;
  const value = visit(ctx, def, input, key);
  reviseFindings(ctx, start, change);
  return value;
}

/**
 * Parses with the option of discarding the findings. Their allowance is fixed, not `maxIssues`: how far a doomed
 * attempt gets decides whether it meets `too_deep`, and so may decide the verdict. Ask `stopsParse` of the outcome first.
 */
export function attempt(ctx: Context, def: Definition, input: unknown, scope: Scope | undefined = ctx._scope): Outcome {
  const { _findings: outerFindings, _limit: limit, _scope: outerScope } = ctx;
  const findings: Context["_findings"] = (ctx._findings = []);
  ctx._limit = MAX_ISSUES;
  ctx._scope = scope;
  try {
    const value = visit(ctx, def, input);
    return findings[0]?._fault._unfinished ?? { value, _findings: findings };
  } finally {
    // A subclass may catch what a member throws, and its later issues must still count.
    ctx._findings = outerFindings;
    ctx._limit = limit;
    ctx._scope = outerScope;
  }
}
