import type { Path } from "../base/issues.js";
import { fromKeys, hasTag, isInstance, isObject } from "../base/values.js";

const isTagged = (object: object): boolean => isInstance(object) && !hasTag(object, "Object");

/** One value made of two results. `onConflict` hears of each place where they differ, by a path that it must copy. */
export function merge(
  left: unknown,
  right: unknown,
  onConflict: (path: Path) => void,
  path: Path[number][] = [],
): unknown {
  if (Object.is(left, right)) return left;
  const mergeAt = (key: Path[number], ours: unknown, theirs: unknown): unknown => {
    path.push(key);
    const merged = merge(ours, theirs, onConflict, path);
    path.pop();
    return merged;
  };
  // Two tagged instances, such as decimals, are values. Merging their fields would make a third that is neither.
  if (isObject(left) && isObject(right) && !(isTagged(left) && isTagged(right))) {
    const keys = Object.keys({ ...left, ...right }).filter((key) => key !== "__proto__");
    return fromKeys(keys, (key) => {
      if (!Object.hasOwn(left, key)) return right[key];
      return Object.hasOwn(right, key) ? mergeAt(key, left[key], right[key]) : left[key];
    });
  }
  if (Array.isArray(left) && Array.isArray(right) && left.length === right.length) {
    return Array.from(left, (item, index) => mergeAt(index, item, right[index]));
  }
  const both = (tag: string): boolean => hasTag(left, tag) && hasTag(right, tag);
  if (both("Map") || both("Set")) {
    const here = [...path];
    const items = merge([...(left as Set<unknown>)], [...(right as Set<unknown>)], () => onConflict(here)) as never[];
    return both("Map") ? new Map(items) : new Set(items);
  }
  if (!both("Date") || Number(left) !== Number(right)) onConflict(path);
  return left;
}
