// A quick reader may give up after it has called the user's code, and no callback may run twice for a value. So it logs
// how far it got. The plain reader then goes the same way, and takes each entry in place of doing that work again.
import type { ParseOptions } from "../../../base/options.js";
import { isThenable } from "../../../base/values.js";
import type { Definition } from "../../definition.js";
import { Context } from "../context.js";
import { setDef } from "../run.js";
import { COPIED, SHARED } from "../sharing.js";
import { mayWait, type Waiting } from "../waiting/schedule.js";
import { nextRun, type Work } from "../waiting/script.js";
import { type Trail, trailFor } from "../waiting/trail.js";
import { UNSURE } from "./reader.js";

/**
 * What an entry's `value` is.
 * - `skim`: an object's contents before any member with a callback was read, or a list's result up to `position`.
 * - `answer`: what one callback gave.
 * - `checkpoint`: a schema's value, on which its rules go on at `position`. It replaces the entries that led to it.
 */
type Kind = "skim" | "answer" | "checkpoint";

/** Entries are chained, as that takes less time than growing an array. */
export interface Link {
  next: Entry | undefined;
}

/** One piece of work that has been done for a schema. */
export interface Entry extends Link {
  readonly kind: Kind;
  readonly def: Definition;
  readonly input: unknown;
  value: unknown;
  position: number;
}

/** The log of one parse. */
export class Log implements Link {
  /** The first entry that has not been taken. */
  next: Entry | undefined = undefined;
  last: Link = this;
  /** How many issues a callback may report at this place. */
  limit: number;
  /** The context that callbacks get. */
  own: Context | undefined = undefined;
  /** The answer of the callback that has kept that context, by using it or by giving a promise. */
  unfinished: Entry | undefined = undefined;
  private waiting: Waiting | undefined;
  readonly options: ParseOptions;
  /** The schema at which the parse began, if it may wait. */
  readonly root: Definition | undefined;
  readonly trail: Trail | undefined;

  constructor(options: ParseOptions, limit: number, root?: Definition, waiting?: Waiting) {
    this.options = options;
    this.limit = limit;
    this.root = root;
    this.waiting = waiting;
    this.trail = waiting ? waiting.schedule.trail : root && trailFor(options);
  }

  /** Adds an entry at the end, or else after `mark` and in place of all that has been added since. */
  add(kind: Kind, def: Definition, input: unknown, value: unknown, mark: Link = this.last): Entry {
    const entry: Entry = { next: undefined, kind, def, input, value, position: 0 };
    return (this.last = mark.next = entry);
  }

  /** Drops all that has been added since `mark`. */
  rewind(mark: Link): void {
    (this.last = mark).next = undefined;
  }

  /** Logs what a callback gave, and gives that. */
  answer(def: Definition, result: unknown): unknown {
    this.add("answer", def, undefined, result);
    return result;
  }

  /** Calls the user's code with a context. Gives its result, or `UNSURE` if only the plain reader can deal with that. */
  call(def: Definition, callback: Work, value: unknown, copies: boolean): unknown {
    const own = (this.own ??= new Context(def, this.options, this.limit));
    setDef(own, def);
    own.limit = this.limit;
    own.sharing = copies ? COPIED : SHARED;
    own.log = this;
    const result = callback(value as never, own);
    const isPromise = isThenable(result) && result !== value;
    if (own.log && !own.findings.length && !isPromise && typeof result !== "symbol") return result;
    this.release();
    this.unfinished = this.add("answer", def, undefined, result);
    return UNSURE;
  }

  /** Makes the callbacks' context one of the plain reader's, as it has to be before it reads a member or waits. */
  release(): void {
    const own = this.own!;
    own.log = undefined;
    const outer = this.mayWait();
    own.waiting ??= outer && { ...outer, script: nextRun(outer) };
  }

  /** The state in which the plain reader begins, in a parse that may wait. */
  mayWait(): Waiting | undefined {
    return this.root && (this.waiting ??= mayWait(this.root, this.options, this.trail));
  }

  /** The next entry, if it is of this kind and for the running schema on this input. */
  take({ def }: Context, kind: Kind, input?: unknown): Entry | undefined {
    const entry = this.next;
    if (entry?.kind !== kind || entry.def !== def || !Object.is(entry.input, input)) return undefined;
    this.next = entry.next;
    return entry;
  }
}
