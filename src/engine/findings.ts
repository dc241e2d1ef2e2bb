import { type Fault, issueAt, type Key, mismatch } from "../base/faults.js";
import { INVALID, type Invalid, type Issue } from "../base/issues.js";
import type { Context } from "./context.js";

/** A fault and the way to it. Each level on the way up adds one link, so it can be reused under another path. */
export interface Finding {
  readonly _fault: Fault & {
    /** Set if the finding only holds the place of an outcome that is not known yet. It is fatal until then. */
    readonly _unfinished?: Outcome;
  };
  /** The first key of the path, and the finding under that key. Neither is set at the fault's own place. */
  readonly _key: Key | undefined;
  readonly _inner: Finding | undefined;
}

/** All that came of parsing one value, apart from where it is. */
export interface Outcome {
  readonly value: unknown;
  readonly _findings: readonly Finding[];
}

/** A finding at the place of its fault. */
export const findingOf = (fault: Finding["_fault"]): Finding => ({ _fault: fault, _key: undefined, _inner: undefined });

/** A finding as seen from one level up. */
export const nestUnder = (inner: Finding, key: Key): Finding => ({ _fault: inner._fault, _key: key, _inner: inner });

/** Whether parsing must stop. */
export const isFull = (ctx: Context): boolean => ctx._findings.length >= ctx._limit;

/** Adds a finding, if the limit allows. */
export function addFinding(ctx: Context, finding: Finding): Invalid {
  if (isFull(ctx)) return INVALID;
  ctx._findings.push(finding);
  if (finding._fault._isFatal) ctx._limit = 0;
  return INVALID;
}

/** Records a fault of the value that is being parsed. */
export const report = (ctx: Context, fault: Fault): Invalid =>
  addFinding(ctx, fault.path?.reduceRight(nestUnder, findingOf(fault)) ?? findingOf(fault));

/** Records that `input` is absent, or not of the named type. */
export const reportMismatch = (ctx: Context, type: string, input: unknown): Invalid =>
  report(ctx, mismatch(type, input));

/** Takes over an outcome's findings, and gives its value. */
export function adoptOutcome(ctx: Context, { value, _findings: findings }: Outcome): unknown {
  for (const finding of findings) addFinding(ctx, finding);
  return value;
}

/** The finding that stops the parse, if there is one. It is always the last. */
export function fatalIn(findings: readonly Finding[]): Finding | undefined {
  const last = findings.at(-1);
  return last?._fault._isFatal ? last : undefined;
}

/** Whether an outcome stops the parse. If so, this takes that finding over. */
export function stopsParse(ctx: Context, { _findings: findings }: Outcome): boolean {
  const fatal = fatalIn(findings);
  return !!fatal && !!addFinding(ctx, fatal);
}

/** Replaces each finding from `start` on. */
export function reviseFindings(ctx: Context, start: number, change: (finding: Finding) => Finding): void {
  const findings = ctx._findings;
  for (let index = start; index < findings.length; index++) findings[index] = change(findings[index]!);
}

/** The issue that users see. */
export function toIssue(finding: Finding): Issue {
  const path: Key[] = [];
  for (let at = finding; at._inner; at = at._inner) path.push(at._key!);
  return issueAt(path, finding._fault);
}

/** The issues of a parse. A fatal finding is the only one. */
export function toIssues(findings: readonly Finding[]): Issue[] {
  const fatal = fatalIn(findings);
  return (fatal ? [fatal] : findings).map(toIssue);
}
