// Where the plain reader asks the quick ones.
import { INVALID } from "../../../base/issues.js";
import { MAX_DEPTH } from "../../../base/options.js";
import type { Definition } from "../../definition.js";
import type { Context } from "../context.js";
import { SHALLOW } from "../recursion/depth.js";
import { mustCopy, TRACKED, trailOf } from "../sharing.js";
import { note } from "../waiting/trail.js";
import { bitOf, type Quick, UNSURE } from "./reader.js";

/** The values around this place on which a quick reader has given up. */
export interface Misses {
  readonly count: number;
  /** The innermost of them, which the schemas that it is handed on to need not try again. */
  readonly last: unknown;
}

/** At the top of a parse. */
export const NO_MISSES: Misses = { count: 0, last: INVALID };

/** Each level above a failure would ask its quick reader in vain, so this bounds how often a value is read. */
const MAX_MISSES = 4;

/** The misses while `def` reads `input` the plain way. */
export const afterMiss = (misses: Misses, def: Definition, input: unknown): Misses =>
  def.quick && input !== misses.last ? { count: misses.count + 1, last: input } : misses;

/** Whether a quick reader may be asked at this place. It notes nothing in the memo, and knows of no snapshots. */
export const mayBeQuick = (ctx: Context): boolean =>
  ctx.misses.count < MAX_MISSES && ctx.sharing !== TRACKED && ctx.waiting?.snapshots === undefined;

/** How many levels of `lazy` a quick reader may enter from this place. */
export const roomOf = ({ recursion: { depth, maxDepth } }: Context): number =>
  depth < SHALLOW ? Math.min(maxDepth, MAX_DEPTH) - depth : 0;

/** What a quick reader gives, if there is one and it may be asked at this place. */
export function tryQuick(ctx: Context, quick: Quick | null, input: unknown): unknown {
  if (!quick) return UNSURE;
  if (quick.takes & bitOf(input)) return input;
  if (!mayBeQuick(ctx) || input === ctx.misses.last) return UNSURE;
  const result = quick.read(input, mustCopy(ctx), roomOf(ctx));
  note(trailOf(ctx), result, quick.read, input);
  return result;
}
