import { Context } from "./context.js";
import type { Definition } from "./definition.js";
import { ValidationError } from "./error.js";
import { NEEDS_TASKS, type Outcome, outcomeOf, toIssue } from "./faults.js";
import { INVALID, type Issue } from "./issues.js";
import { depthOf, limitOf, MAX_DEPTH, type ParseOptions } from "./options.js";
import { isFinal, isVerdict, UNSURE, warmQuickOf } from "./quick/reader.js";
import { run } from "./run.js";
import { COPIED, SHARED, type Sharing } from "./sharing.js";
import { cached } from "./values.js";
import { runTasks } from "./waiting/tasks.js";

/** What `safeParse` gives. `error` is built when first read, so failing costs no stack trace. */
export type ParseResult<T> =
  | { readonly success: true; readonly data: T; readonly issues?: undefined; readonly error?: undefined }
  | { readonly success: false; readonly data?: undefined; readonly issues: Issue[]; readonly error: ValidationError };

// Not a `#private` field, which cannot be reached through a proxy.
const errors = /* @__PURE__ */ new WeakMap<object, ValidationError>();

class Failure {
  readonly success = false;
  readonly issues: Issue[];

  constructor(issues: Issue[]) {
    this.issues = issues;
  }

  get error(): ValidationError {
    return cached(errors, this, () => new ValidationError(this.issues));
  }
}

/** The value that the quick reader gives, or a verdict. */
function readQuickly(def: Definition, input: unknown, options?: ParseOptions): unknown {
  const quick = warmQuickOf(def);
  if (!quick) return UNSURE;
  return quick.read(input, !!options?.copy, options ? Math.min(depthOf(options), MAX_DEPTH) : MAX_DEPTH);
}

function toResult({ value, findings, isFatal }: Outcome, { messages }: ParseOptions): ParseResult<unknown> {
  if (!findings.length) return { success: true, data: value };
  const issues = (isFatal ? findings.slice(-1) : findings).map(toIssue);
  if (messages) for (const issue of issues) Object.assign(issue, { message: messages(issue) ?? issue.message });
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
  options?: ParseOptions,
  canWait?: true,
): ParseResult<unknown> | Promise<ParseResult<unknown>> {
  const data = readQuickly(def, input, options);
  return isVerdict(data) ? readPlainly(def, input, options ?? {}, canWait) : { success: true, data };
}

function readPlainly(
  def: Definition,
  input: unknown,
  options: ParseOptions,
  canWait?: true,
): ParseResult<unknown> | Promise<ParseResult<unknown>> {
  const begin = (sharing: Sharing): Context => new Context(def, options, limitOf(options), sharing);
  // A schema with a quick reader has no callbacks, unless they are behind a `lazy`.
  if (!canWait || def.quick) {
    const ctx = begin(options.copy ? COPIED : SHARED);
    ctx.isTaskless = !!canWait;
    const outcome = outcomeOf(ctx, run(ctx, def, input));
    if (!ctx.isFatal || ctx.findings.at(-1)!.fault.code !== NEEDS_TASKS.code) return toResult(outcome, options);
  }
  // While a parse waits the input may be edited, so its result must share nothing with it.
  const ctx = begin(COPIED);
  // Members run side by side, so without a memo a cycle would fan out before any branch got too deep.
  ctx.memo = {};
  const outcome = runTasks((given, own) => run(own, def, given), input, ctx);
  return outcome instanceof Promise ? outcome.then((late) => toResult(late, options)) : toResult(outcome, options);
}

/** Whether the input would parse. */
export function passes(def: Definition, input: unknown): boolean {
  const result = readQuickly(def, input);
  if (!isVerdict(result)) return true;
  return !isFinal(result, def) && run(new Context(def, {}, 1, SHARED), def, input) !== INVALID;
}

/** The value of a result, or its error thrown. */
export function valueOf<T>(result: ParseResult<T>): T {
  if (result.success) return result.data;
  throw result.error;
}
