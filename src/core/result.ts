import { Context } from "./context.js";
import type { Definition } from "./definition.js";
import { type Issue, ValidationError } from "./issues.js";
import { eachFault, EMPTY, FATAL } from "./log.js";

/** Limits and wording for one parse. */
export interface ParseOptions {
  /** Parsing stops after this many issues. 100 by default; `1` is abort-early. */
  readonly maxIssues?: number | undefined;
  /** Parsing stops with one `too_deep` issue past this many levels of `lazy`. 256 by default. */
  readonly maxDepth?: number | undefined;
  /** Rewords or translates an issue. `undefined` keeps its message. */
  readonly messages?: ((issue: Issue) => string | undefined) | undefined;
}

/** What `safeParse` gives. `error` is built when first read, so failing costs no stack trace. */
export type ParseResult<T> =
  | { readonly success: true; readonly data: T; readonly issues?: undefined; readonly error?: undefined }
  | { readonly success: false; readonly data?: undefined; readonly issues: Issue[]; readonly error: ValidationError };

class Failure {
  readonly success = false;
  readonly issues: Issue[];
  #error: ValidationError | undefined;

  constructor(issues: Issue[]) {
    this.issues = issues;
  }

  get error(): ValidationError {
    return (this.#error ??= new ValidationError(this.issues));
  }
}

/** A context with the limits that `options` ask for. */
export const start = (options?: ParseOptions, async?: boolean): Context =>
  new Context(options ? Math.min(Math.max(options.maxIssues ?? 100, 1), FATAL) || 1 : 100, options?.maxDepth, async);

/** Turns a finished pass into its result, or a promise of it if async verdicts are still out. */
export function finish(
  value: unknown,
  ctx: Context,
  options?: ParseOptions,
): ParseResult<unknown> | Promise<ParseResult<unknown>> {
  const issues: Issue[] = [];
  const verdicts: (Promise<unknown> | undefined)[] = [];
  eachFault(
    EMPTY,
    ctx.log,
    ({ code, message, params, pending }, path) => {
      if (ctx.log.count >= FATAL && code !== "too_deep") return;
      issues.push((params ? { code, path, message, params } : { code, path, message }) as Issue);
      if (ctx.async) verdicts.push(pending);
    },
    ctx.async ? new Set() : undefined,
  );

  const conclude = (found: Issue[]): ParseResult<unknown> => {
    if (found.length > ctx.limit) found.length = ctx.limit;
    for (const issue of found) (issue as { message: string }).message = options?.messages?.(issue) ?? issue.message;
    return found.length ? new Failure(found) : { success: true, data: value };
  };

  issues.reverse();
  if (!verdicts.some(Boolean)) return conclude(issues);
  return Promise.all(verdicts.reverse()).then((passed) => {
    // The rules after an async one could not wait for it, but a field is still reported only once.
    const refused = new Set<string>();
    return conclude(
      issues.filter(({ path }, index) => {
        const place = JSON.stringify(path);
        return !passed[index] && !refused.has(place) && (!verdicts[index] || refused.add(place));
      }),
    );
  });
}

/** One whole parse. Gives a promise only if `async` is set and an async refinement ran. */
export function execute(
  def: Definition,
  input: unknown,
  options?: ParseOptions,
  async?: boolean,
): ParseResult<unknown> | Promise<ParseResult<unknown>> {
  const ctx = start(options, async);
  const data = def.run(input, ctx);
  return ctx.log === EMPTY ? { success: true, data } : finish(data, ctx, options);
}

/** The value of a result, or its error thrown. */
export function unwrap<T>(result: ParseResult<T>): T {
  if (result.success) return result.data;
  throw result.error;
}
