import { type Fault, issueAt, type Key } from "../../base/faults.js";
import { type Invalid, INVALID, type Issue } from "../../base/issues.js";
import type { Context } from "./context.js";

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
}

/** The fault of input that is nested past a limit. */
export const TOO_DEEP: Fault = { code: "too_deep", message: "Must not be nested so deeply", isFatal: true };

/** A finding as seen from one level up. */
export const under = (inner: Finding, key: Key | undefined): Finding =>
  key === undefined ? inner : { fault: inner.fault, key, inner };

/** Whether parsing must stop. */
export const isFull = (ctx: Context): boolean => ctx.findings.length >= ctx.limit || ctx.isFatal;

/** Whether a container has failed, or was cut short. `start` is the number of findings before its own. */
export const hasFailed = (ctx: Context, start: number): boolean => ctx.findings.length > start || isFull(ctx);

/** Adds a finding, if the limit allows. */
export function add(ctx: Context, finding: Finding): void {
  if (isFull(ctx)) return;
  ctx.findings.push(finding);
  ctx.isFatal = finding.fault.isFatal === true;
}

/** Records a fault of the value that is being parsed. */
export function record(ctx: Context, fault: Fault): Invalid {
  const here: Finding = { fault, key: undefined, inner: undefined };
  add(ctx, fault.path?.reduceRight(under, here) ?? here);
  return INVALID;
}

/** Takes over an outcome's findings under `key`, and gives its value. */
export function adopt(ctx: Context, { value, findings }: Outcome, key?: Key): unknown {
  for (let index = 0; index < findings.length; index++) add(ctx, under(findings[index]!, key));
  return value;
}

/** The finding that ends the whole parse, if an outcome has one. */
export function fatalOf({ findings }: Outcome): Finding | undefined {
  const last = findings.length ? findings[findings.length - 1] : undefined;
  return last?.fault.isFatal ? last : undefined;
}

/** Whether an outcome ends the whole parse. If so, this takes that finding over. */
export function endsParse(ctx: Context, outcome: Outcome): boolean {
  const fatal = fatalOf(outcome);
  if (fatal) add(ctx, fatal);
  return !!fatal;
}

/** Replaces each finding from `start` on. */
export function revise(ctx: Context, start: number, change: (finding: Finding) => Finding): void {
  const { findings } = ctx;
  for (let index = start; index < findings.length; index++) findings[index] = change(findings[index]!);
}

/** The issue that users see. */
export function toIssue(finding: Finding): Issue {
  const path: Key[] = [];
  for (let at = finding; at.inner; at = at.inner) path.push(at.key!);
  return issueAt(path, finding.fault);
}
