import type { Context } from "./context.js";
import { nodeAs } from "./definition.js";
import { INVALID, type Issue } from "./issues.js";
import type { StandardIssue, StandardOutcome } from "./standard.js";
import { call } from "./waiting/tasks.js";
import type { Behaviour } from "./wrappers.js";

/** How a schema of another library reads. */
export const FOREIGN: Behaviour = {
  read(input, ctx) {
    const { standard } = nodeAs<"standard">(ctx.def);
    const result = call(ctx, () => standard.validate(input), input) as StandardOutcome | typeof INVALID;
    if (result === INVALID) return result;
    if (!result.issues) return result.value;
    for (const issue of result.issues) report(ctx, issue, standard.vendor === "vetlet", input);
    return INVALID;
  },
};

function report(ctx: Context, issue: StandardIssue, isOurs: boolean, input: unknown): void {
  const path = Array.from(issue.path ?? [], (step) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  });
  // Another library's codes and details mean nothing here, and may hold the input.
  const { code = input === undefined ? "required" : "custom", params }: Partial<Issue> = isOurs ? (issue as Issue) : {};
  ctx.fail(code, issue.message, params, path);
}
