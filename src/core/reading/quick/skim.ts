// One field with a callback, or one fault, leaves an object to the plain reader. So that the other fields keep their
// speed, the object is skimmed: the quick readers take what they can, and the plain one gets only the rest.
import type { Dictionary } from "../../../base/values.js";
import type { Definition } from "../../definition.js";
import type { Context } from "../context.js";
import { type Contents, noContents } from "../layout.js";
import { mustCopy, trailOf } from "../sharing.js";
import { isBusy } from "../waiting/pending.js";
import { note } from "../waiting/trail.js";
import { warmQuickOf } from "./build.js";
import { mayBeQuick, roomOf } from "./handover.js";
import { Log } from "./log.js";
import { planOf } from "./objects.js";
import { bitOf, isChanged, isVerdict, UNSURE } from "./reader.js";

/** An object's contents with all but the open slots parsed, or nothing if it cannot be skimmed. */
export function skim(input: Dictionary, ctx: Context): Contents | undefined {
  const { def } = ctx;
  const logged = ctx.log?.take(ctx, "skim", input);
  if (logged) return logged.value as Contents;
  if (def.quick === undefined || !mayBeQuick(ctx)) return undefined;
  const { layout, open, scan } = planOf(def);
  const contents = noContents(layout, open);
  return isVerdict(scan(input, mustCopy(ctx), roomOf(ctx), undefined, contents, trailOf(ctx))) ? undefined : contents;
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

/** What the quick reader of an item with callbacks gives, if it may be asked. After a verdict the context has its log. */
export function tryCalling(ctx: Context, member: Definition, item: unknown): unknown {
  const quick = warmQuickOf(member) ? undefined : member.calling;
  // Its callbacks get a context of their own, which does not know the depth. And they cannot wait their turn.
  if (!quick || ctx.log?.next || ctx.recursion.depth || isBusy(ctx) || !mayBeQuick(ctx)) return UNSURE;
  const log = new Log(ctx.options, ctx.limit - ctx.findings.length, ctx.waiting?.schedule.root, ctx.waiting);
  const result = quick.read(item, mustCopy(ctx), roomOf(ctx), log);
  if (isVerdict(result)) ctx.log = log;
  return result;
}
