// The whole engine: one recursive pass.
import { failure, type Fault, type Key, mismatch } from "../base/faults.js";
import { type Invalid, INVALID, isInvalid, type Issue, type Path } from "../base/issues.js";
import { NOT_VALID, type Wording } from "../base/messages.js";
import { MAX_ISSUES } from "../base/options.js";
import { type Blueprint, wordingFor } from "./blueprint.js";
import type { Schema } from "./schema.js";

/** The state of one parse, as `read`, transforms and `superRefine` see it. */
export interface Context {
  /** Records an issue at the current path, or at `path` below it. */
  fail(code: string, message: Wording, params?: Issue["params"], path?: Path): Invalid;
  /** Records that `input` is not of the named type: `required` if it is `undefined`, otherwise `type`. */
  expected(type: string, input: unknown): Invalid;
  /** Parses a member under `key`, or at the current path without one. Gives its value or `INVALID`. */
  child<T>(schema: Schema<T, unknown>, value: unknown, key?: string | number): T | Invalid;
  /** @internal Records a fault. One of a wrong type is in the words of the running schema, if that has any. */
  report(fault: Fault): Invalid;
  /** @internal What has been found wrong, in order. */
  readonly findings: readonly { fault: Fault }[];
  /** @internal Whether parsing goes on. */
  hasRoom(): boolean;
  /** @internal The schema that is being read. It may be a copy of the one whose `read` is called. */
  running: Blueprint;
}

/** @internal A fault, and the way to it. */
export interface Finding {
  fault: Fault;
  path: Key[];
}

/** @internal Parses on its own, up to `limit` findings. Only a finding that ends the whole parse reaches `outer`. */
export function attempt(
  schema: Schema<unknown>,
  input: unknown,
  outer?: Context,
  limit: number = MAX_ISSUES,
): { value: unknown; findings: Finding[] } {
  const findings: Finding[] = [];
  const ctx: Context = {
    running: schema["~mini"],
    findings,
    hasRoom: () => findings.length < limit,
    fail: (code, message, params, path) => ctx.report(failure(code, message, params, path)),
    expected: (type, value) => ctx.report(mismatch(type, value)),

    report(fault) {
      if (!ctx.hasRoom()) return INVALID;
      const { code, path = [], isMismatch, isFatal } = fault;
      const wording = isMismatch && !path.length ? wordingFor(ctx.running.wording, code) : undefined;
      findings.push({
        fault: wording === undefined ? fault : { ...fault, wording: fault.wording ?? wording },
        path: [...path],
      });
      if (isFatal) limit = 0;
      return INVALID;
    },

    child(member, given, key) {
      const start = findings.length;
      if (start >= limit) return INVALID;
      const outer = ctx.running;
      const { read, steps } = (ctx.running = member["~mini"]);
      let value = read(given, ctx, member);
      if (isInvalid(value) && findings.length === start) ctx.fail("custom", NOT_VALID);
      for (let index = 0; index < steps.length && findings.length === start; index++)
        value = steps[index]!(value as never, ctx);
      ctx.running = outer;
      if (findings.length === start) return value as never;
      // Paths are built on the way up, so that valid input needs none.
      for (let index = start; key !== undefined && index < findings.length; index++)
        findings[index]!.path = [key, ...findings[index]!.path];
      return INVALID;
    },
  };
  const value = ctx.child(schema, input);
  if (!limit) {
    findings.splice(0, findings.length - 1);
    outer?.report({ ...findings[0]!.fault, path: findings[0]!.path });
  }
  return { value, findings };
}

/** @internal What the user's code has given. A promise must never count as a pass. */
export function synchronous<T>(result: T): T {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") return result;
  Promise.resolve(result).catch(() => {});
  throw new TypeError("An async callback needs vetlet in place of vetlet/mini");
}
