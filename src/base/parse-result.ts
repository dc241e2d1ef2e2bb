import type { ValidationError } from "./error.js";
import type { Issue } from "./issues.js";

/** What `safeParse` gives. `error` is built when first read, so failing costs no stack trace. */
export type ParseResult<T> =
  | { readonly success: true; readonly data: T; readonly issues?: undefined; readonly error?: undefined }
  | { readonly success: false; readonly data?: undefined; readonly issues: Issue[]; readonly error: ValidationError };

/** The value of a result, or its error thrown. */
export function valueOf<T>(result: ParseResult<T>): T {
  if (result.success) return result.data;
  throw result.error;
}
