// What a result may have in common with the input.
import type { Context } from "./context.js";
import { hasWaited } from "./waiting/schedule.js";
import { note, type Trail } from "./waiting/trail.js";

/** A result may be the input, or share parts with it. */
export const SHARED = 0;
/** Each container that the schema describes is built anew. */
export const COPIED = 1;
/** The same, and each is noted in the memo. */
export const TRACKED = 2;
/** A later level serves wherever an earlier one does. */
export type Sharing = typeof SHARED | typeof COPIED | typeof TRACKED;

/** Whether a container must build its result anew, though nothing in it has changed. */
export const mustCopy = (ctx: Context): boolean =>
  ctx.sharing !== SHARED || (hasWaited(ctx) && ctx.waiting!.schedule.trail !== undefined);

/** Every container gives its result through this, be that the input or a new one. It is noted where it may need copying. */
export function noted(ctx: Context, container: object): object {
  if (ctx.sharing === TRACKED) ctx.recursion.scope?.memo.built?.add(container);
  else note(trailOf(ctx), container);
  return container;
}

/** The trail on which results have to be noted at this place, if there is one. */
export const trailOf = (ctx: Context): Trail | undefined => (mustCopy(ctx) ? undefined : ctx.waiting?.schedule.trail);
