import type { Issue } from "./issues.js";

type StandardResult<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The `"~standard"` property of Standard Schema v1, declared here so that the package needs no dependency. */
export interface StandardProps<T, Input> {
  readonly version: 1;
  readonly vendor: string;
  /** Synchronous unless an async refinement ran. */
  readonly validate: (value: unknown) => StandardResult<T> | Promise<StandardResult<T>>;
  /** For inference only; absent at run time. */
  readonly types?: { readonly input: Input; readonly output: T } | undefined;
}
