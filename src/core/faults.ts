import type { Context } from "./context.js";
import { INVALID, type Invalid, type Issue, type Path } from "./issues.js";

/** An object's key or an array's index. */
export type Key = Path[number];

/** An issue before its place is known. */
export interface Fault {
  readonly code: string;
  readonly message: string;
  readonly params?: Issue["params"];
  /** Relative to the value that is being parsed. */
  readonly path?: Path | undefined;
  /** Whether the value did not even get past the type, as opposed to failing a rule. */
  readonly isMismatch?: boolean;
  /** The user's text for it. `message` is kept, as a union joins those of its options. */
  readonly wording?: string | undefined;
}

/** A fault and the way to it. Each level on the way up adds one link, so it can be reused under another path. */
export interface Finding {
  readonly fault: Fault;
  /** The first key of the path, and the finding under that key. Neither is set at the fault's own place. */
  readonly key: Key | undefined;
  readonly inner: Finding | undefined;
}

/** All that came of parsing one value, apart from where it is. */
export interface Outcome {
  readonly value: unknown;
  readonly findings: readonly Finding[];
  /** Whether the last finding is one that ends the whole parse. */
  readonly isFatal: boolean;
}

/** @internal The outcome of the work that `ctx` has served. */
export const outcomeOf = ({ findings, isFatal }: Context, value: unknown): Outcome => ({ value, findings, isFatal });

/** The fault of input that is nested past a limit. */
export const TOO_DEEP: Fault = { code: "too_deep", message: "Must not be nested so deeply" };

/** Not an issue: it ends a parse that has to start again with tasks. */
export const NEEDS_TASKS: Fault = { code: "needs_tasks", message: "" };

/** A finding as seen from one level up. */
export const under = (inner: Finding, key: Key | undefined): Finding =>
  key === undefined ? inner : { fault: inner.fault, key, inner };

/** Whether parsing must stop. */
export const isFull = (ctx: Context): boolean => ctx.findings.length >= ctx.limit || ctx.isFatal;

/** Records a fault of the value that is being parsed. */
export function record(ctx: Context, fault: Fault): Invalid {
  const here: Finding = { fault, key: undefined, inner: undefined };
  if (!isFull(ctx)) ctx.findings.push(fault.path?.reduceRight(under, here) ?? here);
  return INVALID;
}

/** Records a fault that ends the whole parse. No union or `catch` takes it back. */
export function abort(ctx: Context, fault: Fault): Invalid {
  record(ctx, fault);
  ctx.isFatal = true;
  return INVALID;
}

/** Takes over an outcome's findings under `key`, as far as the limit allows, and gives its value. */
export function adopt(ctx: Context, { value, findings, isFatal }: Outcome, key?: Key): unknown {
  for (const finding of findings) {
    if (isFull(ctx)) return INVALID;
    ctx.findings.push(under(finding, key));
  }
  ctx.isFatal ||= isFatal;
  return value;
}

/** Replaces each finding from `start` on. */
export function revise(ctx: Context, start: number, change: (finding: Finding) => Finding): void {
  const { findings } = ctx;
  for (let index = start; index < findings.length; index++) findings[index] = change(findings[index]!);
}

/** The issue that users see. */
export function toIssue(finding: Finding): Issue {
  const { code, message: standard, wording: message = standard, params } = finding.fault;
  const path: Key[] = [];
  for (let at = finding; at.inner; at = at.inner) path.push(at.key!);
  return params ? { code, path, message, params } : { code, path, message };
}
