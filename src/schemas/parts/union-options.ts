// How a union tries its options, and what it reports if none fits.
import type { Context } from "../../core/context.js";
import type { Definition } from "../../core/definition.js";
import type { Fault } from "../../core/faults.js";
import { adopt, endsParse, type Finding, type Outcome } from "../../core/findings.js";
import { INVALID } from "../../core/issues.js";
import { spell } from "../../core/messages.js";
import { isRuledOut, tagOf } from "../../core/quick/tags.js";
import { attempt } from "../../core/run.js";
import { choiceAt, type Scope } from "../../core/scope.js";
import { defer, isUnfinished, type Pending } from "../../core/waiting/pending.js";
import { asGiven, preserving } from "../../core/waiting/snapshots.js";

/** How far a union has got with one value. */
interface Search {
  readonly options: readonly Definition[];
  readonly choice: Scope;
  /** Of each option that has been tried. */
  readonly outcomes: Outcome[];
  /** There are two rounds: an option that is ruled out is read last, and only for its issues. */
  turn: number;
}

/** A search that has not begun. */
export const searchOf = (ctx: Context, options: readonly Definition[]): Search => ({
  options,
  choice: choiceAt(ctx),
  outcomes: [],
  turn: 0,
});

/** The value of the first option that accepts the input. */
export function readOptions(input: unknown, ctx: Context, search: Search = searchOf(ctx, ctx.def.members)): unknown {
  const { options, outcomes } = search;
  for (; search.turn < options.length * 2; search.turn++) {
    const index = search.turn % options.length;
    if (!outcomes[index] && search.turn === index && isRuledOut(tagOf(options[index]!), asGiven(ctx, input))) continue;
    const outcome = (outcomes[index] ??= attempt(ctx, options[index]!, input, search.choice));
    if (isUnfinished(ctx, outcome)) return goOnLater(input, ctx, search, outcome);
    if (endsParse(ctx, outcome)) return INVALID;
    if (!outcome.findings.length) return outcome.value;
  }
  return refuse(outcomes, input, ctx);
}

function goOnLater(input: unknown, ctx: Context, search: Search, outcome: Outcome): Pending {
  const pending = defer(ctx, [outcome], (late) => readOptions(input, late, search));
  return search.options.every((_, index) => search.outcomes[index]) ? pending : preserving(input, pending);
}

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
  const wanted = new Set(mismatches.map(({ message }) => spell(message).replace("Must be ", "")));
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
