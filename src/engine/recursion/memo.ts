// The options of a union may read the same parts, and so may the sides of an intersection. Unless `lazy` remembered
// what it has made of each object, every level would double the work. But an object that is in the input twice must
// be parsed twice, or two places would share what the callbacks gave. So a reading is handed only to a rival: to
// another option of a choice that it was made in.
import { cached, isObject, mapValues } from "../../base/values.js";
import type { Context } from "../context.js";
import type { Definition } from "../definition.js";
import type { Outcome } from "../findings.js";
import { attempt } from "../visit.js";
import { optionOf, type Scope } from "./scope.js";

/** What the target of a `lazy` has made of one object. */
interface Reading {
  readonly _scope: Scope;
  readonly _isCopy: boolean;
  readonly _outcome: Outcome;
}

/** What is kept from the outermost choice on. */
export interface Memo {
  /** By the target of the `lazy`, then by the object. */
  readonly _readings: Map<Definition, Map<unknown, Reading>>;
  /** The containers that the parse has built, which a reading may be or hold. */
  readonly _built: Set<unknown>;
  /** A value with each of those containers copied, for code that may write to it. */
  _copyBuilt(value: unknown): unknown;
}

function createMemo(built: Set<unknown> = new Set()): Memo {
  const copyBuilt = (value: unknown): unknown =>
    built.has(value) && (Array.isArray(value) || isObject(value)) ? mapValues(value, copyBuilt) : value;
  return { _readings: new Map(), _built: built, _copyBuilt: copyBuilt };
}

const memoOf = (scope: Scope): Memo => (scope._memo ??= scope._parent ? memoOf(scope._parent) : createMemo());

/** The choice in which two scopes are in different options, if there is one. */
function choiceBetween(one: Scope | undefined, other: Scope | undefined): Scope | undefined {
  const seen = new Set<Scope>();
  // Up both ways in turn, as they mostly meet within a few steps.
  for (; one || other; [one, other] = [other, one?._parent]) {
    if (one && seen.has(one)) return one._isChoice ? one : undefined;
    if (one) seen.add(one);
  }
  return undefined;
}

/** Moves a reading's scope to `here`, unless it or a part of it is in use at another place. */
function claimReading(scope: Scope, here: Scope): boolean {
  const choice = choiceBetween(scope, here);
  if (!choice || scope._lent?.some((part) => !choiceBetween(part, here))) return false;
  for (let outer = scope._parent!; outer !== choice; outer = outer._parent!) (outer._lent ??= []).push(scope);
  scope._parent = here;
  return true;
}

/** Parses an object with the target of a `lazy`, or gives what a rival has made of it. */
export function visitMemoized({ target, input }: { target: Definition; input: object }, ctx: Context): Outcome {
  const here = ctx._scope!;
  const memo = memoOf(here);
  const readings = cached(memo._readings, target, () => new Map<unknown, Reading>());
  const known = readings.get(input);
  // With a trail, what was shared is copied later, and so serves too.
  const isCopy = ctx._copies && !ctx._trail;
  const serves = known && (known._isCopy || !isCopy);
  if (serves && claimReading(known._scope, here)) return known._outcome;
  const scope = optionOf(here);
  // At a second place, all that is inside the object is at a second place too, and so it gets a memo of its own.
  scope._memo = serves ? createMemo(memo._built) : memo;
  const outcome = attempt(ctx, target, input, scope);
  if (!serves) readings.set(input, { _scope: scope, _isCopy: isCopy, _outcome: outcome });
  return outcome;
}
