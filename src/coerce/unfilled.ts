// A form library passes `{ city: "" }` or an empty `FileList` where a form sends blank fields. These are good values
// too, so they count as blank only in a place that may be left out.
import { isInstance, isObject } from "../base/values.js";
import type { Definition } from "../engine/definition.js";
import { isFileList, itemsOf } from "./items.js";
import { isBlank } from "./parts.js";
import { clearsInside, isOpaque, takesGroups } from "./traits.js";

/** Each level of a recursive schema looks down again, and the input may hold itself. */
const MAX_LEVELS = 16;

const hasNoFiles = (part: unknown): boolean => isFileList(part) && !part.length;

function holdsOnlyBlanks(part: unknown, def: Definition, levels: number): boolean {
  if (!Array.isArray(part) && (!isObject(part) || isInstance(part))) return hasNoFiles(part) || isBlank(part, def);
  const values = Array.isArray(part) ? itemsOf(part) : Object.values(part);
  return levels > 0 && values.length > 0 && values.every((value) => holdsOnlyBlanks(value, def, levels - 1));
}

/** Whether a part is a file input or a group that nobody has filled in. With `clears`, its blanks may say something. */
export function isUnfilled(part: unknown, def: Definition, clears: boolean): boolean {
  if (typeof part !== "object") return false;
  if (hasNoFiles(part)) return !isOpaque(def);
  return holdsOnlyBlanks(part, def, MAX_LEVELS) && takesGroups(def) && !(clears && clearsInside(def));
}
