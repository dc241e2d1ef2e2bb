// An edit to the input while a parse waits must not reach its result. But to copy from the start would make every
// parse pay for the few that wait. So a parse notes what it shares, and copies that only when it has to wait.
import { MAX_DEPTH, type ParseOptions } from "../../../base/options.js";
import { mapValues } from "../../../base/values.js";
import type { Context } from "../context.js";
import { isVerdict, type QuickRead } from "../quick/reader.js";

/** One result that may share parts with the input. */
interface Note {
  readonly result: object;
  /** Makes it again from `input`. Without this it is a container, whose parts have notes of their own. */
  readonly read: QuickRead | undefined;
  readonly input: unknown;
  readonly previous: Note | undefined;
}

/** What a parse has shared so far. */
export interface Trail {
  last: Note | undefined;
  /** The copy of each result, once the parse waits. */
  copies: Map<unknown, unknown> | undefined;
}

/** An empty trail, unless a parse with these options shares nothing that anyone could edit. */
export const trailFor = ({ copy, isOwned }: ParseOptions): Trail | undefined =>
  copy || isOwned ? undefined : { last: undefined, copies: undefined };

/** Notes a result, after those inside it. */
export function note(trail: Trail | undefined, result: unknown, read?: QuickRead, input?: unknown): void {
  if (trail && typeof result === "object" && result) trail.last = { result, read, input, previous: trail.last };
}

/** Copies all that has been noted. It is called before anyone can have edited the input, and with an empty stack. */
export function copyNoted(trail: Trail): void {
  const notes: Note[] = [];
  for (; trail.last; trail.last = trail.last.previous) notes.push(trail.last);
  const copies = (trail.copies = new Map());
  for (const { result, read, input } of notes.reverse()) {
    const copy = read ? read(input, true, MAX_DEPTH) : mapValues(result, (part) => copies.get(part) ?? part);
    if (!isVerdict(copy)) copies.set(result, copy);
  }
}

/** A result from before the first wait, as it was then. */
export const detached = ({ waiting }: Context, result: unknown): unknown =>
  waiting?.schedule.trail?.copies?.get(result) ?? result;
