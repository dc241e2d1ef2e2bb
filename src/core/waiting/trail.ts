// An edit to the input while a parse waits must not reach its result. But to copy from the start would make every
// parse pay for the few that wait. So a parse notes what it shares, and copies that only when it has to wait.
import type { Context } from "../context.js";
import { MAX_DEPTH } from "../options.js";
import { isVerdict, type QuickRead } from "../quick/reader.js";
import { mapValues } from "../values.js";

/** The results that may share something with the input. Each comes after those inside it. */
export class Trail {
  /** Three entries for each, as an object would double the cost: the result, its reader and its input. */
  private notes: unknown[] = [];
  private copies: Map<unknown, unknown> | undefined = undefined;

  /** Notes a result. `read` can make it again from `input`. Without one, it is a container whose parts are noted. */
  note(result: unknown, read?: QuickRead, input?: unknown): void {
    if (typeof result === "object" && result !== null) this.notes.push(result, read, input);
  }

  /** Copies them all. It is called before anyone can have edited the input, and with an empty stack. */
  copyAll(): void {
    const { notes } = this;
    const copies = (this.copies = new Map());
    for (let at = 0; at < notes.length; at += 3) {
      const [result, read] = [notes[at] as object, notes[at + 1] as QuickRead | undefined];
      const copy = read ? read(notes[at + 2], true, MAX_DEPTH) : mapValues(result, (part) => this.copyOf(part));
      if (!isVerdict(copy)) copies.set(result, copy);
    }
    this.notes = [];
  }

  /** The copy of a result, or the result itself if it has none. */
  copyOf(result: unknown): unknown {
    return this.copies?.get(result) ?? result;
  }
}

/** A result from before the first wait, as it was then. */
export const detached = ({ waiting }: Context, result: unknown): unknown =>
  waiting?.schedule.trail?.copyOf(result) ?? result;
