// Splits names such as `a.b[0]`. Only the schema knows how, so a form stays flat until a schema asks for its parts.
import { cached } from "../core/values.js";

/** One field of a form. */
export interface Entry {
  readonly name: string;
  /** Where the rest of the name starts: at a dot or a bracket, or at `START`. */
  readonly at: number;
  readonly value: unknown;
  /** Its place in the whole form. */
  readonly position: number;
}

/** A name is read as if a dot stood before it. */
const START = -1;

/** What stands under one key: a value, an array of values if the name was repeated, or more `Fields`. */
export interface Part {
  readonly key: string;
  readonly value: unknown;
}

/** Where a key that begins at `start` ends, if that is not simply at the next dot or bracket. */
export type FindEnd = (name: string, start: number) => number | undefined;

/** Whether nothing is left of an entry's name, so that its value is the part's own. */
export const isOwn = ({ name, at }: Entry): boolean => at === name.length;

/** The value of entries that are all a part's own. */
export const valueOf = (entries: readonly Entry[]): unknown =>
  entries.length === 1 ? entries[0]!.value : entries.flatMap(({ value }) => value);

/** Where the next dot or bracket is, or the end of the name. */
export function nextStop(name: string, start: number): number {
  let end = start;
  while (end < name.length && name[end] !== "." && name[end] !== "[") end++;
  return end;
}

/** An entry's next key, and the entry without it. */
export function step(entry: Entry, findEnd?: FindEnd): { key: string; rest: Entry } {
  const { name, at, value, position } = entry;
  const close = name[at] === "[" ? name.indexOf("]", at) : -1;
  // What is neither `.key` nor `[key]` is one key to the end.
  let [start, end, next] = [at, name.length, name.length];
  if (close >= 0) [start, end, next] = [at + 1, close, close + 1];
  else if (at === START || name[at] === ".") {
    start = at + 1;
    end = next = findEnd?.(name, start) ?? nextStop(name, start);
  }
  return { key: name.slice(start, end), rest: { name, at: next, value, position } };
}

/** A part of a form that has parts of its own. */
export class Fields {
  readonly entries: readonly Entry[];
  /** The usual split, kept once it has to be shared. */
  private parts: readonly Part[] | undefined;
  /** Likewise the parts of all splits, by their entries, once a schema has split the names in its own way. */
  private variants: Map<string, Fields> | undefined;

  constructor(entries: readonly Entry[]) {
    this.entries = entries;
    this.parts = this.variants = undefined;
  }

  /** The fields of a whole form. */
  static of(pairs: Iterable<readonly [name: string, value: unknown]>): Fields {
    const entries: Entry[] = [];
    for (const [name, value] of pairs) entries.push({ name, at: START, value, position: entries.length });
    return new Fields(entries);
  }

  /** The parts by their first key. With `isShared`, equal parts of any two splits are one object. */
  split(isShared: boolean, findEnd?: FindEnd): readonly Part[] {
    if (!isShared) return group(this.entries, findEnd);
    this.parts ??= group(this.entries);
    if (!findEnd) return this.parts;
    const variants = (this.variants ??= new Map());
    const share = ({ key, value }: Part): Part => ({
      key,
      value: value instanceof Fields ? cached(variants, value.signature(), () => value) : value,
    });
    this.parts.forEach(share);
    return group(this.entries, findEnd).map(share);
  }

  private signature(): string {
    return this.entries.map(({ position, at }) => `${position}:${at}`).join();
  }
}

function group(entries: readonly Entry[], findEnd?: FindEnd): Part[] {
  // A long name is a long chain of these, for which a map would be most of the cost.
  if (entries.length === 1) {
    const { key, rest } = step(entries[0]!, findEnd);
    return [{ key, value: isOwn(rest) ? rest.value : new Fields([rest]) }];
  }
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const { key, rest } = step(entry, findEnd);
    const members = groups.get(key);
    if (members) members.push(rest);
    else groups.set(key, [rest]);
  }
  const parts: Part[] = [];
  groups.forEach((members, key) =>
    parts.push({ key, value: members.every(isOwn) ? valueOf(members) : new Fields(members) }),
  );
  return parts;
}
