// Most values of a document are texts, numbers and flags that their schema gives back as they are. A container asks a
// member's shortcut first, and visits the member only for a value that does not fit.
import type { Literal } from "../base/values.js";
import type { Definition } from "../engine/definition.js";
import { typeTakenBy } from "../engine/readers/unions.js";
import { type AnyRule, limitIn } from "../engine/rules/rule.js";
import { isBuiltIn, traitsOf } from "../engine/traits.js";

// One bit for each sort of value that needs no closer look.
const BOOLEAN = 1;
const NULL = 2;
const UNDEFINED = 4;
const OTHER = 8;

/** Values that a definition is sure to give back as they are, without calling the user's code. At first there are none. */
export class Shortcut {
  _sorts: number = 0;
  /** Texts of these lengths, in units. */
  _minLength: number = 1;
  _maxLength: number = 0;
  /** Only if they pass this too, such as the test of a format. */
  _test: ((text: string) => unknown) | undefined = undefined;
  /** Numbers in this range. */
  _min: number = 0.5;
  _max: number = -0.5;
  _isWhole: boolean = false;
  /** Other texts and numbers. */
  _listed: Set<Literal> | undefined = undefined;

  _fits(value: unknown): boolean {
    if (typeof value === "string") {
      if (value.length >= this._minLength && value.length <= this._maxLength)
        return this._test === undefined || !!this._test(value);
    } else if (typeof value === "number") {
      if (value >= this._min && value <= this._max) return !this._isWhole || Number.isSafeInteger(value);
    } else if (typeof value !== "symbol") {
      const sort =
        typeof value === "boolean" ? BOOLEAN : value === null ? NULL : value === undefined ? UNDEFINED : OTHER;
      if (this._sorts & sort) return true;
    }
    return this._listed !== undefined && this._listed.has(value as Literal);
  }
}

/** The shortcut of a definition. */
export const shortcutOf = (def: Definition): Shortcut => (traitsOf(def)._shortcut ??= findShortcut(def)) as Shortcut;

// No string is longer, and engines keep a number of this size unboxed.
const ANY_TEXT = { _minLength: 0, _maxLength: 2 ** 30 - 1 };
const ANY_NUMBER = { _min: -Number.MAX_VALUE, _max: Number.MAX_VALUE };

function findShortcut(def: Definition): Shortcut {
  const shortcut = new Shortcut();
  if (isBuiltIn(def)) widen(shortcut, def);
  return def.rules.every((rule) => narrow(shortcut, rule, def)) ? shortcut : new Shortcut();
}

/** Adds what the definition's reader takes. */
function widen(shortcut: Shortcut, { node, members }: Definition): void {
  switch (node.kind) {
    case "string":
      Object.assign(shortcut, ANY_TEXT);
      return;
    case "number":
      Object.assign(shortcut, ANY_NUMBER);
      return;
    case "boolean":
      shortcut._sorts = BOOLEAN;
      return;
    case "unknown":
      Object.assign(shortcut, ANY_TEXT, ANY_NUMBER)._sorts = BOOLEAN | NULL | UNDEFINED | OTHER;
      return;
    case "enum":
      shortcut._listed = new Set(node.values);
      return;
    case "optional":
    case "nullable":
      Object.assign(shortcut, shortcutOf(members[0]!))._sorts |= node.kind === "optional" ? UNDEFINED : NULL;
      return;
    case "default":
    case "prefault":
    case "required":
      if (shortcutOf(members[0]!)._listed?.has(undefined)) return;
      Object.assign(shortcut, shortcutOf(members[0]!))._sorts &= ~UNDEFINED;
      return;
    case "catch":
      Object.assign(shortcut, shortcutOf(members[0]!));
      return;
    case "union":
      // The union takes what an option takes, unless an earlier option might change that value or call back.
      for (const option of members) {
        merge(shortcut, shortcutOf(option));
        if (!keepsPrimitives(option)) return;
      }
  }
}

function merge(shortcut: Shortcut, other: Shortcut): void {
  const { _minLength, _maxLength, _test, _min, _max, _isWhole, _listed } = other;
  shortcut._sorts |= other._sorts & ~OTHER;
  if (shortcut._minLength > shortcut._maxLength) Object.assign(shortcut, { _minLength, _maxLength, _test });
  if (shortcut._min > shortcut._max) Object.assign(shortcut, { _min, _max, _isWhole });
  if (_listed) shortcut._listed = new Set([...(shortcut._listed ?? []), ..._listed]);
}

/** Whether a definition either refuses a primitive or gives it back as it is, and calls no code of the user's for it. */
function keepsPrimitives(def: Definition): boolean {
  const { node, rules, members } = def;
  if (!isBuiltIn(def)) return false;
  if (typeTakenBy(node) === "object") return true;
  if (!rules.every((rule) => rule.type === "test" && !rule._callsUser)) return false;
  const isChoice = node.kind === "optional" || node.kind === "nullable" || node.kind === "union";
  return isChoice ? !def._isAbsent && members.every(keepsPrimitives) : !!typeTakenBy(node) || node.kind === "enum";
}

/** Leaves only values that surely pass a rule, or gives `false` if a shortcut cannot say that. */
function narrow(shortcut: Shortcut, rule: AnyRule, { node }: Definition): boolean {
  if (rule.type !== "test" || (node.kind !== "string" && node.kind !== "number")) return false;
  if (rule.code === "type") return (shortcut._isWhole = true);
  if (rule.code !== "min" && rule.code !== "max") {
    if (node.kind !== "string" || rule._callsUser || shortcut._test) return false;
    shortcut._test = rule.test as (text: string) => unknown;
    return true;
  }
  const limit = limitIn(rule);
  // What is this close to an exclusive limit is left to the rule.
  const margin = rule.params!.exclusive ? (Math.abs(limit) + 1) / 1e9 : 0;
  if (node.kind === "number" && rule.code === "min") shortcut._min = Math.max(shortcut._min, limit + margin);
  else if (node.kind === "number") shortcut._max = Math.min(shortcut._max, limit - margin);
  // A code point takes up to two units of a string.
  else if (rule.code === "min") shortcut._minLength = Math.max(shortcut._minLength, limit * 2 - 1);
  else shortcut._maxLength = Math.min(shortcut._maxLength, limit);
  return true;
}
