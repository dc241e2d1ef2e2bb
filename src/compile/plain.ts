// Code for a schema without callbacks. It gives the value or a verdict, and leaves the issues to the engine.
import { cached, deepCopy, isDate, keepDate } from "../base/values.js";
import { type Context, recordResult } from "../engine/context.js";
import { type Definition, defOf } from "../engine/definition.js";
import { type AnyRule, limitIn } from "../engine/rules/rule.js";
import { visit } from "../engine/visit.js";
import { ParseContext } from "../parsing/context.js";
import { isOneOf, writeTagged, writeUnion } from "./choices.js";
import { writeArray, writeRecord } from "./collections.js";
import { type WriteFields, writeObject } from "./objects.js";
import { compiledCopy, planOf } from "./plan.js";
import { guestOf, isWritten, rulesOf } from "./traits.js";
import { REFUSED, type Site, Unit, UNSURE, type Write } from "./unit.js";

/** Does the work of a definition's reader, and so applies none of its rules. */
export type PlainReader = (input: unknown, copies: boolean, room: number, ctx: Context | undefined) => unknown;

/** Past this many schemas in a function, containers are called and not written out. Engines optimise long code late. */
const MAX_SIZE = 300;
/** A check of this many fields takes less time than a call does. */
const MAX_INLINE_FIELDS = 8;

const giveUp: PlainReader = () => UNSURE;

// Each reader is in a box, as one that is recursive is called from code that is finished before it.
const builders = /* @__PURE__ */ new WeakMap<Definition, [PlainReader]>();
const checkers = /* @__PURE__ */ new WeakMap<Definition, [PlainReader]>();

/** The function for a definition that has a plain reader, made once wherever the definition is used. */
export function generatePlain(def: Definition, builds: boolean): [PlainReader] {
  const known = builds ? builders : checkers;
  return cached(known, def, () => {
    const box: [PlainReader] = [giveUp];
    known.set(def, box);
    const unit = new Unit(builds);
    const body = writeReader(def, { unit, x: "x", refuse: "return REFUSED;", unsure: "return UNSURE;" });
    box[0] = unit.link("x, copies, room, ctx", `${body} return x;`);
    return box;
  });
}

/** Statements for a definition with its rules. A large one is called, and not written out. */
export const write: Write = (def, site) => {
  const { unit } = site;
  const isBrief = !unit.builds && planOf(def)?.style === "dense" && def.members.length <= MAX_INLINE_FIELDS;
  const isCalled = (unit.size++ > MAX_SIZE && def.members.length > 0) || (def.node.kind === "object" && !isBrief);
  return withRules(def, site, isCalled ? writeCall(def, site, "room") : writeReader(def, site));
};

/** The same, always written out. */
export const writeOut: Write = (def, site) => withRules(def, site, writeReader(def, site));

function writeCall(def: Definition, site: Site, room: string): string {
  const { unit, x } = site;
  const box = generatePlain(def, unit.builds);
  const callee = box[0] === giveUp ? `${unit.value(box)}[0]` : unit.value(box[0]);
  return writeOutcome(`${callee}(${x}, copies, ${room}, ctx)`, site);
}

const writeOutcome = (call: string, { x, refuse, unsure }: Site): string =>
  `if (typeof (${x} = ${call}) === "symbol") { if (${x} === REFUSED) ${refuse} ${unsure} }`;

/** Reads a kind that has no code of its own. */
function parseAside(def: Definition, input: unknown, copies: boolean, outer: Context | undefined): unknown {
  const ctx = new ParseContext(def, { copy: copies }, 1);
  ctx._trail = outer?._trail;
  ctx._scope = outer?._scope;
  const value = visit(ctx, def, input);
  return ctx._findings.length ? REFUSED : value;
}

function recordContainer(ctx: Context, def: Definition, container: object): void {
  const outer = ctx._def;
  ctx._def = def;
  recordResult(ctx, container);
  ctx._def = outer;
}

function writeReader(def: Definition, site: Site): string {
  const { unit, x, refuse, unsure } = site;
  const { node, members } = def;
  const guest = guestOf(def);
  if (guest) return `{ const copies = true; ${write(guest, site)} }`;
  if (!isWritten(def)) return writeAside(def, site);
  const noting = (code: string): string =>
    unit.builds ? `${code} if (ctx) ${unit.value(recordContainer)}(ctx, ${unit.value(def)}, ${x});` : code;
  switch (node.kind) {
    case "string":
    case "boolean":
      return `if (typeof ${x} !== "${node.kind}") ${refuse}`;
    case "number":
      return `if (!Number.isFinite(${x})) ${refuse}`;
    case "unknown":
      return `if (typeof ${x} === "symbol") ${unsure}`;
    case "date":
      return noting(`if (!${unit.value(isDate)}(${x})) ${refuse} ${x} = ${unit.value(keepDate)}(${x}, copies);`);
    case "enum":
      return `if (!${isOneOf(unit, x, node.values)}) ${refuse}`;
    case "optional":
      return `if (${x} !== undefined) ${write(members[0]!, site)}`;
    case "nullable":
      return `if (${x} !== null) ${write(members[0]!, site)}`;
    case "default": {
      const fallback = unit.value(node._fallback);
      const fresh = typeof node._fallback === "object" ? `${unit.value(deepCopy)}(${fallback})` : fallback;
      return `if (${x} !== undefined) ${write(members[0]!, site)} if (${x} === undefined) ${x} = ${fresh};`;
    }
    case "lazy": {
      const target = defOf(compiledCopy(node.resolve(), planOf(def)!.style));
      return `if (!(room > 0)) ${unsure} ${withRules(target, site, writeCall(target, site, "room - 1"))}`;
    }
    case "object": {
      const writeFields: WriteFields = (fields) =>
        fields.map(({ member, value }) => write(member, { ...site, x: value })).join("\n");
      return noting(writeObject(def, site, writeFields, write));
    }
    case "array":
      return noting(writeArray(def, site, write));
    case "record":
      return noting(writeRecord(def, site, write));
    case "union":
      return writeUnion(def, site, write);
    case "discriminatedUnion":
      return writeTagged(def, site, write);
    default:
      return writeAside(def, site);
  }
}

const writeAside: Write = (def, site) =>
  writeOutcome(`${site.unit.value(parseAside)}(${site.unit.value(def)}, ${site.x}, copies, ctx)`, site);

/** A block of `code`, and then the rules. A parse aside has applied those already. */
function withRules(def: Definition, site: Site, code: string): string {
  const rules = isWritten(def) || guestOf(def) ? rulesOf(def) : [];
  return `{ ${code} ${rules.map((rule) => writeRule(rule, def, site)).join("\n")} }`;
}

function writeRule(rule: AnyRule, { node }: Definition, { unit, x, refuse }: Site): string {
  if (rule.type !== "test") return `${x} = ${unit.value(rule._apply)}(${x});`;
  const unless = (condition: string): string => `if (!(${condition})) ${refuse}`;
  const test = `${unit.value(rule.test)}(${x})`;
  const { code: side } = rule;
  if ((side !== "min" && side !== "max") || !["number", "string", "array"].includes(node.kind)) return unless(test);
  const limit = limitIn(rule);
  const beyond = side === "min" ? ">" : "<";
  if (node.kind === "number") return unless(`${x} ${beyond}${rule.params!.exclusive ? "" : "="} ${unit.value(limit)}`);
  if (node.kind !== "string") return unless(`${x}.length ${beyond}= ${unit.value(limit)}`);
  // A code point is one or two units, so only a length near the limit has to be counted.
  return unless(`${x}.length ${beyond}= ${unit.value(side === "min" ? limit * 2 : limit)} || ${test}`);
}
