import type { Context } from "../context.js";
import { MAX_DEPTH } from "../options.js";
import { COPIED, TRACKED } from "../sharing.js";
import { type Quick, UNSURE } from "./reader.js";

/** Each level above a failure would ask its quick reader in vain, so this bounds how often a value is read. */
const MAX_RETRIES = 4;

/** From this level of `lazy` on, the stack may be short, and the quick readers do not watch it. */
export const SHALLOW = 16;

/** Whether a quick reader may be asked at this place. */
export const mayBeQuick = (ctx: Context): boolean => ctx.retries < MAX_RETRIES && ctx.sharing !== TRACKED;

/** How many levels of `lazy` a quick reader may enter from this place. */
export const roomOf = ({ depth, maxDepth }: Context): number =>
  depth < SHALLOW ? Math.min(maxDepth, MAX_DEPTH) - depth : 0;

/** What a quick reader gives, if there is one and it may be asked at this place. */
export function tryQuick(ctx: Context, quick: Quick | null | undefined, input: unknown): unknown {
  if (!quick || !mayBeQuick(ctx) || input === ctx.missed) return UNSURE;
  return quick.read(input, ctx.sharing === COPIED, roomOf(ctx));
}
