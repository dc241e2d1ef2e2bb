// Code for arrays and records.
import { put } from "../base/values.js";
import type { Definition } from "../core/definition.js";
import { itemsBefore, maxItemsOf } from "../core/reading/quick/lists.js";
import { notPlain } from "../core/reading/quick/objects.js";
import { copyBefore } from "../core/reading/quick/records.js";
import type { Write } from "./objects.js";
import { changesNothing } from "./traits.js";
import { inside, type Site } from "./unit.js";

/** Statements that read an array. */
export function writeArray(def: Definition, site: Site, write: Write): string {
  const { unit, x } = site;
  const member = def.members[0]!;
  const max = maxItemsOf(def.steps);
  const [index, item, given, output] = [unit.name(), unit.name(), unit.name(), unit.name()];
  const loop = (before: string, after: string): string => `if (!Array.isArray(${x})) ${site.mismatch}
    ${max < Infinity ? `if (${x}.length > ${max}) ${site.refuse}` : ""} ${before}
    for (let ${index} = 0; ${index} < ${x}.length; ${index}++) {
      const ${given} = ${x}[${index}]; let ${item} = ${given}; ${write(member, inside(site, item))} ${after}
    }`;
  if (!unit.keeps) return loop("", "");
  const store = `${output}[${index}] = ${item};`;
  if (def.speedUp?.style === "dense" && (member.kind === "object" || member.kind === "lazy" || site.isAmongCalls)) {
    return `${loop(`const ${output} = new Array(${x}.length);`, store)} ${x} = ${output};`;
  }
  const onChange = changesNothing(member, true)
    ? ""
    : `if (!Object.is(${item}, ${given})) ${output} ??= ${unit.value(itemsBefore)}(${x}, ${index});`;
  return `${loop(`let ${output} = copies ? [] : undefined;`, `${onChange} if (${output}) ${store}`)} ${x} = ${output} ?? ${x};`;
}

/** Statements that read a record. A key that changes is left to the plain reader. */
export function writeRecord({ members }: Definition, site: Site, write: Write): string {
  const { unit, x } = site;
  const [keys, values] = [members[0]!, members[1]!];
  const [key, name, value, given, output] = [unit.name(), unit.name(), unit.name(), unit.name(), unit.name()];
  const onChange = changesNothing(values, true)
    ? ""
    : `if (!Object.is(${value}, ${given})) ${output} ??= ${unit.value(copyBefore)}(${x}, ${key});`;
  return `if (${x}?.constructor !== Object) { if (${unit.value(notPlain)}(${x}) === UNSURE) ${site.unsure} ${site.mismatch} }
    let ${output} = copies ? {} : undefined;
    for (const ${key} in ${x}) {
      if (!Object.prototype.hasOwnProperty.call(${x}, ${key}) || ${key} === "__proto__") ${site.unsure}
      let ${name} = ${key}; ${write(keys, inside(site, name))}
      ${changesNothing(keys) ? "" : `if (${name} !== ${key}) ${site.unsure}`}
      const ${given} = ${x}[${key}]; let ${value} = ${given}; ${write(values, inside(site, value))}
      ${unit.keeps ? `${onChange} if (${output}) ${unit.value(put)}(${output}, ${key}, ${value});` : ""}
    }
    ${x} = ${output} ?? ${x};`;
}
