// Limits on how far a form's names nest.
import { DecodingFault } from "../base/faults.js";
import { spell } from "../base/messages.js";
import { TOO_DEEP } from "../core/reading/findings.js";
import { type Fields, nextStop } from "./fields.js";

const MAX_NAME_PARTS = 256;

/** Two bytes of a name open a group, and the plain reader of a recursive schema takes a kilobyte to read one. */
export const MAX_GROUPS = 20_000;

/** For a form past `MAX_GROUPS` that the quick reader has not accepted. */
export const tooManyGroups = (): DecodingFault =>
  new DecodingFault("too_large", `Must have at most ${MAX_GROUPS} groups of fields`, {
    max: MAX_GROUPS,
    unit: "group",
  });

/** How many groups a form's names open, or the fault of a name with too many parts. `a.b.c` opens two. */
export function countGroups({ entries }: Fields): number | DecodingFault {
  let groups = 0;
  let previous = "";
  for (const { name } of entries) {
    let parts = 1;
    // What this name has in common with the one before it is open already.
    let shared = 0;
    for (let stop = nextStop(name, 0); stop < name.length; stop = nextStop(name, stop + 1)) {
      if (++parts > MAX_NAME_PARTS) return new DecodingFault(TOO_DEEP.code, spell(TOO_DEEP.message));
      while (shared <= stop && name[shared] === previous[shared]) shared++;
      if (shared <= stop) groups++;
    }
    previous = name;
  }
  return groups;
}
