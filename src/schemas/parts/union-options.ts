// How a union tries its options, and what it reports if none fits.
import type { Context } from "../../core/context.js";
import type { Definition } from "../../core/definition.js";
import { adopt, type Fault, type Finding, type Outcome } from "../../core/faults.js";
import { INVALID } from "../../core/issues.js";
import { isRuledOut, tagOf } from "../../core/quick/tags.js";
import { attempt } from "../../core/run.js";
import { remember } from "../../core/waiting/tasks.js";

/** The value of the first option that accepts the input. */
export function readOptions(options: readonly Definition[], input: unknown, ctx: Context): unknown {
  const { memo } = ctx;
  // The options may read the same parts. Unless `lazy` remembered those, each level would double the work.
  ctx.memo ??= {};
  const failures: Outcome[] = [];
  let outcome: Outcome | undefined;
  // There are two rounds: an option that is ruled out is read last, and only for its issues.
  for (let turn = 0; turn < options.length * 2; turn++) {
    const index = turn % options.length;
    if (turn < options.length ? isSkipped(ctx, options[index]!, input) : failures[index]) continue;
    outcome = attempt(ctx, options[index]!, input);
    if (!outcome?.findings.length) break;
    failures[index] = outcome;
  }
  ctx.memo = memo;
  if (!outcome) return INVALID;
  return outcome.findings.length ? refuse(failures, input, ctx) : outcome.value;
}

const isSkipped = (ctx: Context, option: Definition, input: unknown): boolean =>
  remember(ctx, (given) => isRuledOut(tagOf(option), given), input);

/** Reports the closest option's issues or, if no option got past its type, what they all expected. */
function refuse(outcomes: readonly Outcome[], input: unknown, ctx: Context): unknown {
  const mismatches: Fault[] = [];
  let closest: Outcome | undefined;
  let least = Infinity;
  for (const outcome of outcomes) {
    const { fault, inner } = outcome.findings.at(-1)!;
    const distance = outcome.findings.reduce((sum, finding) => sum + weightOf(finding), 0);
    if (fault.isMismatch && !inner) mismatches.push(fault);
    else if (distance < least) [closest, least] = [outcome, distance];
  }
  if (closest) return adopt(ctx, closest);
  if (input === undefined) return ctx.expected("", input);
  const wanted = new Set(mismatches.map(({ message }) => message.replace("Must be ", "")));
  return ctx.fail("union", `Must be ${[...wanted].join(" or ")}`, {
    expected: [...new Set(mismatches.flatMap(({ code, params }) => params?.expected ?? code))],
  });
}

// How far one issue puts the input from an option. A missing field hints that another option was meant,
// and a wrong literal all but says so.
const ANY_ISSUE = 1;
const MISSING_FIELD = 2.5;
const WRONG_LITERAL = 101;

function weightOf({ fault: { code, params }, inner }: Finding): number {
  if (!inner || inner.inner) return ANY_ISSUE;
  if (code === "required") return MISSING_FIELD;
  return code === "enum" && Array.isArray(params?.expected) && params.expected.length === 1 ? WRONG_LITERAL : ANY_ISSUE;
}
