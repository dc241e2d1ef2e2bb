// JSON is not coerced, so `"36"` is no number. To whoever sent it, it looks like one.
import type { Issue } from "../../core/issues.js";
import { IN_QUOTES, mustBe } from "../../core/messages.js";
import type { Dictionary } from "../../core/values.js";

/** The same issue, with its cause named if that is a number in quotes and its message is the standard one. */
export function namingQuotes(issue: Issue, json: unknown): Issue {
  if (issue.message !== mustBe("number")) return issue;
  const sent = issue.path.reduce((parent, key) => (parent as Dictionary | undefined)?.[key], json);
  return typeof sent === "string" && sent.trim() && Number.isFinite(+sent) ? { ...issue, message: IN_QUOTES } : issue;
}
