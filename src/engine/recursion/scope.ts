// Where a parse stands among the options of unions and the sides of intersections. `memo.ts` says why that matters.
import type { Context } from "../context.js";
import type { Memo } from "./memo.js";

/** A choice, one of its options, or one reading by the target of a `lazy`. */
export interface Scope {
  readonly _isChoice: boolean;
  /** The scope that it is in. For a reading, the one that it was last handed to. */
  _parent: Scope | undefined;
  /** Set once a `lazy` has been reached inside it. */
  _memo: Memo | undefined;
  /** The readings that were inside it, and have been handed out on their own. */
  _lent?: Scope[];
}

/** A choice between options that read the same input. */
export const choiceIn = (parent: Scope | undefined): Scope => ({ _isChoice: true, _parent: parent, _memo: undefined });

/** Tells the memo, if there is one, of a container that the parse has built. */
export function noteBuilt(ctx: Context, container: object): object {
  ctx._scope?._memo?._built.add(container);
  return container;
}

/** One option of a choice. */
export const optionOf = (choice: Scope): Scope => ({ _isChoice: false, _parent: choice, _memo: undefined });
