// Some input is read only after a wait, such as by a union's second option. It must be read as it was given.
import { isDate, isInstance, isObject, keepDate } from "../../../base/values.js";
import type { Context } from "../context.js";
import type { Pending } from "./pending.js";

/** A shallow copy of each object. The originals keep their identity, which `unknown()` and `unique()` show. */
export type Snapshots = Map<unknown, object>;

/** What a built-in type is to look into, in place of its input. */
export const asGiven = (ctx: Context, input: unknown): unknown => ctx.waiting?.snapshots?.get(input) ?? input;

/** Has the rest of `pending` see `input` as it is now, at every depth. */
export function preserving(input: unknown, pending: Pending): Pending {
  const ctx = pending.ctx!;
  const { schedule } = ctx.waiting!;
  if (schedule.isOwned || typeof input !== "object") return pending;
  const snapshots = (schedule.snapshots ??= new Map());
  const queue: unknown[] = [input];
  for (const value of queue) {
    const snapshot = snapshots.has(value) ? undefined : snapshotOf(value);
    if (!snapshot) continue;
    snapshots.set(value, snapshot);
    const parts = snapshot instanceof Map || snapshot instanceof Set ? [...snapshot].flat() : Object.values(snapshot);
    for (const part of parts) if (typeof part === "object") queue.push(part);
  }
  showSnapshots(ctx, snapshots);
  return pending;
}

/** Sets what `asGiven` finds, from this place on. */
export function showSnapshots(ctx: Context, snapshots: Snapshots | undefined): void {
  ctx.waiting = { ...ctx.waiting!, snapshots, spare: undefined };
}

/** A longer array is surely sparse, and `slice` would go through each of its holes. */
const MAX_DENSE = 2 ** 25;

/** Gives nothing for an instance of the user's classes, which cannot be copied faithfully. */
function snapshotOf(value: unknown): object | undefined {
  if (Array.isArray(value))
    return value.length < MAX_DENSE ? value.slice() : Object.assign([], value, { length: value.length });
  if (isObject(value)) {
    if (isInstance(value)) return undefined;
    const isShown = Object.getOwnPropertyNames(value).length === Object.keys(value).length;
    return isShown ? { ...value } : Object.create(null, Object.getOwnPropertyDescriptors(value));
  }
  if (value instanceof Map) return new Map(value);
  if (value instanceof Set) return new Set(value);
  return isDate(value) ? keepDate(value, true) : undefined;
}
