// What `lazy` remembers inside a choice. `scope.ts` says why, and to whom it may be handed.
import { MAX_ISSUES } from "../../../base/options.js";
import { cached } from "../../../base/values.js";
import type { Definition } from "../../definition.js";
import type { Context } from "../context.js";
import { adopt, type Outcome } from "../findings.js";
import { visit } from "../run.js";
import { defer, isUnfinished, outcomeOf } from "../waiting/pending.js";
import { detached } from "../waiting/trail.js";
import { deeper } from "./depth.js";
import { builtOf, claim, type Memo, type Reading, scopeIn } from "./scope.js";

/** Parses an object with the target of a `lazy`, one level down, or takes over what a rival has made of it. */
export function recall(ctx: Context, target: Definition, input: unknown): unknown {
  const here = ctx.recursion.scope!;
  const readings = readingsOf(here.memo, target.origin);
  const known = readings.get(input);
  const serves = known && known.sharing >= ctx.sharing;
  if (serves && claim(known.scope, here)) return takeOver(ctx, known.outcome);
  // At a second place, all that is inside the object is at a second place too, and so it gets a memo of its own.
  const scope = scopeIn(here, false, serves ? { built: builtOf(here) } : here.memo);
  // It may be handed to an option that has found nothing yet, and so it gets the whole allowance.
  const own = ctx.fork(MAX_ISSUES);
  own.recursion = deeper(ctx.recursion, scope);
  const outcome = outcomeOf(own, visit(own, target, input));
  if (!serves) readings.set(input, { scope, sharing: ctx.sharing, outcome });
  return takeOver(ctx, outcome);
}

const readingsOf = (memo: Memo, target: Definition): Map<unknown, Reading> =>
  cached((memo.readings ??= new Map()), target, () => new Map());

const takeOver = (ctx: Context, outcome: Outcome): unknown =>
  isUnfinished(ctx, outcome)
    ? defer(ctx, [outcome], (late) => adopt(late, outcome))
    : detached(ctx, adopt(ctx, outcome));
