// An edit to the input while a parse waits must not reach its result. But to copy from the start would make every
// parse pay for the few that wait. So a parse notes what it shares, and copies that only when it has to wait.
import { type Dictionary, fromKeys, isDate, keepDate } from "../../base/values.js";
import type { Definition } from "../../engine/definition.js";
import { callsUser } from "../../engine/traits.js";
import type { Schedule } from "./tasks.js";

/** A result that may be a part of the input, or hold some. */
interface Note {
  readonly _container: object;
  readonly _def: Definition;
  readonly _previous: Note | undefined;
}

/** What a parse has shared so far. */
export class Trail {
  _last: Note | undefined = undefined;
  /** The copy of each result, once the parse waits. */
  _copies: Map<unknown, unknown> | undefined = undefined;

  /** Notes a result, after those inside it. */
  add(container: object, def: Definition): void {
    this._last = { _container: container, _def: def, _previous: this._last };
  }

  /** Copies all that has been noted. It is called before anyone can have edited the input. */
  _copyAll(): void {
    const notes: Note[] = [];
    for (; this._last; this._last = this._last._previous) notes.push(this._last);
    const copies = (this._copies = new Map());
    const copyOfPart = (part: unknown): unknown => copies.get(part) ?? part;
    for (const note of notes.reverse()) copies.set(note._container, copyOf(note, copyOfPart));
  }
}

function copyOf(
  { _container: container, _def: { node, members } }: Note,
  copyOfPart: (part: unknown) => unknown,
): object {
  if (Array.isArray(container)) return container.map(copyOfPart);
  if (isDate(container)) return keepDate(container, true);
  if (node.kind === "set") return new Set([...(container as Set<unknown>)].map(copyOfPart));
  if (node.kind === "map")
    return new Map(
      [...(container as Map<unknown, unknown>)].map(([key, value]) => [copyOfPart(key), copyOfPart(value)]),
    );
  // An object gets the shape's order, unless it has a member with callbacks. Released programs can see that difference.
  const fields =
    node.kind === "object" && !members.some(callsUser) ? node.keys.filter((key) => Object.hasOwn(container, key)) : [];
  return fromKeys([...fields, ...Object.keys(container)], (key) => copyOfPart((container as Dictionary)[key]));
}

/** A result from before the first wait, as it was then. */
export const asBeforeWait = ({ _trail: trail }: Schedule, result: unknown): unknown =>
  trail?._copies?.get(result) ?? result;
