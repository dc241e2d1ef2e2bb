// Code for enums and unions.
import type { Literal } from "../base/values.js";
import { type Definition, nodeAs, targetOf } from "../engine/definition.js";
import { precheckFor } from "../engine/readers/unions.js";
import { isRecursive } from "../engine/traits.js";
import type { Site, Unit, Write } from "./unit.js";

const MAX_COMPARISONS = 8;

/** A condition that holds if `expression` is one of the values. */
export const isOneOf = (unit: Unit, expression: string, values: readonly Literal[]): string =>
  values.length > MAX_COMPARISONS || values.includes(NaN)
    ? `${unit.value(new Set(values))}.has(${expression})`
    : `(${values.map((value) => `${expression} === ${unit.value(value)}`).join(" || ") || "false"})`;

/** A condition that holds only if an option would refuse the value without a look at its members. */
function isRuledOut(option: Definition, { unit, x }: Site): string {
  const { tag } = precheckFor(option);
  if (tag) return `!${isOneOf(unit, `${x}?.[${unit.value(tag.key)}]`, tag.values)}`;
  const { kind } = (option.node.kind === "lazy" ? targetOf(option) : option).node;
  if (kind === "array") return `!Array.isArray(${x})`;
  return kind === "object" || kind === "record" ? `typeof ${x} !== "object" || !${x} || Array.isArray(${x})` : "false";
}

/** Statements that try each option of a union. */
export function writeUnion({ members }: Definition, site: Site, write: Write): string {
  const { unit, x, unsure } = site;
  const done = unit.name();
  const attempts = members.map((option) => {
    const [label, value] = [unit.name(), unit.name()];
    const next = `break ${label};`;
    // The engine might go on to `too_deep` in a recursive option, and only it can read the next in linear time.
    const code = write(option, { ...site, x: value, refuse: isRecursive(option) ? unsure : next });
    const tooDeep = option.node.kind === "lazy" ? `if (!(room > 0)) ${unsure}` : "";
    return `${label}: { ${tooDeep} if (${isRuledOut(option, site)}) ${next}
      let ${value} = ${x}; ${code} ${x} = ${value}; break ${done}; }`;
  });
  return `${done}: { ${attempts.join("\n")} ${site.refuse} }`;
}

/** Statements that pick the option of a discriminated union. */
export function writeTagged(def: Definition, site: Site, write: Write): string {
  const { unit, x, unsure } = site;
  const { key, tags } = nodeAs<"discriminatedUnion">(def);
  const entries = [...tags()._optionByTag];
  const cases = def.members.map((option, index) => {
    const labels = entries.map(([tag, owner]) => (owner === index ? `case ${unit.value(tag)}:` : "")).join("");
    return labels && `${labels} ${write(option, site)} break;`;
  });
  // A tag that is inherited must select nothing. An object that needs its tag sees to that by itself.
  const isSafe = !tags()._optionByTag.has(undefined) && def.members.every(({ node }) => node.kind === "object");
  const name = unit.value(key);
  const guard = `if (${x}?.constructor !== Object || (${name} in ${x} && !Object.hasOwn(${x}, ${name}))) ${unsure}`;
  return `${isSafe ? "" : guard} switch (${x}?.[${name}]) { ${cases.join("\n")} default: ${unsure} }`;
}
