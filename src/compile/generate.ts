// Generated code is a quick reader like any other: it gives a value or a verdict, logs its calls of the user's code,
// and leaves issues to the plain reader.
import { cached, copy } from "../base/values.js";
import type { Definition } from "../core/definition.js";
import { anyQuickOf } from "../core/reading/quick/build.js";
import { callTransform } from "../core/reading/quick/callbacks.js";
import { isOneOf, writeTagged, writeUnion } from "./choices.js";
import { writeArray, writeRecord } from "./collections.js";
import { writeDense, writeNamed, writeSparse } from "./objects.js";
import { withRules, writeNote } from "./rules.js";
import { changesNothing, comparesItems, hasCallbackInside } from "./traits.js";
import { type Generated, type Method, type Site, Unit } from "./unit.js";

/** Past this many schemas in a function, containers are called and not written out. Engines optimise long code late. */
const MAX_SIZE = 300;

const MAX_INLINE_FIELDS = 8;

const WRITERS = { dense: writeDense, named: writeNamed, sparse: writeSparse };

const readers = /* @__PURE__ */ new WeakMap<Definition, Generated>();
const checkers = /* @__PURE__ */ new WeakMap<Definition, Generated>();

/**
 * The function for a definition that has a quick reader, made once wherever the definition is used.
 * Without `keeps` it builds no result, and gives a verdict or `true`.
 */
export const generate = (def: Definition, keeps: boolean): Generated =>
  cached(keeps ? readers : checkers, def, () => {
    const site: Site = {
      unit: new Unit(keeps),
      x: "x",
      refuse: "return REFUSED;",
      mismatch: "return MISMATCH;",
      unsure: "return UNSURE;",
      isAmongCalls: anyQuickOf(def)!.calls,
    };
    const style = def.node.kind === "object" ? def.speedUp?.style : undefined;
    return site.unit.link(style ? withRules(def, site, WRITERS[style](def, site, write)) : write(def, site));
  });

const checks = /* @__PURE__ */ new WeakMap<Definition, (fallBack: Method) => Method>();

/** `check`, for a definition that has a quick reader and is not recursive. One call more would be a third of its time. */
export const generateCheck = (def: Definition): ((fallBack: Method) => Method) =>
  cached(checks, def, () => {
    const [unit, no] = [new Unit(false), "return false;"];
    const site: Site = { unit, x: "x", refuse: no, mismatch: no, unsure: "return fallBack(input);" };
    const body =
      def.node.kind === "object" && def.speedUp?.style === "dense" ? writeDense(def, site, write) : write(def, site);
    return unit.run(
      `return fallBack => input => { const copies = false, room = 0, log = undefined; let x = input; ${body} return true; };`,
    );
  });

/** Statements that read the site's variable in place. */
export function write(def: Definition, site: Site): string {
  const { calls, read } = anyQuickOf(def)!;
  const code = writeAlone(def, { ...site, isAmongCalls: calls });
  if (calls || !site.isAmongCalls || changesNothing(def)) return code;
  const given = site.unit.name();
  return `{ const ${given} = ${site.x}; ${code} ${writeNote(site, read, given)} }`;
}

function writeAlone(def: Definition, site: Site): string {
  const { unit } = site;
  const isTooLong = unit.size++ > MAX_SIZE && def.members.length > 0;
  const code = isTooLong ? undefined : writeStructure(def, site);
  if (code === undefined) return writeCall(anyQuickOf(def)!.read, site);
  // An object's own function applies its rules.
  return def.node.kind === "object" ? `{ ${code} }` : withRules(def, site, code);
}

const writeCall = (read: Generated["read"], { unit, x, refuse, mismatch, unsure }: Site): string =>
  `if (typeof (${x} = ${unit.value(read)}(${x}, copies, room, log)) === "symbol") {
    if (${x} === UNSURE) ${unsure}
    ${mismatch === refuse ? "" : `if (${x} === MISMATCH) ${mismatch}`}
    ${refuse}
  }`;

function writeObject(def: Definition, site: Site): string {
  const { unit } = site;
  // A check of a few fields takes less time than a call does.
  const isWrittenOut = !unit.keeps && def.speedUp!.style === "dense" && def.members.length <= MAX_INLINE_FIELDS;
  return isWrittenOut ? writeDense(def, site, write) : writeCall(generate(def, unit.keeps).read, site);
}

/** The statements for a schema's `read`, or nothing if its own quick reader is to be called. */
function writeStructure(def: Definition, site: Site): string | undefined {
  const { unit, x, mismatch } = site;
  const { node, members } = def;
  switch (node.kind) {
    case "string":
    case "boolean":
      return `if (typeof ${x} !== "${node.kind}") ${mismatch}`;
    case "number":
      return `if (!Number.isFinite(${x})) ${mismatch}`;
    case "unknown":
      return `if (typeof ${x} === "symbol") ${site.unsure}`;
    case "enum":
      return `if (!${isOneOf(unit, x, node.values)}) ${mismatch}`;
    case "optional":
      return `if (${x} !== undefined) ${write(members[0]!, site)}`;
    case "nullable":
      return `if (${x} !== null) ${write(members[0]!, site)}`;
    case "transform":
      return `{ const copies = true; ${write(members[0]!, site)} }
        if (typeof (${x} = ${unit.value(callTransform)}(${unit.value(def)}, ${x}, copies, log)) === "symbol") ${site.unsure}`;
    case "default": {
      if (typeof node.fallback === "function" || typeof node.fallback === "symbol") return undefined;
      const fallback = unit.value(node.fallback);
      const fresh = typeof node.fallback === "object" ? `${unit.value(copy)}(${fallback})` : fallback;
      return `if (${x} !== undefined) ${write(members[0]!, site)} if (${x} === undefined) ${x} = ${fresh};`;
    }
    case "object":
      return def.speedUp && writeObject(def, site);
    case "array":
      return comparesItems(def) ? undefined : writeArray(def, site, write);
    case "record":
      return writeRecord(def, site, write);
    // The interpreter knows when a union may move on after a callback or a `lazy`, and resolves that no earlier.
    case "union":
      return def.isRecursive || hasCallbackInside(def) ? undefined : writeUnion(def, site, write);
    case "discriminatedUnion":
      return members.every(({ kind }) => kind === "object") ? writeTagged(def, site, write) : undefined;
    case "date":
    case "bigint":
    case "file":
    case "never":
    case "custom":
    case "standard":
    case "tuple":
    case "map":
    case "set":
    case "intersection":
    case "lazy":
    case "required":
    case "prefault":
    case "catch":
    case "pipe":
    case "coerce":
    case "revive":
    case "json":
    case "subclass":
      return undefined;
  }
}
