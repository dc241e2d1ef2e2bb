import { type Guest, readAcross } from "../../base/across.js";
import { INVALID } from "../../base/issues.js";
import { NOT_VALID } from "../../base/messages.js";
import { faultsOf, type StandardOutcome } from "../../base/standard.js";
import { nodeAs } from "../definition.js";
import type { Context } from "./context.js";
import { record } from "./findings.js";
import { call } from "./waiting/callbacks.js";
import { andThen } from "./waiting/pending.js";

/** Reads with a schema of mini, or of another library. */
export function readForeign(input: unknown, ctx: Context): unknown {
  const { standard, source } = nodeAs<"standard">(ctx.def);
  if ("~mini" in source) return readAcross(source as unknown as Guest, input, (fault) => record(ctx, fault));
  const result = call(ctx, (given) => standard.validate(given), input);
  return andThen(ctx, result, takeResult, input);
}

function takeResult(ctx: Context, result: unknown, input: unknown): unknown {
  const outcome = result as StandardOutcome;
  if (!outcome.issues) return outcome.value;
  for (const fault of faultsOf(outcome.issues, nodeAs<"standard">(ctx.def).standard.vendor, input)) record(ctx, fault);
  return outcome.issues.length ? INVALID : ctx.fail("custom", NOT_VALID);
}
