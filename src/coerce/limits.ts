// Limits on how far a form's names nest.
import * as messages from "../base/default-messages.js";
import { DecodingFault } from "../base/faults.js";
import type { Context, Recorder } from "../engine/context.js";
import { type Definition, readerOf } from "../engine/definition.js";
import { report } from "../engine/findings.js";
import { TOO_DEEP } from "../engine/recursion/depth.js";
import { reachable } from "../engine/structure.js";
import { callsUser, isRecursive } from "../engine/traits.js";
import { attempt, applyRules } from "../engine/visit.js";
import { type Fields, nextStop } from "./fields.js";

const MAX_NAME_PARTS = 256;

/** Two bytes of a name open a group, and a recursive union or a callback takes up to a kilobyte to read one. */
export const MAX_GROUPS = 20_000;

const tooManyGroups = (): DecodingFault =>
  new DecodingFault("too_large", messages.tooManyGroups(MAX_GROUPS), {
    max: MAX_GROUPS,
    unit: "group",
  });

/** Reads with nothing remembered, and so stops the parse where a union would have to read a group a second time. */
const FORGETFUL: Recorder = {
  _once: (ctx, work, value) => work(value as never, ctx),
  _visit(ctx, def, input) {
    const start = ctx._findings.length;
    ctx._scope = undefined;
    const value = applyRules(ctx, def, readerOf(def)(input, ctx, def), input, start);
    const last = ctx._findings.length > start && isRecursive(def) ? ctx._findings.at(-1) : undefined;
    if (!last || !(last._inner || !last._fault._isMismatch)) return value;
    ctx._findings.length = start;
    ctx._limit = start + 1;
    return report(ctx, TOO_DEEP);
  },
};

/** Reads a form of more than `MAX_GROUPS` with a recursive schema. It passes only if that takes no memory for each group. */
export function visitLargeForm(ctx: Context, def: Definition, part: unknown): unknown {
  if (reachable([def]).some(callsUser)) return report(ctx, tooManyGroups());
  const { _step: step } = ctx;
  ctx._step = FORGETFUL;
  const { value, _findings: findings } = attempt(ctx, def, part);
  ctx._step = step;
  return findings.length ? report(ctx, tooManyGroups()) : value;
}

/** How many groups a form's names open, or the fault of a name with too many parts. `a.b.c` opens two. */
export function countGroups({ entries }: Fields): number | DecodingFault {
  let groups = 0;
  let previous = "";
  for (const { name } of entries) {
    let parts = 1;
    // What this name has in common with the one before it is open already.
    let shared = 0;
    for (let stop = nextStop(name, 0); stop < name.length; stop = nextStop(name, stop + 1)) {
      if (++parts > MAX_NAME_PARTS) return new DecodingFault(TOO_DEEP.code, messages.TOO_DEEP);
      while (shared <= stop && name[shared] === previous[shared]) shared++;
      if (shared <= stop) groups++;
    }
    previous = name;
  }
  return groups;
}
