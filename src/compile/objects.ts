// Code for an object. It loads each field into a variable, reads those in the shape's order, and builds the result.
import { type Dictionary, isObject, setOwn } from "../base/values.js";
import { type Definition, nodeAs } from "../engine/definition.js";
import { hidesKeys } from "../schemas/parts/object-reader.js";
import { planOf } from "./plan.js";
import { changesNothing, isAlwaysDefined, isPlainSchema } from "./traits.js";
import type { Site, Write } from "./unit.js";

/** One field of a shape, in code. */
export interface Field {
  readonly member: Definition;
  readonly key: string;
  /** The key as a literal. */
  readonly name: string;
  /** The variables for what the input holds, and for the result. */
  readonly given: string;
  readonly value: string;
}

/** Gives the statements that read each field's `value` in place. */
export type WriteFields = (fields: readonly Field[]) => string;

/** A statement for a value that is not an object as a literal makes it. An instance is left to the engine. */
export const writeNotPlain = ({ unit, x, refuse, unsure }: Site): string =>
  `{ if (${unit.value(isObject)}(${x})) ${unsure} ${refuse} }`;

/** Statements that read an object. They leave by `unsure` only before `writeFields`, unless that does so itself. */
export function writeObject(def: Definition, site: Site, writeFields: WriteFields, write: Write): string {
  const { unit } = site;
  const fields = nodeAs<"object">(def).keys.map((key, index) => ({
    member: def.members[index]!,
    key,
    name: unit.value(key),
    given: unit.name(),
    value: unit.name(),
  }));
  const reading = fields.map(({ given, value }) => `let ${value} = ${given};`).join("") + writeFields(fields);
  return planOf(def)!.style === "dense"
    ? writeDense(def, site, fields, reading)
    : writeSparse(def, site, fields, reading, write);
}

/** Loads each field by its name, and always builds a new object. */
function writeDense(def: Definition, site: Site, fields: readonly Field[], reading: string): string {
  const { unit, x, refuse, unsure } = site;
  // Only with this prototype, and none of the keys on it, does a plain load give an own property.
  const isInherited = fields.map(({ name }) => ` || ${name} in Object.prototype`).join("");
  const isUnknown = fields.map(({ name }) => `key !== ${name}`).join(" && ") || "true";
  return `if (typeof ${x} !== "object" || ${x} === null) ${refuse}
    if (${prototypeOf(x)} !== Object.prototype${isInherited}) ${writeNotPlain(site)}
    ${nodeAs<"object">(def)._unknownKeys === "strict" ? `for (const key in ${x}) if (${isUnknown}) ${unsure}` : ""}
    ${fields.map(({ given, name }) => `const ${given} = ${x}[${name}];`).join("")}
    ${reading}
    ${unit.builds ? `${writeOutput(site, fields, (name) => `${name} in ${x}`)} ${x} = output;` : ""}`;
}

// V8 answers `__proto__` from its inline caches, where `getPrototypeOf` is often a call of 20 ns.
// Some runtimes remove that getter, or make it throw.
function prototypeOf(x: string): string {
  try {
    if (({} as { __proto__?: unknown }).__proto__ === Object.prototype) return `${x}.__proto__`;
  } catch {
    // The slower way always works.
  }
  return `Object.getPrototypeOf(${x})`;
}

/** Goes through the input's keys, and gives clean input back as it is. It has fixed names, so a function holds just one. */
function writeSparse(def: Definition, site: Site, fields: readonly Field[], reading: string, write: Write): string {
  const { unit, x, unsure } = site;
  // A `switch` over strings compares them one by one, so the length narrows them down first.
  const byLength = new Map<number, string>();
  for (const { key, name, given } of fields) {
    const branch = `if (key === ${name}) { ${given} = value; continue; }`;
    byLength.set(key.length, (byLength.get(key.length) ?? "") + branch);
  }
  const isUnchanged = fields
    .filter(({ member }) => !(changesNothing(member) && isPlainSchema(member)))
    .map(({ given, value }) => ` && Object.is(${given}, ${value})`);
  const building = `if (!(isClean${isUnchanged.join("")})) {
      ${writeOutput(site, fields, (name) => `hasUndefined && Object.hasOwn(${x}, ${name})`)}
      ${x} = others ? ${unit.value(withOthers)}(output, others) : output;
    }`;
  return `if (${x}?.constructor !== Object) ${writeNotPlain(site)}
    let isClean = !copies, hasUndefined = false, shown = 0, unknown = 0, others${fields.map(({ given }) => `, ${given}`).join("")};
    for (const key in ${x}) {
      if (!Object.prototype.hasOwnProperty.call(${x}, key)) ${unsure}
      let value = ${x}[key];
      if (value === undefined) hasUndefined = true;
      shown++;
      switch (key.length) { ${[...byLength].map(([length, branches]) => `case ${length}: ${branches} break;`).join("\n")} }
      unknown++;
      ${writeUnknown(def, site, write)}
    }
    if (shown - unknown < ${fields.length} && ${mayHide(x, fields)} && ${unit.value(hidesKeys)}(${x}, shown)) ${unsure}
    ${reading} ${unit.builds ? building : ""}`;
}

/** For up to this many absent fields, to ask for each takes less time than `hidesKeys` does. */
const MAX_PROBES = 8;

/** A condition that holds if the loop may have missed a field. */
function mayHide(x: string, fields: readonly Field[]): string {
  if (fields.filter(({ member }) => !isAlwaysDefined(member)).length > MAX_PROBES) return "true";
  return `(${fields.map(({ given, name }) => `(${given} === undefined && ${x}[${name}] !== undefined)`).join(" || ") || "false"})`;
}

/** Statements for a `key` that is no field, and its `value`. */
function writeUnknown(def: Definition, site: Site, write: Write): string {
  const { unit } = site;
  const node = nodeAs<"object">(def);
  if (node._unknownKeys === "strip") return "isClean = false;";
  if (node._unknownKeys === "strict") return node._isSiblingKey ? site.unsure : site.refuse;
  const reading =
    node._unknownKeys === "catchall"
      ? `const given = value; ${write(def.members.at(-1)!, { ...site, x: "value" })} isClean &&= Object.is(value, given);`
      : "";
  const keeping = unit.builds ? "others = [key, value, others];" : "";
  return `if (key === "__proto__") isClean = false; else { ${reading} ${keeping} }`;
}

/** The unknown keys that are kept, from the last one back. A chain takes less time than an array. */
type Others = readonly [key: string, value: unknown, before: Others | undefined];

function withOthers(output: Dictionary, last: Others): Dictionary {
  const entries: Others[] = [];
  for (let entry: Others | undefined = last; entry; entry = entry[2]) entries.push(entry);
  for (const [key, value] of entries.reverse()) setOwn(output, key, value);
  return output;
}

/** Statements that build `output`. Fields go in a literal up to the first that may be absent, and then one by one. */
function writeOutput({ unit }: Site, fields: readonly Field[], isPresent: (name: string) => string): string {
  let [literal, added] = ["", ""];
  for (const { member, key, name, given, value } of fields) {
    const store =
      key in Object.prototype ? `${unit.value(setOwn)}(output, ${name}, ${value});` : `output[${name}] = ${value};`;
    if (!isAlwaysDefined(member))
      added += `if (${value} !== undefined || ${given} !== undefined || ${isPresent(name)}) ${store}`;
    else if (added) added += store;
    else literal += `${name}: ${value},`;
  }
  return `const output = { ${literal} }; ${added}`;
}
