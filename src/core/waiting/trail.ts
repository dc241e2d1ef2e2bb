// An edit to the input while a parse waits must not reach its result. But to copy from the start would make every
// parse pay for the few that wait. So a parse notes what it shares, and copies that only when it has to wait.
import type { Context } from "../context.js";
import { MAX_DEPTH } from "../options.js";
import { isVerdict, type QuickRead } from "../quick/reader.js";
import { mapValues } from "../values.js";

/** Under the size at which an array gets memory of its own. Growing one past that can double a parse's time. */
const PAGE_LENGTH = 8192;

/** What a parse has shared so far. */
export interface Trail {
  /** Each result and its reader, in a row. In a long list, each entry costs a few percent of the parse. */
  page: unknown[];
  /** The pages before that one. */
  readonly fullPages: unknown[][];
  /** The copy of each result, once the parse waits. */
  copies: Map<unknown, unknown> | undefined;
}

/**
 * Notes a result, after those inside it. `read` makes it again from `input`.
 * Without that it is a container, whose parts have notes of their own.
 */
export function note(trail: Trail | undefined, result: unknown, read?: QuickRead, input?: unknown): void {
  if (!trail || typeof result !== "object" || !result) return;
  if (trail.page.push(result, read && result !== input ? again(read, input) : read) < PAGE_LENGTH) return;
  trail.fullPages.push(trail.page);
  trail.page = [];
}

const again =
  (read: QuickRead, input: unknown): QuickRead =>
  (_, copies, room) =>
    read(input, copies, room);

/** Copies all that has been noted. It is called before anyone can have edited the input, and with an empty stack. */
export function copyNoted(trail: Trail): void {
  const notes = [...trail.fullPages.splice(0), trail.page.splice(0)].flat();
  const copies = (trail.copies = new Map());
  for (let at = 0; at < notes.length; at += 2) {
    const [result, read] = [notes[at] as object, notes[at + 1] as QuickRead | undefined];
    const copy = read ? read(result, true, MAX_DEPTH) : mapValues(result, (part) => copies.get(part) ?? part);
    if (!isVerdict(copy)) copies.set(result, copy);
  }
}

/** A result from before the first wait, as it was then. */
export const detached = ({ waiting }: Context, result: unknown): unknown =>
  waiting?.schedule.trail?.copies?.get(result) ?? result;
