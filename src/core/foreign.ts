import type { Context } from "./context.js";
import { nodeAs } from "./definition.js";
import { INVALID, type Issue } from "./issues.js";
import { NOT_VALID } from "./messages.js";
import type { StandardIssue, StandardOutcome } from "./standard.js";
import { call } from "./waiting/callbacks.js";
import { andThen } from "./waiting/pending.js";
import type { Behaviour } from "./wrappers.js";

/** How a schema of another library reads. */
export const FOREIGN: Behaviour = {
  read(input, ctx) {
    const { standard } = nodeAs<"standard">(ctx.def);
    return andThen(
      ctx,
      call(ctx, (given) => standard.validate(given), input),
      takeResult,
      input,
    );
  },
};

function takeResult(ctx: Context, result: unknown, input: unknown): unknown {
  const outcome = result as StandardOutcome;
  if (!outcome.issues) return outcome.value;
  const isOurs = nodeAs<"standard">(ctx.def).standard.vendor === "vetlet";
  for (const issue of outcome.issues) report(ctx, issue, isOurs, input);
  return outcome.issues.length ? INVALID : ctx.fail("custom", NOT_VALID);
}

function report(ctx: Context, issue: StandardIssue, isOurs: boolean, input: unknown): void {
  const path = Array.from(issue.path ?? [], (step) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  });
  // Another library's codes and details mean nothing here, and may hold the input.
  const { code = input === undefined ? "required" : "custom", params }: Partial<Issue> = isOurs ? (issue as Issue) : {};
  ctx.fail(code, issue.message, params, path);
}
