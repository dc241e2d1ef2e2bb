// Tells how the result of a release differs from today's.
import { inspect } from "node:util";

const show = (value) => inspect(value, { depth: null, sorted: true, compact: true, breakLength: Infinity });

/** Every object in a value. */
export function objectsIn(value, found = new Set()) {
  if (typeof value !== "object" || !value || found.has(value)) return found;
  found.add(value);
  for (const part of partsOf(value)) objectsIn(part, found);
  return found;
}

const partsOf = (value) => (value instanceof Map || value instanceof Set ? [...value].flat() : Object.values(value));

/** For two equal values, each pair of objects whose keys are in different orders. */
function reordered(then, now) {
  if (typeof then !== "object" || !then) return [];
  const isCollection = then instanceof Map || then instanceof Set;
  const [before, after] = isCollection ? [partsOf(then), partsOf(now)] : [then, now];
  const inside = Object.keys(before).flatMap((key) => reordered(before[key], after[key]));
  return `${Object.keys(then)}` === `${Object.keys(now)}` ? inside : [[then, now], ...inside];
}

/**
 * The differences between two runs, each of which has a `result` and its `given` objects: none, one of `kind`
 * "result", or one of `kind` "order" for each object. That says whether each run built it or gave it back.
 */
export function differences(then, now) {
  if (show(then.result) !== show(now.result)) return [{ kind: "result", then: then.result, now: now.result }];
  return reordered(then.result.data, now.result.data).map(([before, after]) => ({
    kind: "order",
    then: before,
    now: after,
    wasBuilt: !then.given.has(before),
    isBuilt: !now.given.has(after),
  }));
}
