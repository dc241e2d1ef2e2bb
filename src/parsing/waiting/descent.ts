// What `lazy` has to mind in a parse that may wait.
import { MAX_DEPTH } from "../../base/options.js";
import { cached } from "../../base/values.js";
import { targetOf } from "../../engine/definition.js";
import { stopsParse } from "../../engine/findings.js";
import { isStackLow, TOP } from "../../engine/recursion/depth.js";
import { callsUser, isBuiltIn } from "../../engine/traits.js";
import type { ParseContext } from "../context.js";
import type { Step } from "./steps.js";
import { stepForPromise, takeOver } from "./tasks.js";

/** A reading of an object by the target of a `lazy`, which has had to wait. */
export interface Descent {
  readonly _depth: number;
  readonly _step: Step;
}

const descentsOf = ({ _schedule: schedule, _def: def }: Step): Map<unknown, Descent> =>
  cached((schedule._descents ??= new Map()), targetOf(def), () => new Map());

/** Whether a `lazy` has gone on to its target. */
export const hasDescended = (step: Step): boolean => !!(step._last ?? step._task?._replay);

/** Notes a `lazy` that waits for its target, if it is the deepest one for its object. */
export function noteDescent({ _level: { _depth: depth } = TOP }: ParseContext, step: Step): void {
  const input = step._input;
  if (typeof input !== "object" || !input || !hasDescended(step)) return;
  const descents = descentsOf(step);
  if (depth > (descents.get(input)?._depth ?? -1)) descents.set(input, { _depth: depth, _step: step });
}

/** Whether a `lazy` must not go on to its target now. If so, this leaves a finding or a placeholder. */
export function holdBack(ctx: ParseContext, step: Step): boolean {
  const { _schedule: schedule, _def: def } = step;
  if (hasDescended(step) || !isBuiltIn(def)) return false;
  const level = ctx._level ?? TOP;
  schedule._mayPause ||= callsUser(targetOf(def));
  // Members run side by side, so a cycle would fan out before any branch got too deep. An object that is being read
  // already is therefore not read again until that has ended. A reading further up may be waiting for this very one.
  const earlier = schedule._descents && descentsOf(step).get(step._input);
  if (earlier && earlier._depth >= level._depth && stopsParse(ctx, earlier._step)) return true;
  // After a pause the stack is empty. But `"~standard"` must not give a promise for a schema without callbacks.
  const pauses = schedule._mayPause && level._depth < MAX_DEPTH && isStackLow(level);
  if (pauses) takeOver(ctx, stepForPromise(ctx, step, undefined));
  return pauses;
}
