// The whole engine: one recursive pass.
import { INVALID, type Invalid, type Issue } from "../core/issues.js";
import { mustBe, NOT_VALID } from "../core/messages.js";
import type { Schema } from "./schema.js";

/** The state of one parse, as `read` sees it. */
export interface Context {
  /** Records an issue at the current path. */
  fail(code: string, message: string, params?: Issue["params"]): Invalid;
  /** Records that `input` is not of the named type: `required` if it is `undefined`, otherwise `type`. */
  expected(type: string, input: unknown): Invalid;
  /** Parses a member under `key`, or at the current path without one. Gives its value or `INVALID`. */
  child<T>(schema: Schema<T, unknown>, value: unknown, key?: string | number): T | Invalid;
  /** @internal Whether parsing goes on. */
  hasRoom(): boolean;
}

/** @internal A context that adds up to `limit` issues to the list. */
export function createContext(issues: Issue[], limit: number): Context {
  const ctx: Context = {
    hasRoom: () => issues.length < limit,

    fail(code, message, params) {
      if (issues.length < limit)
        issues.push(params ? { code, path: [], message, params } : { code, path: [], message });
      return INVALID;
    },

    expected: (type, input) =>
      input === undefined ? ctx.fail("required", "Required") : ctx.fail("type", mustBe(type), { expected: type }),

    child(schema, input, key) {
      const before = issues.length;
      const value = before < limit ? schema["read"](input, ctx) : INVALID;
      if (issues.length === before) return value === INVALID ? ctx.fail("custom", NOT_VALID) : value;
      // Paths are built on the way up, so that valid input needs none.
      if (key !== undefined) for (const issue of issues.slice(before)) issue.path.unshift(key);
      return INVALID;
    },
  };
  return ctx;
}
