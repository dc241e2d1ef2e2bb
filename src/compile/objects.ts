// Code for an object. Each object schema gets a function of its own.
import { type Definition, nodeAs } from "../core/definition.js";
import { addOther, build, gather, isDropped, noContents } from "../core/reading/layout.js";
import { fillIn, hidesKeys, notPlain, planOf } from "../core/reading/quick/objects.js";
import { UNDEFINED } from "../core/reading/quick/reader.js";
import { changesNothing, isAlwaysDefined } from "./traits.js";
import { inside, type Site, type Unit } from "./unit.js";

/** Writes the statements for a member. */
export type Write = (def: Definition, site: Site) => string;

/** Statements that load each field by its name, and build a new object if `mustBuild` holds after `between`. */
export function writeDense(
  def: Definition,
  site: Site,
  write: Write,
  between: string = "",
  mustBuild: string = "true",
): string {
  const { unit, x, mismatch, unsure } = site;
  const { reading, building } = loadFields(def, unit, x, (member, field) => write(member, inside(site, field)));
  return `if (typeof ${x} !== "object" || ${x} === null) ${mismatch}
    ${unlessLoadable(def, unit, x, `{ if (${unit.value(notPlain)}(${x}) === UNSURE) ${unsure} ${mismatch} }`)}
    ${reading} ${unit.keeps ? `${between} if (${mustBuild}) { ${building} ${x} = output; }` : ""}`;
}

/** The same, but clean input is given back as it is, as in the sparse style. */
export function writeNamed(def: Definition, site: Site, write: Write): string {
  const { unit } = site;
  const watching: Write = (member, at) =>
    changesNothing(member, true)
      ? write(member, at)
      : `{ const given = ${at.x}; ${write(member, at)} isClean &&= Object.is(${at.x}, given); }`;
  const counting = `let shown = 0; if (isClean) for (const key in x) if (${isUnknown(def, unit)}) isClean = false; else shown++;`;
  const mustBuild = `!isClean || (shown < ${def.members.length} && ${unit.value(hidesKeys)}(x, shown))`;
  return `let isClean = !copies; ${writeDense(def, site, watching, counting, mustBuild)}`;
}

const isUnknown = (def: Definition, unit: Unit): string =>
  nodeAs<"object">(def)
    .keys.map((key) => `key !== ${unit.value(key)}`)
    .join(" && ") || "true";

/** Statements that run `otherwise` unless loads by name tell all that there is to know of the object `x`. */
export function unlessLoadable(def: Definition, unit: Unit, x: string, otherwise: string): string {
  const { keys, unknownKeys } = nodeAs<"object">(def);
  const names = keys.map((key) => unit.value(key));
  // Only with this prototype, and none of the keys on it, does a plain load give an own property.
  const isInherited = names.map((name) => ` || ${name} in Object.prototype`).join("");
  return `if (${prototypeOf(x)} !== Object.prototype${isInherited}) ${otherwise}
    ${unknownKeys === "strict" ? `for (const key in ${x}) if (${isUnknown(def, unit)}) ${otherwise}` : ""}`;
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

/** The loop of the quick reader, with the lookup of each key and the test of each field written out. */
export function writeSparse(def: Definition, site: Site, write: Write): string {
  const { unit } = site;
  const plan = planOf(def);
  const { layout, needed } = plan;
  const { node, fields } = layout;
  const startCopy = unit.keeps ? `contents ??= ${unit.value(gather)}(${unit.value(layout)}, x, key);` : "";
  const readValue = (member: Definition): string => {
    const code = write(member, inside(site, "value"));
    if (!unit.keeps || changesNothing(member, true)) return code;
    return `const given = value; ${code} if (!Object.is(value, given)) ${startCopy}`;
  };
  const keep = (store: string): string => (unit.keeps ? `if (contents) ${store};` : "");

  // A `switch` over strings compares them one by one, so the length narrows them down first.
  const byLength = new Map<number, string>();
  for (const { key, slot, takes } of fields) {
    const count = takes & UNDEFINED ? "" : "needed++;";
    const branch = `if (key === ${unit.value(key)}) { ${readValue(def.members[slot]!)} ${keep(`contents.values[${slot}] = value`)} ${count} continue; }`;
    byLength.set(key.length, (byLength.get(key.length) ?? "") + branch);
  }
  const drop = `{ ${startCopy} continue; }`;
  const keepOther = keep(`${unit.value(addOther)}(contents, key, value)`);
  const other = {
    strip: () => "",
    strict: () => site.refuse,
    loose: () => `if (typeof value === "symbol") return UNSURE; ${keepOther}`,
    catchall: () => `{ ${readValue(def.members[fields.length]!)} } ${keepOther}`,
  }[node.unknownKeys]();

  return `if (x?.constructor !== Object) return ${unit.value(notPlain)}(x);
    let contents = copies ? ${unit.value(noContents)}(${unit.value(layout)}) : undefined, shown = 0, unknown = 0, needed = 0;
    for (const key in x) {
      if (!Object.prototype.hasOwnProperty.call(x, key)) return UNSURE;
      shown++;
      let value = x[key];
      switch (key.length) { ${[...byLength].map(([length, branches]) => `case ${length}: ${branches} break;`).join("\n")} }
      unknown++;
      ${node.unknownKeys === "strip" ? drop : `if (${unit.value(isDropped)}(key, ${unit.value(node)})) ${drop} ${other}`}
    }
    if (shown - unknown < ${fields.length} && ${unit.value(hidesKeys)}(x, shown)) return UNSURE;
    if (needed < ${needed.length}) {
      x = ${unit.value(fillIn)}(${unit.value(plan)}, x, contents, room);
      if (typeof x === "symbol") return x;
    } else if (contents) x = ${unit.value(build)}(${unit.value(layout)}, contents);`;
}
