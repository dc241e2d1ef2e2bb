// One field with a callback leaves an object without a quick reader. So that the other fields keep their speed,
// the object is skimmed: a quick reader checks those, and takes the fields with callbacks as they come.
import type { Context } from "../context.js";
import { type Definition, nodeAs, type Skim } from "../definition.js";
import { tryQuick } from "./handover.js";
import { quickFields } from "./objects.js";
import { ANYTHING, quickOf, takingOnly, UNSURE } from "./reader.js";

function planSkim(def: Definition): Skim {
  const { keys } = nodeAs<"object">(def);
  // Behind a `lazy` there may be callbacks too.
  const quicks = def.members.map((member) => (member.isRecursive ? null : quickOf(member)));
  const skipped = keys.map((key, slot) => ({ key, member: def.members[slot]! })).filter((_, slot) => !quicks[slot]);
  const members = quicks.map((quick) => quick ?? takingOnly(ANYTHING)());
  return { quick: quicks[keys.length] === null ? undefined : quickFields(def, members), skipped };
}

/** The object with all but the skipped fields parsed, or a verdict. */
export const skim = (input: unknown, ctx: Context): unknown =>
  ctx.def.quick === null ? tryQuick(ctx, (ctx.def.skim ??= planSkim(ctx.def)).quick, input) : UNSURE;
