// One field with a callback, or one fault, leaves an object to the plain reader. So that the other fields keep their
// speed, the object is skimmed: the quick readers take what they can, and the plain one gets only the rest.
import type { Context } from "../context.js";
import { type Contents, layoutOf, noContents } from "../layout.js";
import { mustCopy, trailOf } from "../sharing.js";
import type { Dictionary } from "../values.js";
import { mayBeQuick, roomOf } from "./handover.js";
import { scanOf } from "./objects.js";

/** An object's contents with all but the open slots parsed, or nothing if it cannot be skimmed. */
export function skim(input: Dictionary, ctx: Context): Contents | undefined {
  const { def } = ctx;
  if (def.quick === undefined || !mayBeQuick(ctx)) return undefined;
  const contents = noContents(layoutOf(def));
  return scanOf(def)(input, mustCopy(ctx), roomOf(ctx), contents, trailOf(ctx)) === contents ? contents : undefined;
}
