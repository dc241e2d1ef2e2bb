// Code for an object. Each object schema gets a function of its own.
import { type Definition, nodeAs } from "../core/definition.js";
import { isDropped } from "../core/nodes.js";
import { copyBefore, fillIn, hidesKeys, neededOf, notPlain } from "../core/quick/objects.js";
import { quickOf, UNDEFINED } from "../core/quick/reader.js";
import { put } from "../core/values.js";
import { changesNothing, isAlwaysDefined } from "./traits.js";
import { inside, type Site, type Unit } from "./unit.js";

/** Writes the statements for a member. */
export type Write = (def: Definition, site: Site) => string;

/** Statements that load each field by its name, and build a new object. */
export function writeDense(def: Definition, site: Site, write: Write): string {
  const { unit, x, mismatch, unsure } = site;
  const { reading, building } = loadFields(def, unit, x, (member, field) => write(member, inside(site, field)));
  return `if (typeof ${x} !== "object" || ${x} === null) ${mismatch}
    ${unlessLoadable(def, unit, x, `{ if (${unit.value(notPlain)}(${x}) === UNSURE) ${unsure} ${mismatch} }`)}
    ${reading} ${unit.keeps ? `${building} ${x} = output;` : ""}`;
}

/** Statements that run `otherwise` unless loads by name tell all that there is to know of the object `x`. */
export function unlessLoadable(def: Definition, unit: Unit, x: string, otherwise: string): string {
  const { keys, unknownKeys } = nodeAs<"object">(def);
  const names = keys.map((key) => unit.value(key));
  // Only with this prototype, and none of the keys on it, does a plain load give an own property.
  const isInherited = names.map((name) => ` || ${name} in Object.prototype`).join("");
  const isUnknown = names.map((name) => `key !== ${name}`).join(" && ") || "true";
  return `if (${prototypeOf(x)} !== Object.prototype${isInherited}) ${otherwise}
    ${unknownKeys === "strict" ? `for (const key in ${x}) if (${isUnknown}) ${otherwise}` : ""}`;
}

/** Statements that load and read each field of `x`, and statements that then build `output`. */
export function loadFields(
  def: Definition,
  unit: Unit,
  x: string,
  read: (member: Definition, x: string, key: string) => string,
): { reading: string; building: string } {
  // Fields go in one literal up to the first that may be absent, and then one by one, to keep their order.
  let [reading, literal, added] = ["", "", ""];
  nodeAs<"object">(def).keys.forEach((key, index) => {
    const [member, name, field] = [def.members[index]!, unit.value(key), unit.name()];
    reading += `let ${field} = ${x}[${name}]; ${read(member, field, name)}`;
    const store = `output[${name}] = ${field};`;
    if (!isAlwaysDefined(member)) added += `if (${field} !== undefined || ${name} in ${x}) ${store}`;
    else if (added) added += store;
    else literal += `${name}: ${field},`;
  });
  return { reading, building: `const output = { ${literal} }; ${added}` };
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

/** A statement that starts the copy of an object or a record at the current `key`. */
export const startCopy = ({ unit, x }: Site, output: string, key: string): string =>
  `${output} ??= ${unit.value(copyBefore)}(${x}, ${key});`;

/** The loop of the quick reader, with the lookup of each key and the test of each field written out. */
export function writeSparse(def: Definition, site: Site, write: Write): string {
  const { unit } = site;
  const node = nodeAs<"object">(def);
  const { keys, unknownKeys } = node;
  const quicks = def.members.map((member) => quickOf(member)!);
  const readValue = (member: Definition): string => {
    const code = write(member, inside(site, "value"));
    if (!unit.keeps || changesNothing(member)) return code;
    return `const given = value; ${code} if (!Object.is(value, given)) ${startCopy(site, "output", "key")}`;
  };
  const keep = (name: string, mayBeInherited: boolean): string => {
    if (!unit.keeps) return "";
    return `if (output) ${mayBeInherited ? `${unit.value(put)}(output, ${name}, value)` : `output[${name}] = value`};`;
  };

  // A `switch` over strings compares them one by one, so the length narrows them down first.
  const byLength = new Map<number, string>();
  keys.forEach((key, index) => {
    const name = unit.value(key);
    const count = quicks[index]!.takes & UNDEFINED ? "" : "needed++;";
    const branch = `if (key === ${name}) { ${readValue(def.members[index]!)} ${keep(name, key in Object.prototype)} ${count} continue; }`;
    byLength.set(key.length, (byLength.get(key.length) ?? "") + branch);
  });
  const drop = `{ ${unit.keeps ? startCopy(site, "output", "key") : ""} continue; }`;
  const other = {
    strip: () => "",
    strict: () => site.refuse,
    loose: () => `if (typeof value === "symbol") return UNSURE; ${keep("key", true)}`,
    catchall: () => `{ ${readValue(def.members[keys.length]!)} } ${keep("key", true)}`,
  }[unknownKeys]();
  const needed = neededOf(keys, quicks);

  return `if (x?.constructor !== Object) return ${unit.value(notPlain)}(x);
    let output = copies ? {} : undefined, shown = 0, unknown = 0, needed = 0;
    for (const key in x) {
      if (!Object.prototype.hasOwnProperty.call(x, key)) return UNSURE;
      shown++;
      let value = x[key];
      switch (key.length) { ${[...byLength].map(([length, branches]) => `case ${length}: ${branches} break;`).join("\n")} }
      unknown++;
      ${unknownKeys === "strip" ? drop : `if (${unit.value(isDropped)}(key, ${unit.value(node)})) ${drop} ${other}`}
    }
    const result = needed < ${needed.length} ? ${unit.value(fillIn)}(x, output, ${unit.value(needed)}, room) : (output ?? x);
    if (typeof result === "symbol") return result;
    if (shown - unknown < ${keys.length} && ${unit.value(hidesKeys)}(x, shown)) return UNSURE;
    x = result;`;
}
