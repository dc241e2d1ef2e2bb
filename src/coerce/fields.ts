// Splits names such as `a.b[0]`. Only the schema knows how, so a form stays flat until a schema asks for its parts.
import { cached } from "../base/values.js";
import { itemsOf } from "./items.js";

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
  entries.length === 1 ? entries[0]!.value : entries.flatMap(({ value }) => itemsOf(value));

/** Where the next dot or bracket is, or the end of the name. */
export function nextStop(name: string, start: number): number {
  let end = start;
  while (end < name.length && name[end] !== "." && name[end] !== "[") end++;
  return end;
}

/** An entry's next key, and the entry without it. */
interface Step {
  readonly key: string;
  readonly rest: Entry;
}

/** Takes the next key off an entry. */
function takeNextKey(entry: Entry, findEnd?: FindEnd): Step {
  const { name, at, value, position } = entry;
  const close = at !== START && name[at] === "[" ? name.indexOf("]", at) : -1;
  if (close >= 0) return { key: name.slice(at + 1, close), rest: { name, at: close + 1, value, position } };
  // What is neither `.key` nor `[key]` is one key to the end.
  const isDotted = at === START || name[at] === ".";
  const end = isDotted ? (findEnd?.(name, at + 1) ?? nextStop(name, at + 1)) : name.length;
  return { key: name.slice(isDotted ? at + 1 : at, end), rest: { name, at: end, value, position } };
}

/** Whether an entry's next key is a name: neither digits nor empty, as a list's are. */
export const hasNamedKey = (entry: Entry): boolean => /\D/.test(takeNextKey(entry).key);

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
    if (!isShared) return groupByKey(this.entries, findEnd);
    this.parts ??= groupByKey(this.entries);
    if (!findEnd) return this.parts;
    const variants = (this.variants ??= new Map());
    const share = ({ key, value }: Part): Part => ({
      key,
      value: value instanceof Fields ? cached(variants, value.signature(), () => value) : value,
    });
    this.parts.forEach(share);
    return groupByKey(this.entries, findEnd).map(share);
  }

  private signature(): string {
    return this.entries.map(({ position, at }) => `${position}:${at}`).join();
  }
}

function groupByKey(entries: readonly Entry[], findEnd?: FindEnd): Part[] {
  // A long name is a long chain of these, for which a map would be most of the cost.
  if (entries.length === 1) return [partOf(takeNextKey(entries[0]!, findEnd))];
  // Most keys have one entry, which needs no list.
  const groups = new Map<string, Step & { others?: Entry[] }>();
  for (const entry of entries) {
    const next = takeNextKey(entry, findEnd);
    const first = groups.get(next.key);
    if (first) (first.others ??= []).push(next.rest);
    else groups.set(next.key, next);
  }
  const parts: Part[] = [];
  for (const first of groups.values()) parts.push(partOf(first, first.others));
  return parts;
}

function partOf({ key, rest }: Step, others?: readonly Entry[]): Part {
  if (!others) return { key, value: isOwn(rest) ? rest.value : new Fields([rest]) };
  const members = [rest, ...others];
  return { key, value: members.every(isOwn) ? valueOf(members) : new Fields(members) };
}
