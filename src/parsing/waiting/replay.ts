// How a second run finds the steps of the first.
import { cached, hasTag, isObject } from "../../base/values.js";
import { type Definition, hasUsersRead } from "../../engine/definition.js";
import type { Step } from "./steps.js";

/** The steps of earlier runs, by their keys. Those of one key are handed out in turn, from the end. */
export type Replay = Map<unknown, Step[]>;

/** Clears a step's record for another run, which may then ask for what was on it. */
export function rewind(step: Step): void {
  const keep = (own: Step): unknown =>
    cached((step._task!._replay ??= new Map()) as Replay, own._key, () => []).push(own);
  for (let own = step._last; own; own = own._previous) keep(own);
  step._items?.forEach((value, index) => keep(Object.assign(step._aside(index), { value })));
  step._last = step._items = undefined;
  step._isBlocked = false;
}

/**
 * The step that an earlier run of `parent` took at this point, if it took one. The user's code may have derived an
 * input from a member that was unfinished. Once such a guess was wrong, its members are read one at a time, and this
 * gives `null` for one that must not be started yet.
 */
export function earlierStep(parent: Step, key: unknown, def: Definition, input: unknown): Step | null | undefined {
  const task = parent._task!;
  const step = task._replay?.get(key)?.pop();
  const isUsersCode = step?._isGuess && (typeof parent._key === "function" || hasUsersRead(parent._def));
  if (isUsersCode && !(step._def === def && isAlike(step._input, input))) task._isCautious = true;
  else if (step) return step;
  return task._isCautious && parent._isBlocked ? null : undefined;
}

/** Whether two values hold the same data. A `read` that is run again may build its members' input anew. */
function isAlike(left: unknown, right: unknown, seen?: Map<unknown, unknown>): boolean {
  if (Object.is(left, right) || (seen?.has(left) && seen.get(left) === right)) return true;
  if (hasTag(left, "Date")) return hasTag(right, "Date") && Number(left) === Number(right);
  if (Array.isArray(left) ? !Array.isArray(right) : !isObject(left) || !isObject(right)) return false;
  const pairs = (seen ?? new Map()).set(left, right);
  const [ours, theirs] = [left, right].map((value) => Object.entries(value!).flat());
  return ours!.length === theirs!.length && ours!.every((part, index) => isAlike(part, theirs![index], pairs));
}
