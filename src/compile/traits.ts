// What can be told of a schema before it runs. Each answer errs on the safe side.
import { cached } from "../base/values.js";
import type { MiniReader } from "../core/mini-members.js";
import { type Definition, readerOf, targetOf } from "../engine/definition.js";
import type { Kind } from "../engine/nodes.js";
import { typeTakenBy } from "../engine/readers/unions.js";
import { type AnyRule, isOverFields } from "../engine/rules/rule.js";
import { hasFactory, isBuiltIn, isRecursive } from "../engine/traits.js";

/** For a member from mini, the definition that its reader visits. */
export const guestOf = (def: Definition): Definition | undefined => def._adjust && (readerOf(def) as MiniReader)._guest;

/** The rules that `visit` applies after the reader. */
export const rulesOf = (def: Definition): readonly AnyRule[] => (guestOf(def) ? def._rulesAfterRead : def.rules);

/** Whether a schema compares values by identity, which a copy would change. */
export const comparesItems = ({ node, rules }: Definition): boolean =>
  node.kind === "set" || node.kind === "map" || rules.some((rule) => rule.type === "test" && rule.code === "unique");

const SCALARS: readonly Kind[] = ["string", "number", "boolean", "enum", "unknown"];
const CHOICES: readonly Kind[] = ["optional", "nullable", "union"];
/** The kinds that get a generated reader. The others are written into the container that they are in. */
export const CONTAINERS: readonly Kind[] = ["object", "array", "record", "union", "discriminatedUnion", "lazy"];
const WRITTEN: readonly Kind[] = [...SCALARS, ...CHOICES, ...CONTAINERS, "date", "default"];
/** These call the user's code, or may heed the options of the parse. */
const NEED_CONTEXT: readonly Kind[] = ["custom", "standard", "transform", "subclass", "coerce", "revive", "json"];

/** Whether there is code for a definition's own level. Plain code reads any other in a parse of its own. */
export const isWritten = (def: Definition): boolean =>
  WRITTEN.includes(def.node.kind) &&
  !comparesItems(def) &&
  !def._isAbsent &&
  !(def.node.kind === "object" && def.node.keys.includes("__proto__"));

/** Whether plain code can stand for a definition's reader, given that it can for the members. */
function isSupported(def: Definition): boolean {
  const { node, rules } = def;
  if (guestOf(def)) return true;
  if (!isBuiltIn(def) || NEED_CONTEXT.includes(node.kind) || rules.some(isOverFields)) return false;
  if (hasFactory(node)) return false;
  if (node.kind === "discriminatedUnion" && node.tags()._unseen.length) return false;
  // A parse of its own would not know how deep it is.
  return isWritten(def) || !isRecursive(def);
}

const hasPlainRules = (def: Definition): boolean => !def.rules.some((rule) => rule._callsUser);

/** A `lazy` may make a new schema at each level, and so never end. */
const MAX_LAZIES = 300;

function isSupportedThroughout(root: Definition): boolean {
  const seen = new Set([root]);
  let lazies = 0;
  for (const def of seen) {
    if (!isSupported(def) || (def.node.kind === "lazy" && ++lazies > MAX_LAZIES)) return false;
    const guest = guestOf(def);
    for (const part of guest ? [guest] : def.node.kind === "lazy" ? [targetOf(def)] : def.members) {
      if (!hasPlainRules(part)) return false;
      seen.add(part);
    }
  }
  return true;
}

const plainReaders = /* @__PURE__ */ new WeakMap<Definition, boolean>();

/** Whether a definition's reader has no effects, so that code for it may give up at any point. It resolves each `lazy`. */
export const hasPlainReader = (def: Definition): boolean =>
  cached(plainReaders, def, () => {
    try {
      return isSupportedThroughout(def);
    } catch {
      // A `lazy` cannot be resolved yet. If it never can, the engine throws when a value gets there.
      return false;
    }
  });

/** The same for a definition with its rules. */
export const isPlainSchema = (def: Definition): boolean => hasPlainRules(def) && hasPlainReader(def);

/** Whether a schema looks into no object. */
export const isScalar = ({ node: { kind }, members }: Definition): boolean =>
  SCALARS.includes(kind) || ((CHOICES.includes(kind) || kind === "default") && members.every(isScalar));

/** Whether a plain schema always gives back the very value that it was given. */
export const changesNothing = ({ node: { kind }, rules, members, _isAbsent: readsText }: Definition): boolean =>
  !readsText &&
  rules.every(({ type }) => type === "test") &&
  (SCALARS.includes(kind) || (CHOICES.includes(kind) && members.every(changesNothing)));

/** Whether a schema never gives `undefined`. */
export function isAlwaysDefined(def: Definition): boolean {
  const { node, members } = def;
  if (!isBuiltIn(def) && !guestOf(def)) return false;
  switch (node.kind) {
    case "enum":
      return !node.values.includes(undefined);
    case "default":
      return node._fallback !== undefined && typeof node._fallback !== "function";
    case "nullable":
    case "union":
    case "discriminatedUnion":
      return members.every(isAlwaysDefined);
    default:
      return node.kind === "date" || !!typeTakenBy(node);
  }
}
