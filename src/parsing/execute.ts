// One whole parse with options.
import type { ValidationError } from "../base/error.js";
import type { Issue } from "../base/issues.js";
import { maxIssuesOf, type ParseOptions } from "../base/options.js";
import { errorOf, type ParseResult } from "../base/parse-result.js";
import type { StandardOptions, StandardProps, StandardResult } from "../base/standard.js";
import type { Definition } from "../engine/definition.js";
import { type Finding, toIssues } from "../engine/findings.js";
import { visit } from "../engine/visit.js";
import { ParseContext } from "./context.js";
import { mayWait } from "./waiting/may-wait.js";
import { beginSteps } from "./waiting/steps.js";
import { whenDone } from "./waiting/tasks.js";

const NO_OPTIONS: ParseOptions = {};

class Failure {
  readonly success = false;
  readonly issues: Issue[];

  constructor(issues: Issue[]) {
    this.issues = issues;
  }

  get error(): ValidationError {
    return errorOf(this);
  }
}

function contextFor(def: Definition, given: ParseOptions | undefined): ParseContext {
  const bind = def.node._bindOptions;
  const options = bind ? bind(given) : given;
  return new ParseContext(def, options ?? NO_OPTIONS, maxIssuesOf(options));
}

function issuesOf({ _options: { messages } }: ParseContext, findings: readonly Finding[]): Issue[] {
  const issues = toIssues(findings);
  if (messages) for (const issue of issues) Object.assign(issue, { message: messages(issue) ?? issue.message });
  return issues;
}

/** Makes what a parse gives from its value and its findings. */
type Conclude<Result> = (ctx: ParseContext, value: unknown, findings: readonly Finding[]) => Result;

const toResult: Conclude<ParseResult<unknown>> = (ctx, data, findings) =>
  findings.length ? new Failure(issuesOf(ctx, findings)) : { success: true, data };

const toStandard: Conclude<StandardResult<unknown, Issue>> = (ctx, value, findings) =>
  findings.length ? { issues: issuesOf(ctx, findings) } : { value };

/** Parses without waiting. */
export function execute(def: Definition, input: unknown, options?: ParseOptions): ParseResult<unknown> {
  const ctx = contextFor(def, options);
  return toResult(ctx, visit(ctx, def, input), ctx._findings);
}

/** Whether the input would parse. */
export function passes(def: Definition, input: unknown): boolean {
  const ctx = contextFor(def, undefined);
  ctx._limit = 1;
  visit(ctx, def, input);
  return !ctx._findings.length;
}

/** Parses, and gives a promise if a callback did. */
function executeWaiting<Result>(
  def: Definition,
  input: unknown,
  options: ParseOptions | undefined,
  conclude: Conclude<Result>,
  isAsync: boolean,
): Result | Promise<Result> {
  const ctx = contextFor(def, options);
  if (mayWait(def)) beginSteps(ctx, isAsync);
  const value = visit(ctx, def, input);
  const findings = ctx._findings;
  return findings.length && findings[0]!._fault._unfinished
    ? concludeLater(ctx, conclude)
    : conclude(ctx, value, findings);
}

const concludeLater = <Result>(ctx: ParseContext, conclude: Conclude<Result>): Promise<Result> =>
  whenDone(ctx).then(({ value, _findings: findings }) => conclude(ctx, value, findings));

/** Parses and awaits async callbacks. The result is a copy, unless nobody else has the input. */
export const executeAsync = async (
  def: Definition,
  input: unknown,
  options: ParseOptions | undefined,
): Promise<ParseResult<unknown>> =>
  executeWaiting(def, input, options?.isOwned ? options : { ...options, copy: true }, toResult, true);

/** Standard Schema v1 for a definition. */
export const standardOf = (def: Definition): StandardProps<unknown, unknown> => ({
  version: 1,
  vendor: "vetlet",
  validate: (input, options) =>
    executeWaiting(def, input, (options as StandardOptions | undefined)?.libraryOptions, toStandard, false),
});
