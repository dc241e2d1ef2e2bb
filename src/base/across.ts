// How either entry reads a member of the other.
import { failure, type Fault } from "./faults.js";
import type { Issue } from "./issues.js";

/** The option with which a parse leaves each fault on its issue. Another version does not know it by this name. */
export interface Across {
  readonly "~faults"?: boolean;
}

/** A schema of vetlet, of any entry and version. */
export interface Guest {
  safeParse(
    input: unknown,
    options?: Across & { readonly copy?: boolean },
  ): { data?: unknown; issues?: Issue[] | undefined };
}

const OPTIONS = { copy: true, "~faults": true };

/** Gives the value for `input`, or reports each fault. They tell a union how far the member got, as issues do not. */
export function readAcross(guest: Guest, input: unknown, report: (fault: Fault) => unknown): unknown {
  const { data, issues = [] } = guest.safeParse(input, OPTIONS);
  for (const { code, path, message, params, fault = failure(code, message, params) } of issues as Traced[])
    report({ ...fault, path, wording: message === fault.message ? undefined : message });
  return data;
}

type Traced = Issue & { readonly fault?: Fault };
