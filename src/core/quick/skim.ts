// One field with a callback, or one fault, leaves an object to the plain reader. So that the other fields keep their
// speed, the object is skimmed: the quick readers take what they can, and the plain one gets only the rest.
import type { Context } from "../context.js";
import type { Definition } from "../definition.js";
import { type Contents, layoutOf, noContents } from "../layout.js";
import { mustCopy, trailOf } from "../sharing.js";
import type { Dictionary } from "../values.js";
import { note } from "../waiting/trail.js";
import { mayBeQuick, roomOf } from "./handover.js";
import { scanOf } from "./objects.js";
import { bitOf, isChanged, isVerdict, warmQuickOf } from "./reader.js";

/** An object's contents with all but the open slots parsed, or nothing if it cannot be skimmed. */
export function skim(input: Dictionary, ctx: Context): Contents | undefined {
  const { def } = ctx;
  if (def.quick === undefined || !mayBeQuick(ctx)) return undefined;
  const contents = noContents(layoutOf(def));
  return scanOf(def)(input, mustCopy(ctx), roomOf(ctx), contents, trailOf(ctx)) === contents ? contents : undefined;
}

/** The first index from `index` on whose item the quick reader does not give back as it is. */
export function skimItems(ctx: Context, member: Definition, input: readonly unknown[], index: number): number {
  const quick = warmQuickOf(member);
  if (!quick || !mayBeQuick(ctx)) return index;
  const room = roomOf(ctx);
  const trail = trailOf(ctx);
  for (; index < input.length; index++) {
    const item = input[index];
    if (quick.takes & bitOf(item)) continue;
    const result = quick.read(item, false, room);
    if (isVerdict(result) || isChanged(result, item)) break;
    note(trail, item, quick.read, item);
  }
  return index;
}
