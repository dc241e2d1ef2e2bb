import type { ValidationError } from "../../base/error.js";
import { INVALID, type Issue } from "../../base/issues.js";
import { depthOf, limitOf, MAX_DEPTH, type ParseOptions } from "../../base/options.js";
import { errorOf, type ParseResult } from "../../base/parse-result.js";
import type { StandardOptions, StandardProps, StandardResult } from "../../base/standard.js";
import type { Definition } from "../definition.js";
import { Context } from "./context.js";
import { fatalOf, type Outcome, toIssue } from "./findings.js";
import { warmQuickOf } from "./quick/build.js";
import { Log } from "./quick/log.js";
import { isFinal, isVerdict, UNSURE } from "./quick/reader.js";
import { run } from "./run.js";
import { isPending, type Pending, promiseOf } from "./waiting/pending.js";
import { mayWait } from "./waiting/schedule.js";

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

function toResult(outcome: Outcome, { messages, "~faults": withFaults }: ParseOptions): ParseResult<unknown> {
  if (!outcome.findings.length) return { success: true, data: outcome.value };
  const fatal = fatalOf(outcome);
  const findings = fatal ? [fatal] : outcome.findings;
  const issues = findings.map(toIssue);
  if (messages) for (const issue of issues) Object.assign(issue, { message: messages(issue) ?? issue.message });
  if (withFaults) issues.forEach((issue, index) => Object.assign(issue, { fault: findings[index]!.fault }));
  return new Failure(issues);
}

/** One whole parse. With `canWait` it gives a promise if a callback did. */
export function execute(def: Definition, input: unknown, options?: ParseOptions): ParseResult<unknown>;
export function execute(
  def: Definition,
  input: unknown,
  options: ParseOptions | undefined,
  canWait: true,
): ParseResult<unknown> | Promise<ParseResult<unknown>>;
export function execute(
  def: Definition,
  input: unknown,
  given?: ParseOptions,
  canWait?: true,
): ParseResult<unknown> | Promise<ParseResult<unknown>> {
  const options = (def.withBound ? def.withBound(given) : given) ?? NO_OPTIONS;
  const quick = warmQuickOf(def) ?? def.calling;
  const log = def.calling && new Log(options, limitOf(options), canWait && def);
  const data = quick ? quick.read(input, !!options.copy, roomAtTop(options), log) : UNSURE;
  return isVerdict(data) ? readPlainly(def, input, options, log, canWait) : { success: true, data };
}

const roomAtTop = (options: ParseOptions): number => Math.min(depthOf(options), MAX_DEPTH);

function readPlainly(
  def: Definition,
  input: unknown,
  options: ParseOptions,
  log: Log | undefined,
  canWait?: true,
): ParseResult<unknown> | Promise<ParseResult<unknown>> {
  const ctx = new Context(def, options, limitOf(options), canWait && (log ? log.mayWait() : mayWait(def, options)));
  ctx.log = log;
  const value = run(ctx, def, input);
  return isPending(ctx, value) ? toResultLater(ctx, value) : toResult({ value, findings: ctx.findings }, options);
}

const toResultLater = (ctx: Context, pending: Pending): Promise<ParseResult<unknown>> =>
  promiseOf(ctx, pending).then((outcome) => toResult(outcome, ctx.options));

/** Whether the input would parse. */
export function passes(def: Definition, input: unknown): boolean {
  const options = def.withBound?.(undefined) ?? NO_OPTIONS;
  const quick = warmQuickOf(def) ?? def.calling;
  const log = def.calling && new Log(options, 1);
  const result = quick ? quick.read(input, !!options.copy, roomAtTop(options), log) : UNSURE;
  if (!isVerdict(result)) return true;
  if (isFinal(result, def)) return false;
  const ctx = new Context(def, options, 1);
  ctx.log = log;
  return run(ctx, def, input) !== INVALID;
}

const toStandard = ({ issues, data }: ParseResult<unknown>): StandardResult<unknown, Issue> =>
  issues ? { issues } : { value: data };

/** Standard Schema v1 for a definition. */
export const standardOf = (def: Definition): StandardProps<unknown, unknown> => ({
  version: 1,
  vendor: "vetlet",
  validate(input, options) {
    const result = execute(def, input, (options as StandardOptions | undefined)?.libraryOptions, true);
    return result instanceof Promise ? result.then(toStandard) : toStandard(result);
  },
});
