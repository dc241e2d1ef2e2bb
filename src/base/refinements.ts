// How a refinement is worded, in `vetlet` and in `vetlet/mini`.
import * as messages from "./default-messages.js";
import type { Fault } from "./faults.js";
import type { Issue, Path } from "./issues.js";
import { type Wording } from "./messages.js";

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

/** The fault of a value that a refinement has refused. It is at `defaultPath` unless the options name another. */
export function toFault(given: RefineMessage<never> | undefined, value: unknown, defaultPath?: Path): Fault {
  const text = (typeof given === "function" ? given(value as never) : given) ?? {};
  const options: Exclude<RefineWording, string> = typeof text === "string" ? { message: text } : text;
  const { code = "custom", message, params, path = defaultPath } = options;
  return { code, message: messages.NOT_VALID, _wording: message, params, path };
}
