// Code for enums and unions.
import type { Literal } from "../base/values.js";
import { type Definition, nodeAs } from "../core/definition.js";
import { tagOf } from "../core/reading/quick/tags.js";
import type { Write } from "./objects.js";
import type { Site, Unit } from "./unit.js";

const MAX_COMPARISONS = 8;

/** A condition that holds if `expression` is one of the values. */
export const isOneOf = (unit: Unit, expression: string, values: readonly Literal[]): string =>
  values.length > MAX_COMPARISONS || values.includes(NaN)
    ? `${unit.value(new Set(values))}.has(${expression})`
    : `(${values.map((value) => `${expression} === ${unit.value(value)}`).join(" || ")})`;

/** Statements that try each option of a union that is not recursive. */
export function writeUnion({ members }: Definition, site: Site, write: Write): string {
  const { unit, x } = site;
  const done = unit.name();
  const attempts = members.map((option) => {
    const [label, value] = [unit.name(), unit.name()];
    const next = `break ${label};`;
    const tag = tagOf(option);
    const glance = tag ? `if (!${isOneOf(unit, `${x}?.[${unit.value(tag.key)}]`, tag.values)}) ${next}` : "";
    const code = write(option, { ...site, x: value, refuse: next, mismatch: next });
    return `${label}: { ${glance} let ${value} = ${x}; ${code} ${x} = ${value}; break ${done}; }`;
  });
  return `${done}: { ${attempts.join("\n")} ${site.refuse} }`;
}

/** Statements that pick the option of a discriminated union, which then checks that the tag is a field. */
export function writeTagged(def: Definition, site: Site, write: Write): string {
  const { unit, x } = site;
  const { key, tags } = nodeAs<"discriminatedUnion">(def);
  const entries = [...tags().indexOf];
  // With an option for the absent tag, a tag that is inherited must not select another.
  const takesAbsence = tags().indexOf.has(undefined);
  const refuse = takesAbsence ? site.unsure : site.refuse;
  const cases = def.members.map((option, index) => {
    const labels = entries.map(([tag, owner]) => (owner === index ? `case ${unit.value(tag)}:` : "")).join("");
    return labels && `${labels} { ${write(option, { ...site, refuse, mismatch: refuse })} break; }`;
  });
  const guard = takesAbsence ? `if (${x}?.constructor !== Object) ${site.unsure}` : "";
  return `${guard} switch (${x}?.[${unit.value(key)}]) { ${cases.join("\n")} default: ${site.unsure} }`;
}
