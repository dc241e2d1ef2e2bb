// JSON is not coerced, so `"36"` is no number, and nor is `1e999`. To whoever sent them, they look like numbers.
import * as messages from "../../base/default-messages.js";
import type { Issue } from "../../base/issues.js";
import type { Dictionary } from "../../base/values.js";

/** The same issue, with its cause named if that is a number in quotes or too large, and its message the standard one. */
export function namingCause(issue: Issue, json: unknown): Issue {
  if (issue.message !== messages.wrongType("number") && issue.message !== messages.mustBe(messages.A_FINITE_NUMBER))
    return issue;
  const sent = issue.path.reduce((parent, key) => (parent as Dictionary | undefined)?.[key], json);
  if (typeof sent === "number" && !Number.isFinite(sent))
    return { ...issue, message: messages.mustBe(messages.AN_EXACT_NUMBER) };
  const isQuoted = typeof sent === "string" && sent.trim() && Number.isFinite(+sent);
  return isQuoted ? { ...issue, message: messages.mustBe(messages.A_NUMBER_WITHOUT_QUOTES) } : issue;
}
