import { ValidationError } from "./error.js";
import type { Issue } from "./issues.js";
import { cached } from "./values.js";

/** What `safeParse` gives. `error` is built when first read, so failing costs no stack trace. */
export type ParseResult<T> =
  | { readonly success: true; readonly data: T; readonly issues?: undefined; readonly error?: undefined }
  | { readonly success: false; readonly data?: undefined; readonly issues: Issue[]; readonly error: ValidationError };

// Not a `#private` field, which cannot be reached through a proxy.
const errors = /* @__PURE__ */ new WeakMap<object, ValidationError>();

/** The `error` of a failed result. It is built once. */
export const errorOf = (result: { readonly issues: Issue[] }): ValidationError =>
  cached(errors, result, () => new ValidationError(result.issues));

/** Throws the error of a failed result, with a stack that starts where `method` was called, if the runtime can do that. */
export function throwFromCaller(
  { error }: { readonly error: ValidationError },
  method: (input: never) => unknown,
): never {
  (Error as { captureStackTrace?(error: Error, above: unknown): void }).captureStackTrace?.(error, method);
  throw error;
}

/** The value of a result, or its error thrown. */
export function valueOrThrow<T>(result: ParseResult<T>): T {
  if (result.success) return result.data;
  throw result.error;
}
