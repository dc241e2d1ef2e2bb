import { reportedFault, type Fault, type Key } from "./faults.js";
import type { Issue } from "./issues.js";
import { assert, isObject } from "./values.js";

/** What Standard Schema's `validate` gives. */
export type StandardResult<T, Fault> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Fault[] };

/** The options of Standard Schema's `validate`. */
export interface StandardOptions {
  /** The options of `parse`. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** The `"~standard"` property of Standard Schema v1, declared here so that the package needs no dependency. */
export interface StandardProps<T, Input> {
  readonly version: 1;
  readonly vendor: string;
  /** Synchronous unless an async callback ran. A `number` is the index that `list.map(validate)` passes. */
  readonly validate: (
    value: unknown,
    options?: StandardOptions | number,
  ) => StandardResult<T, Issue> | Promise<StandardResult<T, Issue>>;
  /** For inference only; absent at run time. */
  readonly types?: { readonly input: Input; readonly output: T } | undefined;
}

/** An issue of any library. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What `validate` gives in any library. */
export type StandardOutcome = StandardResult<unknown, StandardIssue>;

/** A schema of any library that implements Standard Schema v1, such as `vetlet/mini`, zod or valibot. */
export interface StandardSchema<T = unknown, Input = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardOutcome | Promise<StandardOutcome>;
    readonly types?: { readonly input: Input; readonly output: T } | undefined;
  };
}

/** Whether a value is a Standard Schema. */
export const isStandard = (value: unknown): value is StandardSchema =>
  typeof (value as StandardSchema | undefined)?.["~standard"]?.validate === "function";

/** Reports a value that should have been a plain shape. An import cycle leaves `undefined` at some `place` in one. */
export function assertShape(value: unknown, place?: Key): void {
  assert(!isStandard(value), "Expected a shape, not a schema: pass its .shape");
  assert(
    isObject(value),
    `Expected a schema or a shape${place === undefined ? "" : ` at ${place}`}, such as v.string()`,
  );
}

/** Reports the options of a union or the values of an enum, if they are no list of at least `least`. */
export const assertList = (list: unknown, name: string, least: number = 1): void =>
  assert(
    Array.isArray(list) && list.length >= least,
    `${name} takes a list${least ? " of one or more" : ""}, such as [a, b]`,
  );

/** The faults for the issues of a Standard Schema. Another library's codes and details mean nothing here, and may hold the input. */
export const faultsOf = (issues: readonly StandardIssue[], vendor: string, input: unknown): Fault[] =>
  issues.map((issue) => {
    const path = Array.from(issue.path ?? [], (step) => {
      const key = typeof step === "object" ? step.key : step;
      return typeof key === "number" ? key : String(key);
    });
    const { code = input === undefined ? "required" : "custom", params }: Partial<Issue> =
      vendor === "vetlet" ? (issue as Issue) : {};
    return reportedFault(code, issue.message, params, path);
  });
