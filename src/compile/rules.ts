import type { Definition } from "../core/definition.js";
import type { TestRule } from "../core/rules.js";
import type { Site } from "./unit.js";

/** Statements that apply a schema's rules. A schema with a quick reader has only built-in ones. */
export function writeRules(def: Definition, site: Site): string {
  const { unit, x, refuse } = site;
  let code = "";
  for (const rule of def.steps) {
    if (rule.type === "change") code += `${x} = ${unit.value(rule.change)}(${x});`;
    else if (rule.type === "test") code += `if (!(${condition(rule, def, site)})) ${refuse}`;
  }
  return code;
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
