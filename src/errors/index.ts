import { clip, describeIssue, MAX_PATH } from "../base/error.js";
import type { Issue } from "../base/issues.js";
import { bareObject } from "../base/values.js";

/** Messages grouped the way a form shows them. */
export interface FlatErrors {
  /** Messages about the input as a whole. */
  formErrors: string[];
  /** Messages by field name, such as `items[0].sku`. It inherits nothing, so any name is safe to look up. */
  fieldErrors: Record<string, string[] | undefined>;
}

/**
 * Groups messages by the name of their form field. A name is cut off after 512 characters.
 * @example
 * import { flatten } from "vetlet/errors";
 * const { issues = [] } = v.object({ name: v.string("Enter a name") }).safeParse({});
 * flatten(issues).fieldErrors.name; // => ["Enter a name"]
 */
export function flatten(issues: readonly Issue[]): FlatErrors {
  const formErrors: string[] = [];
  const fieldErrors: FlatErrors["fieldErrors"] = bareObject();
  for (const { path, message } of issues) {
    const name = path.map((key, position) =>
      typeof key === "number" ? `[${key}]` : (position ? "." : "") + clip(key, MAX_PATH),
    );
    (path.length ? (fieldErrors[clip(name.join(""), MAX_PATH)] ??= []) : formErrors).push(message);
  }
  return { formErrors, fieldErrors };
}

/** Text for a terminal: one line for each issue, with keys escaped and clipped, and no control characters. */
export const prettify = (issues: readonly Issue[]): string =>
  issues.map((issue) => `✖ ${describeIssue(issue).replace(/\p{Cc}/gu, " ")}`).join("\n");
