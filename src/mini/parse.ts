// One parse of mini: it has no options, always copies, and cannot wait.
import { reportedFault, type Key } from "../base/faults.js";
import type { Issue } from "../base/issues.js";
import { MAX_ISSUES } from "../base/options.js";
import { errorOf, type ParseResult } from "../base/parse-result.js";
import { type Callback, callNow, type Context } from "../engine/context.js";
import { type AnySchema, type Definition, defOf } from "../engine/definition.js";
import { type Finding, type Outcome, report, reportMismatch, toIssues } from "../engine/findings.js";
import { visit } from "../engine/visit.js";

/** The `TypeError` for a callback that gives a promise. */
export const NO_ASYNC = "An async callback needs vetlet in place of vetlet/mini";

class MiniContext implements Context {
  _def: Definition;
  _findings: Finding[] = [];
  _limit: number;
  _copies: boolean = true;
  _scope: Context["_scope"] = undefined;

  // These are no methods, as a callback may take its context apart.
  fail: Context["fail"] = (code, message, params, path) => report(this, reportedFault(code, message, params, path));
  expected: Context["expected"] = (type, input) => reportMismatch(this, type, input);
  child = (schema: AnySchema, value: unknown, key?: Key): unknown => visit(this, defOf(schema), value, key);

  constructor(def: Definition, limit: number) {
    this._def = def;
    this._limit = limit;
  }

  /** For the callbacks of a member from the root. */
  get def(): unknown {
    return (this._def._schema as { "~def"?: unknown })["~def"];
  }

  _call(callback: Callback, value: unknown, withContext?: boolean): unknown {
    return callNow(NO_ASYNC, callback, value, withContext && this);
  }
}

/** Parses up to `limit` issues. */
export function parse(schema: AnySchema, input: unknown, limit: number = MAX_ISSUES): Outcome {
  const ctx = new MiniContext(defOf(schema), limit);
  return { value: visit(ctx, ctx._def, input), _findings: ctx._findings };
}

// All results share one getter. With one each, V8 keeps their issues alive, and every later failure takes twice as long.
const ERROR: PropertyDescriptor & ThisType<{ issues: Issue[] }> = {
  enumerable: true,
  configurable: true,
  get() {
    return errorOf(this);
  },
};

/** What `safeParse` gives for an outcome. */
export const toResult = ({ value, _findings: findings }: Outcome): ParseResult<never> =>
  (findings.length
    ? Object.defineProperty({ success: false, issues: toIssues(findings) }, "error", ERROR)
    : { success: true, data: value }) as ParseResult<never>;
