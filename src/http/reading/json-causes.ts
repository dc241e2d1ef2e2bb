// JSON is not coerced, so `"36"` is no number, and nor is `1e999`. To whoever sent them, they look like numbers.
import * as messages from "../../base/default-messages.js";
import { type Fault, notNumber } from "../../base/faults.js";
import type { Issue } from "../../base/issues.js";
import type { Dictionary } from "../../base/values.js";

/** Whether an issue is about this type alone. A union of numbers lists the type, and does not name it. */
export const expects = ({ params }: Issue, type: string): boolean => `${params?.expected}` === type;

/** Whether an issue has the text of this fault, and not one that the user gave. A finished issue has no flag for that. */
export const hasMessageOf = (issue: Issue, fault: Fault): boolean => issue.message === fault.message;

/** The same issue, with its cause named if that is a number in quotes or too large. The user's text stays. */
export function explainJsonNumber(issue: Issue, json: unknown): Issue {
  if (!expects(issue, "number")) return issue;
  const sent = issue.path.reduce((parent, key) => (parent as Dictionary | undefined)?.[key], json);
  const isQuoted = typeof sent === "string" && sent.trim() && Number.isFinite(+sent);
  const isTooLarge = typeof sent === "number" && !Number.isFinite(sent);
  return (isQuoted || isTooLarge) && hasMessageOf(issue, notNumber(sent))
    ? { ...issue, message: messages.mustBe(isQuoted ? messages.A_NUMBER_WITHOUT_QUOTES : messages.AN_EXACT_NUMBER) }
    : issue;
}
