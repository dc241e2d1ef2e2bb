// What the root and the add-ons work out about a definition, and keep with it. Mini needs none of it.
import { type Definition, hasUsersRead, readerOf } from "./definition.js";
import type { Node } from "./nodes.js";

/** What holds for a definition and its members, short of what is behind a `lazy`. */
export interface Traits {
  /** Whether it may call the user's code. */
  readonly _callsUser: boolean;
  /** Whether there is a `lazy` in it. */
  readonly _isRecursive: boolean;
  /** Kept here by `shortcutOf`. */
  _shortcut: unknown;
  /** Kept here by `mayWait`. */
  _waiting: unknown;
  /** Its `"~standard"`, which frameworks ask for at each request. */
  _standard: unknown;
}

/** Whether a definition does just what its node and its rules say. An adjusted one takes its rules into its reader. */
export const isBuiltIn = (def: Definition): boolean =>
  !hasUsersRead(def) && !!readerOf(def) && def._rulesAfterRead === def.rules;

/** Whether a node's fallback is a function of the user's. */
export const hasFactory = (node: Node): boolean =>
  (node.kind === "default" || node.kind === "prefault" || node.kind === "catch") &&
  typeof node._fallback === "function";

/** Whether a definition itself, apart from its members and its rules, may call the user's code. */
function readerCallsUser(def: Definition): boolean {
  const { node } = def;
  return (
    !isBuiltIn(def) ||
    hasFactory(node) ||
    node.kind === "custom" ||
    node.kind === "standard" ||
    node.kind === "transform"
  );
}

function findTraits(def: Definition): Traits {
  const { node, members, rules } = def;
  return {
    _callsUser: readerCallsUser(def) || rules.some((rule) => rule._callsUser) || members.some(callsUser),
    _isRecursive: node.kind === "lazy" || members.some(isRecursive),
    _shortcut: undefined,
    _waiting: undefined,
    _standard: undefined,
  };
}

/** The traits of a definition. */
export const traitsOf = (def: Definition): Traits => (def._traits ??= findTraits(def)) as Traits;

/** Whether a definition may call the user's code, short of what is behind a `lazy`. */
export const callsUser = (def: Definition): boolean => traitsOf(def)._callsUser;

/** Whether there is a `lazy` in a definition. */
export const isRecursive = (def: Definition): boolean => traitsOf(def)._isRecursive;
