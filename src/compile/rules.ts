import type { Definition } from "../core/definition.js";
import type { TestRule } from "../core/rules.js";
import { firstCallbackOf } from "../core/reading/quick/build.js";
import { callRules, isContainer } from "../core/reading/quick/callbacks.js";
import type { Link, Log } from "../core/reading/quick/log.js";
import type { QuickRead } from "../core/reading/quick/reader.js";
import { note } from "../core/reading/waiting/trail.js";
import type { Site } from "./unit.js";

// Generated code names no property of ours, as the build shortens them.
const markOf = (log: Log): Link => log.last;

const noteOn = ({ trail }: Log, result: unknown, read?: QuickRead, input?: unknown): void =>
  note(trail, result, read, input);

/** Statements that note the site's value on the trail, as the interpreter's `asMember` does. */
export const writeNote = ({ unit, x }: Site, remake?: QuickRead, given?: string): string =>
  `if (!copies) ${unit.value(noteOn)}(log, ${x}, ${unit.value(remake)}, ${given});`;

/** Statements that read a schema's structure with `code`, and then apply its rules. */
export function withRules(def: Definition, site: Site, code: string): string {
  const { unit, x, refuse, unsure } = site;
  const isHolder = site.isAmongCalls && isContainer(def);
  if (isHolder) code += writeNote(site);
  const first = firstCallbackOf(def.steps);
  for (const rule of def.steps.slice(0, first)) {
    if (rule.type === "change") code += `${x} = ${unit.value(rule.change)}(${x});`;
    else if (rule.type === "test") code += `if (!(${condition(rule, def, site)})) ${refuse}`;
  }
  if (!isHolder && first === def.steps.length) return `{ ${code} }`;
  const [given, mark] = [unit.name(), unit.name()];
  return `{ const ${given} = ${x}, ${mark} = ${unit.value(markOf)}(log); ${code}
    ${x} = ${unit.value(callRules)}(${unit.value(def)}, ${first}, ${given}, ${x}, copies, log, ${mark});
    if (typeof ${x} === "symbol") ${unsure} }`;
}

function condition({ demand, test }: TestRule, { kind }: Definition, { unit, x }: Site): string {
  const call = (): string => `${unit.value(test)}(${x})`;
  if (demand.kind === "integer") return `Number.isSafeInteger(${x})`;
  if (demand.kind !== "bound" && demand.kind !== "length") return call();
  const { side, limit } = demand;
  const beyond = side === "min" ? ">" : "<";
  if (demand.kind === "bound") return `${x} ${beyond}${demand.isExclusive ? "" : "="} ${unit.value(limit)}`;
  if (kind !== "string") return `${x}.length ${beyond}= ${unit.value(limit)}`;
  // A code point is one or two units, so only a length near the limit has to be counted.
  return `${x}.length ${beyond}= ${unit.value(side === "min" ? limit * 2 : limit)} || ${call()}`;
}
