import { hasTag, isObject } from "../../../base/values.js";

/** Whether two values hold the same data. A `read` that is run again may build its members' input anew. */
export function isAlike(left: unknown, right: unknown, seen?: Map<unknown, unknown>): boolean {
  if (Object.is(left, right) || (seen?.has(left) && seen.get(left) === right)) return true;
  if (hasTag(left, "Date")) return hasTag(right, "Date") && Number(left) === Number(right);
  if (Array.isArray(left) ? !Array.isArray(right) : !isObject(left) || !isObject(right)) return false;
  const pairs = (seen ?? new Map()).set(left, right);
  const [ours, theirs] = [left, right].map((value) => Object.entries(value!).flat());
  return ours!.length === theirs!.length && ours!.every((part, index) => isAlike(part, theirs![index], pairs));
}
