// How a refinement is worded, in `vetlet` and in `vetlet/mini`.
import type { Fault } from "./faults.js";
import type { Issue, Path } from "./issues.js";
import { NOT_VALID, type Wording } from "./messages.js";

/** How a refinement reports its failure. */
export interface RefineOptions {
  /** The message of the issue. */
  readonly message?: string | undefined;
  /** Where the issue goes, relative to the refined value. */
  readonly path?: Path | undefined;
  /** The code of the issue; `custom` by default. */
  readonly code?: string | undefined;
  /** JSON data for the issue's `params`. */
  readonly params?: Issue["params"];
}

/** A refinement's text or options. Their message may be a function too. */
export type RefineWording = string | (Omit<RefineOptions, "message"> & { readonly message?: Wording | undefined });

/** The last argument of a refinement. A function gets the value that failed. */
export type RefineMessage<T> = RefineWording | ((value: T) => RefineWording);

/** The fault for a refinement's text or options. It is at `defaultPath` unless they name another. */
export function toFault(given: RefineWording = {}, defaultPath?: Path): Fault {
  const options: Exclude<RefineWording, string> = typeof given === "string" ? { message: given } : given;
  const { code = "custom", message, params, path = defaultPath } = options;
  return { code, message: NOT_VALID, wording: message, params, path };
}
