// How a union tries its options, and what it reports if none fits.
import { closestOf, noOption } from "../../base/closest.js";
import { INVALID } from "../../base/issues.js";
import { isRuledOut } from "../../base/outline.js";
import type { Definition } from "../../core/definition.js";
import type { Context } from "../../core/reading/context.js";
import { adopt, endsParse, type Finding, type Outcome, record } from "../../core/reading/findings.js";
import { tagOf } from "../../core/reading/quick/tags.js";
import { choiceAt, type Scope } from "../../core/reading/recursion/scope.js";
import { attempt } from "../../core/reading/run.js";
import { defer, isUnfinished, type Pending } from "../../core/reading/waiting/pending.js";
import { asGiven, preserving } from "../../core/reading/waiting/snapshots.js";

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

function refuse(outcomes: readonly Outcome[], input: unknown, ctx: Context): unknown {
  const depthOf = ({ inner }: Finding): number => (inner ? (inner.inner ? 2 : 1) : 0);
  const closest = closestOf(outcomes, depthOf);
  return closest ? adopt(ctx, { value: INVALID, findings: closest.findings }) : record(ctx, noOption(outcomes, input));
}
