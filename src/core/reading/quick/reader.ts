// `read` defines what a schema does. Most schemas also have a quick reader, which makes no issues: it gives the same
// value as `read`, or a verdict. It may give up at any point, as its only effects are the callbacks that it has logged.
import type { Definition } from "../../definition.js";
import type { Log } from "./log.js";

/** The value is surely invalid, and the plain reader would not have looked inside it. */
export const MISMATCH: unique symbol = /* @__PURE__ */ Symbol.for("vetlet.mismatch");
/** The value is surely invalid. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol.for("vetlet.refused");
/** Only the plain reader can tell. */
export const UNSURE: unique symbol = /* @__PURE__ */ Symbol.for("vetlet.unsure");

/** Whether a quick reader gave a verdict in place of a value. No value that it gives is a symbol. */
export const isVerdict = (result: unknown): result is symbol => typeof result === "symbol";

/** Whether a verdict may be acted on. The plain reader might go on to a callback, or in a recursive schema to `too_deep`. */
export const isFinal = (verdict: symbol, def: Definition): boolean =>
  verdict === MISMATCH || (verdict === REFUSED && !def.isRecursive && !def.calling);

/** A container's verdict, given a member's. */
export const passUp = (verdict: unknown): symbol => (verdict === UNSURE ? UNSURE : REFUSED);

/** Whether a member's result differs from its input. */
export const isChanged = (result: unknown, input: unknown): boolean => !Object.is(result, input);

// One bit for each sort of value.
export const STRING = 1;
export const FINITE_NUMBER = 2;
export const BOOLEAN = 4;
export const NULL = 8;
export const UNDEFINED = 16;
export const OTHER = 32;
export const ANYTHING = 63;

/** The bit for a value. A symbol has none, as it would be taken for a verdict. */
export function bitOf(value: unknown): number {
  if (typeof value === "string") return STRING;
  if (typeof value === "number") return Number.isFinite(value) ? FINITE_NUMBER : OTHER;
  if (typeof value === "boolean") return BOOLEAN;
  if (value === null) return NULL;
  if (value === undefined) return UNDEFINED;
  return isVerdict(value) ? 0 : OTHER;
}

/**
 * Gives the value or a verdict. With `copies` the value shares no container with the input.
 * `room` is how many levels of `lazy` may still be entered. Only a reader that `calls` needs the `log`.
 */
export type QuickRead = (input: unknown, copies: boolean, room: number, log?: Log) => unknown;

/** The lengths of text, or the numbers, that are well within all of a schema's bounds. */
export interface Range {
  readonly isText: boolean;
  readonly isWhole: boolean;
  readonly above: number;
  readonly below: number;
}

/** What a reader is sure to give back as it is, so that a container need not call it. */
export interface Shortcut {
  /** Every value of these sorts. */
  readonly takes: number;
  /** Most rules on text and numbers are bounds, and for those one comparison stands for a call of each. */
  readonly range: Range | undefined;
}

/** Whether a shortcut covers a value. */
export function isTaken({ takes, range }: Shortcut, value: unknown): boolean {
  if (takes & bitOf(value)) return true;
  if (range === undefined) return false;
  if (range.isText) return typeof value === "string" && value.length > range.above && value.length < range.below;
  const isWithin = typeof value === "number" && value > range.above && value < range.below;
  return isWithin && (!range.isWhole || Number.isSafeInteger(value));
}

/** A quick reader. */
export interface Quick extends Shortcut {
  readonly read: QuickRead;
  /** How many readers deep its calls nest, up to the next `lazy`. */
  readonly height: number;
  /** Whether it may call the user's code. Behind a `lazy` none does. */
  readonly calls: boolean;
}

/** A quick reader that calls those of `members`. */
export const quickReader = (
  takes: number,
  members: readonly Quick[],
  read: QuickRead,
  calls: boolean = members.some((member) => member.calls),
): Quick => ({
  takes,
  range: undefined,
  read,
  height: members.reduce((tallest, { height }) => Math.max(tallest, height), 0) + 1,
  calls,
});

/** The quick reader of a type that takes every value of these sorts, and no other. */
export function takingOnly(takes: number): () => Quick {
  const quick = quickReader(takes, [], (input) =>
    takes & bitOf(input) ? input : isVerdict(input) ? UNSURE : MISMATCH,
  );
  return () => quick;
}
