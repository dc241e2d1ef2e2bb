// The options of a union may read the same parts, and so may the sides of an intersection. Unless `lazy` remembered
// what it has made of each object, every level would double the work. But an object that is in the input twice must
// be parsed twice, or two places would share what the callbacks gave. So a reading is handed only to a rival: to
// another option of a choice that it was made in.
import type { Definition } from "../../definition.js";
import type { Context } from "../context.js";
import type { Outcome } from "../findings.js";
import type { Sharing } from "../sharing.js";

/** What is kept from the outermost choice on. */
export interface Memo {
  /** By the target of the `lazy`, then by the object. */
  readings?: Map<Definition, Map<unknown, Reading>>;
  /** The containers built while `sharing` was `TRACKED`. */
  built?: Set<unknown>;
}

/** A choice, one of its options, or a reading. */
export interface Scope {
  readonly memo: Memo;
  readonly isChoice: boolean;
  /** The scope that it is in. For a reading, the one that it was last handed to. */
  parent: Scope | undefined;
  /** The readings that were inside it, and have been handed out on their own. */
  lent: Scope[] | undefined;
}

/** What the target of a `lazy` has made of one object. */
export interface Reading {
  readonly scope: Scope;
  readonly sharing: Sharing;
  readonly outcome: Outcome;
}

/** A new scope. */
export const scopeIn = (parent: Scope | undefined, isChoice: boolean, memo: Memo = parent?.memo ?? {}): Scope => ({
  memo,
  isChoice,
  parent,
  lent: undefined,
});

/** A choice at this place, to pass to each `attempt` at it. */
export const choiceAt = ({ recursion }: Context): Scope => scopeIn(recursion.scope, true);

/** One option of a choice. */
export const optionOf = (choice: Scope): Scope => scopeIn(choice, false);

/** The choice in which two scopes are in different options, if there is one. */
function choiceBetween(one: Scope | undefined, other: Scope | undefined): Scope | undefined {
  const seen = new Set<Scope>();
  // Up both ways in turn, as they mostly meet within a few steps.
  for (; one || other; [one, other] = [other, one?.parent]) {
    if (one && seen.has(one)) return one.isChoice ? one : undefined;
    if (one) seen.add(one);
  }
  return undefined;
}

/** Moves a reading's scope to `here`, unless it or a part of it is in use at another place. */
export function claim(scope: Scope, here: Scope): boolean {
  const choice = choiceBetween(scope, here);
  if (!choice || scope.lent?.some((part) => !choiceBetween(part, here))) return false;
  for (let outer = scope.parent!; outer !== choice; outer = outer.parent!) (outer.lent ??= []).push(scope);
  scope.parent = here;
  return true;
}

/** The containers that have been built for a transform, in the memo of this scope. */
export const builtOf = ({ memo }: Scope): Set<unknown> => (memo.built ??= new Set());
