// Code for arrays and records.
import { setOwn } from "../base/values.js";
import type { Definition } from "../engine/definition.js";
import { isBound, itemsBefore } from "../engine/readers/lists.js";
import { entriesBefore } from "../engine/readers/records.js";
import { writeNotPlain } from "./objects.js";
import { planOf } from "./plan.js";
import { changesNothing } from "./traits.js";
import type { Site, Write } from "./unit.js";

/** Statements that read an array. */
export function writeArray(def: Definition, site: Site, write: Write): string {
  const { unit, x, refuse } = site;
  const member = def.members[0]!;
  const [index, item, given, output] = [unit.name(), unit.name(), unit.name(), unit.name()];
  // `max` goes before the items, so that it bounds the work.
  const isTooLong = def.rules.map((rule) => (isBound(rule, "max") ? ` || !${unit.value(rule.test)}(${x})` : ""));
  const loop = (before: string, after: string): string => `if (!Array.isArray(${x})${isTooLong.join("")}) ${refuse}
    ${before}
    for (let ${index} = 0; ${index} < ${x}.length; ${index}++) {
      const ${given} = ${x}[${index}]; let ${item} = ${given}; ${write(member, { ...site, x: item })} ${after}
    }`;
  if (!unit.builds) return loop("", "");
  const store = `${output}[${index}] = ${item};`;
  if (planOf(def)!.style === "dense" && (member.node.kind === "object" || member.node.kind === "lazy"))
    return `${loop(`const ${output} = new Array(${x}.length);`, store)} ${x} = ${output};`;
  const onChange = changesNothing(member)
    ? ""
    : `if (!Object.is(${item}, ${given})) ${output} ??= ${unit.value(itemsBefore)}(${x}, ${index});`;
  return `${loop(`let ${output} = copies ? [] : undefined;`, `${onChange} if (${output}) ${store}`)} ${x} = ${output} ?? ${x};`;
}

/** Statements that read a record. A key that changes is left to the engine. */
export function writeRecord({ members }: Definition, site: Site, write: Write): string {
  const { unit, x, unsure } = site;
  const [keys, values] = members as [Definition, Definition];
  const [key, name, value, given, output] = [unit.name(), unit.name(), unit.name(), unit.name(), unit.name()];
  const onChange = changesNothing(values)
    ? ""
    : `if (!Object.is(${value}, ${given})) ${output} ??= ${unit.value(entriesBefore)}(${x}, ${key});`;
  return `if (${x}?.constructor !== Object) ${writeNotPlain(site)}
    let ${output} = copies ? {} : undefined;
    for (const ${key} in ${x}) {
      if (!Object.prototype.hasOwnProperty.call(${x}, ${key}) || ${key} === "__proto__") ${unsure}
      let ${name} = ${key}; ${write(keys, { ...site, x: name })}
      ${changesNothing(keys) ? "" : `if (${name} !== ${key}) ${unsure}`}
      const ${given} = ${x}[${key}]; let ${value} = ${given}; ${write(values, { ...site, x: value })}
      ${unit.builds ? `${onChange} if (${output}) ${unit.value(setOwn)}(${output}, ${key}, ${value});` : ""}
    }
    ${x} = ${output} ?? ${x};`;
}
