// What `lazy` has to mind in a parse that may wait.
import { INVALID } from "../../../base/issues.js";
import { MAX_DEPTH } from "../../../base/options.js";
import { cached } from "../../../base/values.js";
import type { Definition } from "../../definition.js";
import type { Context } from "../context.js";
import { endsParse } from "../findings.js";
import { quickOf } from "../quick/build.js";
import { isStackLow } from "../recursion/depth.js";
import { defer, type Pending } from "./pending.js";
import type { Work } from "./script.js";
import { preserving } from "./snapshots.js";

/** A reading of an object by the target of a `lazy`, which has had to wait. */
export interface Descent {
  readonly depth: number;
  readonly pending: Pending;
}

const descentsOf = ({ waiting }: Context, target: Definition): Map<unknown, Descent> =>
  cached((waiting!.schedule.descents ??= new Map()), target, () => new Map());

/** Notes a reading that waits, if it is the deepest one of its object. */
export function noteDescent(ctx: Context, target: Definition, input: unknown, pending: Pending): void {
  const { depth } = ctx.recursion;
  const descents = descentsOf(ctx, target);
  if (typeof input === "object" && input && depth > (descents.get(input)?.depth ?? -1))
    descents.set(input, { depth, pending });
}

/** Gives nothing if `lazy` may go on now. Otherwise it gives `INVALID`, or a `Pending` that calls `read` again later. */
export function holdBack(ctx: Context, target: Definition, input: unknown, read: Work): unknown {
  const { schedule } = ctx.waiting!;
  const { depth } = ctx.recursion;
  schedule.hasHiddenCallbacks ||= !quickOf(target);
  // Members run side by side, so a cycle would fan out before any branch got too deep. An object that is being read
  // already is therefore not read again until that has ended. A reading further up may be waiting for this very one.
  const earlier = schedule.descents && descentsOf(ctx, target).get(input);
  if (earlier && earlier.depth >= depth) {
    if (!earlier.pending.isDone) return readLater(ctx, [earlier.pending], input, read);
    if (endsParse(ctx, earlier.pending)) return INVALID;
  }
  // After a pause the stack is empty. A schema without callbacks is never made to give a promise for that.
  const pauses =
    depth < MAX_DEPTH && isStackLow(ctx.recursion) && (schedule.hasHiddenCallbacks || !quickOf(schedule.root));
  return pauses ? readLater(ctx, [], input, read) : undefined;
}

const readLater = (ctx: Context, awaited: readonly Pending[], input: unknown, read: Work): Pending =>
  preserving(
    input,
    defer(ctx, awaited, (late) => {
      late.recursion = { ...late.recursion, stack: { isLow: false } };
      return read(input as never, late);
    }),
  );
