// How a container goes through members that may have to wait.
import type { Context } from "../context.js";
import { hasFailed, isFull } from "../faults.js";
import { INVALID } from "../issues.js";
import { isPending, type Pending, whenSettled } from "./pending.js";
import { preserving } from "./snapshots.js";

/** A waiting member holds most of a kilobyte. Past this many promises, members are started in batches. */
const MAX_RUNNING = 30_000;

/** The members of one container. */
export interface Members {
  readonly input: unknown;
  readonly count: number;
  /** The results so far. */
  readonly results: unknown[];
  /** Gives the result of one member, which may be a `Pending`. */
  readAt(ctx: Context, index: number): unknown;
  /** Gives the container, once every result is a value. */
  end(ctx: Context): unknown;
}

/**
 * Reads the members that have no result yet, side by side. `start` is the number of findings before the container's.
 * The results from `first` on may be pending.
 */
export function readMembers(ctx: Context, start: number, members: Members, first: number = 0): unknown {
  const { results, count } = members;
  let waits = first < results.length;
  while (results.length < count && !isFull(ctx) && !(waits && ctx.waiting!.schedule.running > MAX_RUNNING)) {
    const result = members.readAt(ctx, results.length);
    results.push(result);
    waits ||= isPending(ctx, result);
  }
  if (waits) return awaitBatch(ctx, start, members, first);
  return hasFailed(ctx, start) ? INVALID : members.end(ctx);
}

function awaitBatch(ctx: Context, start: number, members: Members, first: number): Pending {
  const { results, count, input } = members;
  const hasMore = results.length < count && !isFull(ctx);
  const batch = results.splice(first);
  const pending = whenSettled(ctx, start, batch, (late) => {
    for (const result of batch) results.push(result);
    return readMembers(late, 0, members, results.length);
  });
  return hasMore ? preserving(input, pending) : pending;
}
