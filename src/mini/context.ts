import type { Invalid, Issue, Path } from "../base/issues.js";
import type { Wording } from "../base/messages.js";
import type { Schema } from "./schema.js";

/** The state of one parse, as `read`, transforms and `superRefine` see it. */
export interface Context {
  /** Records an issue at the current path, or at `path` below it. */
  fail(code: string, message: Wording, params?: Issue["params"], path?: Path): Invalid;
  /** Records that `input` is not of the named type: `required` if it is `undefined`, otherwise `type`. */
  expected(type: string, input: unknown): Invalid;
  /** Parses a member under `key`, or at the current path without one. Gives its value or `INVALID`. */
  child<T>(schema: Schema<T, unknown>, value: unknown, key?: string | number): T | Invalid;
}
