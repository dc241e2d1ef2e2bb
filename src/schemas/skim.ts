// One field with a callback leaves an object without a quick reader. So that the other fields keep their speed,
// the object is skimmed: a quick reader checks those, and takes the fields with callbacks as they come.
import type { Context } from "../core/context.js";
import { type Definition, nodeAs, type Skim } from "../core/definition.js";
import { isFull } from "../core/faults.js";
import { INVALID } from "../core/issues.js";
import { ANYTHING, isChanged, quickOf, takingOnly, UNSURE } from "../core/quick.js";
import { tryQuick, visit } from "../core/run.js";
import { type Dictionary, own, put } from "../core/values.js";
import { applyFieldRules } from "./field-rules.js";
import { copyBefore, quickFields } from "./quick-fields.js";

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

/** Reads the skipped fields of a skimmed object, then applies the rules over fields. */
export function readSkipped(skimmed: Dictionary, ctx: Context): unknown {
  let output = skimmed;
  for (const { key, member } of ctx.def.skim!.skipped) {
    const value = own(skimmed, key);
    const result = visit(ctx, member, value, key);
    // A failure is written too, for the rules to see. The issue itself fails the object.
    if (isChanged(result, value)) put(output === skimmed ? (output = copyBefore(skimmed)) : output, key, result);
  }
  if (ctx.def.steps.some(({ type }) => type === "fields")) applyFieldRules(ctx, own.bind(undefined, output));
  return isFull(ctx) ? INVALID : output;
}
