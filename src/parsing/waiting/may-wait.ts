import type { Definition } from "../../engine/definition.js";
import { knownTargetOf } from "../../engine/readers/lazy.js";
import { callsUser, isRecursive, traitsOf } from "../../engine/traits.js";

/** Whether there is a callback behind any `lazy` of a definition, or else the first `lazy` that no parse has reached. */
function searchLazies(root: Definition): boolean | Definition {
  const seen = new Set([root]);
  for (const def of seen) {
    if (callsUser(def)) return true;
    const inside = def.node.kind === "lazy" ? [knownTargetOf(def)] : def.members.filter(isRecursive);
    for (const member of inside) {
      if (!member) return def;
      seen.add(member);
    }
  }
  return false;
}

/** Whether a definition may call code that gives a promise. A `lazy` may hide some until a parse has resolved it. */
export function mayWait(def: Definition): boolean {
  const traits = traitsOf(def);
  if (traits._callsUser || !traits._isRecursive) return traits._callsUser;
  const known = traits._waiting as boolean | Definition | undefined;
  const isOutdated = known === undefined || (typeof known === "object" && knownTargetOf(known));
  return !!(isOutdated ? (traits._waiting = searchLazies(def)) : known);
}
