// `read` defines what a schema does. A schema that runs none of the user's code also has a quick reader, which makes
// no issues: it gives the same value as `read`, or a verdict. It has no effects, so it may give up at any point.
import { type Definition, isOverridden } from "../definition.js";
import type { Kind } from "../nodes.js";
import { type ChangeRule, isOverFields, isPure, type TestRule } from "../rules.js";

/** The value is surely invalid, and the plain reader would not have looked inside it. */
export const MISMATCH: unique symbol = /* @__PURE__ */ Symbol.for("vetlet.mismatch");
/** The value is surely invalid. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol.for("vetlet.refused");
/** Only the plain reader can tell. */
export const UNSURE: unique symbol = /* @__PURE__ */ Symbol.for("vetlet.unsure");

/** Whether a quick reader gave a verdict in place of a value. No value that it gives is a symbol. */
export const isVerdict = (result: unknown): result is symbol => typeof result === "symbol";

/** Whether a verdict may be acted on. Inside a recursive schema the plain reader might go on to `too_deep`, or to a callback. */
export const isFinal = (verdict: symbol, def: Definition): boolean =>
  verdict === MISMATCH || (verdict === REFUSED && !def.isRecursive);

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
 * `room` is how many levels of `lazy` may still be entered.
 */
export type QuickRead = (input: unknown, copies: boolean, room: number) => unknown;

/** A quick reader. */
export interface Quick {
  /** The sorts of value that `read` is sure to give back as they are, so that a container need not call it. */
  readonly takes: number;
  readonly read: QuickRead;
  /** How many readers deep its calls nest, up to the next `lazy`. */
  readonly height: number;
}

/** For a schema whose only callbacks are among its own rules: a quick reader for all that comes before them. */
export interface HeadStart {
  readonly quick: Quick;
  readonly firstCallback: number;
}

/** A quick reader that calls those of `members`. */
export const quickReader = (takes: number, members: readonly Quick[], read: QuickRead): Quick => ({
  takes,
  read,
  height: members.reduce((tallest, { height }) => Math.max(tallest, height), 0) + 1,
});

/** The quick reader of a type that takes every value of these sorts, and no other. */
export function takingOnly(takes: number): () => Quick {
  const quick = quickReader(takes, [], (input) =>
    takes & bitOf(input) ? input : isVerdict(input) ? UNSURE : MISMATCH,
  );
  return () => quick;
}

/** The quick reader of a definition, if it has one. */
export const quickOf = (def: Definition): Quick | null =>
  def.quick === undefined ? (def.quick = build(def)) : def.quick;

/** The same from the second call on. For a schema that is used once, making the reader takes longer than it saves. */
export function warmQuickOf(def: Definition): Quick | null {
  if (def.quick !== undefined || def.isWarm) return quickOf(def);
  def.isWarm = true;
  return null;
}

function build(def: Definition): Quick | null {
  const { node, steps } = def;
  if (!node.quick || isOverridden(def) || steps.some(isOverFields)) return null;
  const members = def.members.map(quickOf);
  if (!members.every((member) => member !== null)) return null;
  const structure = node.quick(def, members);
  if (!structure) return null;
  const firstCallback = steps.findIndex((rule) => !isPure(rule));
  const rules = (firstCallback < 0 ? steps : steps.slice(0, firstCallback)).filter(isPure);
  const quick = rules.length ? withinBounds(withRules(structure, rules), node.kind, rules) : structure;
  if (firstCallback < 0) return def.speedUp?.replace(def, quick) ?? quick;
  // An array's `max` goes before all else, wherever it stands.
  const mustGoFirst = node.kind === "array" && steps.slice(firstCallback).some(({ code }) => code === "max");
  if (!mustGoFirst) def.headStart = { quick, firstCallback };
  return null;
}

function withRules(quick: Quick, rules: readonly (TestRule | ChangeRule)[]): Quick {
  const { takes, read } = quick;
  return quickReader(0, [quick], (input, copies, room) => {
    let value = takes & bitOf(input) ? input : read(input, copies, room);
    if (isVerdict(value)) return value;
    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index]!;
      if (rule.type === "change") value = rule.change(value as never);
      else if (!rule.test(value as never, input)) return REFUSED;
    }
    return value;
  });
}

/** Most rules on text and numbers are bounds. Well within them all, one comparison stands for a call of each. */
function withinBounds(quick: Quick, kind: Kind, rules: readonly (TestRule | ChangeRule)[]): Quick {
  let [above, below, isWhole] = [-Infinity, Infinity, false];
  for (const rule of rules) {
    const demand = rule.type === "test" ? rule.demand : undefined;
    if (demand?.kind === "integer") isWhole = true;
    else if (demand?.kind !== "bound" && demand?.kind !== "length") return quick;
    else if (demand.side === "max") below = Math.min(below, demand.limit);
    // A code point takes up to two units of a string.
    else above = Math.max(above, kind === "string" ? demand.limit * 2 - 1 : demand.limit);
  }
  const { read } = quick;
  const text: QuickRead = (input) =>
    typeof input === "string" && input.length > above && input.length < below ? input : read(input, false, 0);
  const number: QuickRead = (input) =>
    typeof input === "number" && input > above && input < below && (!isWhole || Number.isSafeInteger(input))
      ? input
      : read(input, false, 0);
  return kind === "string" || kind === "number" ? quickReader(0, [quick], kind === "string" ? text : number) : quick;
}
