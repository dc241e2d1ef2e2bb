// Makes a schema's quick reader, from that of its kind and from its rules.
import { type Definition, isOverridden } from "../../definition.js";
import type { Kind } from "../../nodes.js";
import { type AnyRule, type ChangeRule, isPure, type TestRule } from "../../rules.js";
import { asMember, isContainer, withCallbacks } from "./callbacks.js";
import { bitOf, isTaken, isVerdict, type Quick, quickReader, type Range, REFUSED } from "./reader.js";

/** The quick reader of a definition, if it has one that calls none of the user's code. */
export function quickOf(def: Definition): Quick | null {
  if (def.quick !== undefined) return def.quick;
  const quick = build(def);
  if (quick?.calls) def.calling = quick;
  return (def.quick = quick?.calls ? null : quick);
}

/** Its quick reader, whether or not that calls the user's code. */
export const anyQuickOf = (def: Definition): Quick | undefined => quickOf(def) ?? def.calling;

/** `quickOf`, from the second call on. For a schema that is used once, making the reader takes longer than it saves. */
export function warmQuickOf(def: Definition): Quick | null {
  if (def.quick !== undefined || def.isWarm) return quickOf(def);
  def.isWarm = true;
  return null;
}

function build(def: Definition): Quick | null {
  const { node, steps } = def;
  if (!node.quick || isOverridden(def)) return null;
  const members = def.members.map(anyQuickOf);
  if (!members.every((member) => !!member)) return null;
  let quick = node.quick(def, members.some(({ calls }) => calls) ? members.map(asMember) : members);
  if (!quick) return null;
  const isHolder = quick.calls && isContainer(def);
  const first = firstCallbackOf(steps);
  const rules = steps.slice(0, first).filter(isPure);
  if (first) quick = withRules(quick, rules, rangeOf(node.kind, rules));
  if (isHolder || first < steps.length) quick = withCallbacks(quick, def, first, isHolder);
  return def.speedUp?.replace(def, quick) ?? quick;
}

/** How many rules come before the first that does. */
export function firstCallbackOf(rules: readonly AnyRule[]): number {
  const index = rules.findIndex((rule) => !isPure(rule));
  return index < 0 ? rules.length : index;
}

function withRules(quick: Quick, rules: readonly (TestRule | ChangeRule)[], range: Range | undefined): Quick {
  const { takes, read } = quick;
  const reader = quickReader(0, [quick], (input, copies, room, log) => {
    if (isTaken(reader, input)) return input;
    let value = takes & bitOf(input) ? input : read(input, copies, room, log);
    if (isVerdict(value)) return value;
    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index]!;
      if (rule.type === "change") value = rule.change(value as never);
      else if (!rule.test(value as never, input)) return REFUSED;
    }
    return value;
  });
  return Object.assign(reader, { range });
}

/** The range of text or a number whose rules are all bounds. */
function rangeOf(kind: Kind, rules: readonly (TestRule | ChangeRule)[]): Range | undefined {
  let [above, below, isWhole] = [-Infinity, Infinity, false];
  for (const rule of rules) {
    const demand = rule.type === "test" ? rule.demand : undefined;
    if (demand?.kind === "integer") isWhole = true;
    else if (demand?.kind !== "bound" && demand?.kind !== "length") return undefined;
    else if (demand.side === "max") below = Math.min(below, demand.limit);
    // A code point takes up to two units of a string.
    else above = Math.max(above, kind === "string" ? demand.limit * 2 - 1 : demand.limit);
  }
  return kind === "string" || kind === "number" ? { isText: kind === "string", isWhole, above, below } : undefined;
}
