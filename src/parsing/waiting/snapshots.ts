// A reader that is run again, or is first run after a wait, must see the input as it was given.
import { isDate, isInstance, isObject, keepDate } from "../../base/values.js";
import { snapshotOrInput } from "../../engine/context.js";
import { type Definition, hasUsersRead } from "../../engine/definition.js";
import type { Kind } from "../../engine/nodes.js";
import { callsUser } from "../../engine/traits.js";
import type { ParseContext } from "../context.js";
import { hasDescended } from "./descent.js";
import type { Step } from "./steps.js";

/** A shallow copy of each object. The originals keep their identity, which `unknown()` and `unique()` show. */
export type Snapshots = Map<unknown, object>;

const CONTAINERS: readonly Kind[] = ["object", "array", "tuple", "record", "map", "set", "date"];

/** Whether a reader only looks into its input, and hands that to nobody. It can then be given a snapshot. */
const isContainer = (def: Definition): boolean => CONTAINERS.includes(def.node.kind) && !hasUsersRead(def);

/** What a member's reader is given for `input`. */
export const inputForMember = (ctx: ParseContext, def: Definition, input: unknown): unknown =>
  ctx._snapshots && isContainer(def) ? snapshotOrInput(ctx, input) : input;

/** Whether a schema may hand the input to code that makes the result, and so may have changed it on purpose. */
const mayRewrite = ({ node: { kind }, members }: Definition): boolean =>
  kind === "transform" || kind === "lazy" || members.some(mayRewrite);

/** Whether `def` is the end of a pipe whose start may do so. It must then see the input as it is now. */
export function isRewritten(parent: Step | undefined, def: Definition): boolean {
  const { node, members } = parent?._def ?? def;
  return node.kind === "pipe" && def === members[1] && mayRewrite(members[0]!);
}

/** Whether a member that waits may yet start to read parts of its input. */
function readsLater(step: Step): boolean {
  const { node, members } = step._def;
  switch (node.kind) {
    case "union":
    case "intersection":
      return true;
    case "discriminatedUnion":
      return node.tags()._unseen.length > 0;
    case "pipe":
      return !mayRewrite(members[0]!);
    case "record":
      return callsUser(members[0]!);
    case "lazy":
      return !hasDescended(step);
    default:
      return false;
  }
}

/** Keeps later edits to `input` from the next run of a member that has just had to wait. */
export function keepInput(step: Step, input: unknown): void {
  const { _def: def, _task: task } = step;
  const ctx = task!._ctx;
  // Even where a result may be the input, one that has waited is built anew, and so has the shape's order.
  ctx._copies ||= isContainer(def);
  if (typeof input !== "object" || ctx._options.isOwned) return;
  if (!task!._read && readsLater(step))
    ctx._snapshots = addDeepSnapshots((step._schedule._snapshots ??= new Map()), input);
  else if (def.node.kind === "discriminatedUnion" && !hasUsersRead(def))
    task!._input = snapshotOf(snapshotOrInput(ctx, input)) ?? input;
  if (isContainer(def)) task!._input = snapshotOf(input) ?? input;
}

function addDeepSnapshots(snapshots: Snapshots, input: unknown): Snapshots {
  const queue = [input];
  for (const value of queue) {
    const snapshot = snapshots.has(value) ? undefined : snapshotOf(value);
    if (!snapshot) continue;
    snapshots.set(value, snapshot);
    const parts = snapshot instanceof Map || snapshot instanceof Set ? [...snapshot].flat() : Object.values(snapshot);
    for (const part of parts) if (typeof part === "object") queue.push(part);
  }
  return snapshots;
}

/** A longer array is surely sparse, and `slice` would go through each of its holes. */
const MAX_DENSE = 2 ** 25;

/** Gives nothing for an instance of the user's classes, which cannot be copied faithfully. */
function snapshotOf(value: unknown): object | undefined {
  if (Array.isArray(value))
    return value.length < MAX_DENSE ? value.slice() : Object.assign([], value, { length: value.length });
  if (isObject(value)) return isInstance(value) ? undefined : snapshotOfPlain(value);
  if (value instanceof Map) return new Map(value);
  if (value instanceof Set) return new Set(value);
  return isDate(value) ? keepDate(value, true) : undefined;
}

function snapshotOfPlain(object: object): object {
  try {
    if (Object.getOwnPropertyNames(object).length === Object.keys(object).length) return { ...object };
  } catch {
    // A getter has thrown, and the schema may not even name it.
  }
  return Object.create(null, Object.getOwnPropertyDescriptors(object));
}
