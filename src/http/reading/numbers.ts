// JSON is not coerced, so `"36"` is no number, and nor is `1e999`. To whoever sent them, they look like numbers.
import type { Issue } from "../../base/issues.js";
import { IN_QUOTES, INEXACT, mustBe } from "../../base/messages.js";
import type { Dictionary } from "../../base/values.js";

/** The same issue, with its cause named if that is a number in quotes or too large, and its message the standard one. */
export function namingCause(issue: Issue, json: unknown): Issue {
  if (issue.message !== mustBe("number") && issue.message !== mustBe("finite number")) return issue;
  const sent = issue.path.reduce((parent, key) => (parent as Dictionary | undefined)?.[key], json);
  if (typeof sent === "number" && !Number.isFinite(sent)) return { ...issue, message: INEXACT };
  const isQuoted = typeof sent === "string" && sent.trim() && Number.isFinite(+sent);
  return isQuoted ? { ...issue, message: IN_QUOTES } : issue;
}
