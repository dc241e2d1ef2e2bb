// Makes the copy of a schema that generated code is attached to, and decides of which sort that code is.
import { cached } from "../base/values.js";
import { miniReaderOf } from "../core/mini-members.js";
import { type AnySchema, type Definition, defOf, derive } from "../engine/definition.js";
import { mapChildren } from "../engine/structure.js";
import { isBuiltIn } from "../engine/traits.js";
import { comparesItems, guestOf, isAlwaysDefined } from "./traits.js";

/**
 * How the objects in a part of a schema are read.
 * - `dense`: field by field into a new object. That makes whatever holds it new too, so it needs dense parents.
 * - `sparse`: by a loop over the input's keys, which can give clean input back as it is.
 */
export type Style = "dense" | "sparse";

/** What is known of a compiled definition. */
export interface Plan {
  readonly style: Style;
  /** The definition that it was copied from, whose members are not compiled. */
  readonly original: Definition;
}

const plans = /* @__PURE__ */ new WeakMap<Definition, Plan>();

/** The plan of a definition, if `compiledCopy` has made it. */
export const planOf = (def: Definition): Plan | undefined => plans.get(def);

/** A load by name is fast while its inputs have few hidden classes, and each optional field may double them. */
const MAX_OPTIONAL = 3;

function suitsDense({ node, members }: Definition): boolean {
  if (node.kind !== "object") return true;
  const optional = members.filter((member) => !isAlwaysDefined(member) || member.node.kind === "default");
  return (node._unknownKeys === "strip" || node._unknownKeys === "strict") && optional.length <= MAX_OPTIONAL;
}

const denseness = /* @__PURE__ */ new WeakMap<Definition, boolean>();

/** Whether every object in a schema suits the dense style. The target of a `lazy` is judged by itself. */
const isDense = (def: Definition): boolean =>
  cached(denseness, def, () => suitsDense(def) && def.members.every(isDense));

/** Beyond this, the engine's one hot loop beats many long functions that are each seldom called. */
const MAX_FIELDS = 150;

/** Whether a schema is better left to the engine. Optional fields do not count, as most of their code never runs. */
export function isTooLarge(root: Definition): boolean {
  const seen = new Set([root]);
  let fields = 0;
  for (const { node, members } of seen) {
    if (node.kind === "object") fields += members.filter(isAlwaysDefined).length;
    for (const member of members) seen.add(member);
  }
  return fields > MAX_FIELDS && !isDense(root);
}

function styleFor(def: Definition, allowed: Style): Style {
  // A record is copied key by key if its values are new, which costs more than they save.
  const isSlowToCopy = def.node.kind === "record" && def.members[1]!.node.kind === "object";
  return isDense(def) && !isSlowToCopy ? allowed : "sparse";
}

const copies = {
  dense: /* @__PURE__ */ new WeakMap<AnySchema, AnySchema>(),
  sparse: /* @__PURE__ */ new WeakMap<AnySchema, AnySchema>(),
};

/** A copy of a schema whose containers each have a plan. It is made once, and so is their code. */
export function compiledCopy(schema: AnySchema, allowed: Style): AnySchema {
  const def = defOf(schema);
  const { kind } = def.node;
  if ((!def.members.length && kind !== "lazy" && kind !== "object") || comparesItems(def)) return schema;
  return cached(copies[allowed], schema, () => {
    const guest = guestOf(def);
    if (guest) return withGuest(schema, compiledCopy(guest._schema, allowed));
    if (!isBuiltIn(def)) return schema;
    const style = styleFor(def, allowed);
    const copy =
      kind === "lazy"
        ? // It keeps its target, by which it remembers what it has read. Only plain code enters a copy of that.
          derive(schema, { node: { ...def.node } })
        : // The key order of a pipe's first result shows in the issues of the second schema.
          mapChildren(schema, (child, index) => (kind === "pipe" && !index ? child : compiledCopy(child, style)));
    plans.set(defOf(copy), { style, original: planOf(def)?.original ?? def });
    return copy;
  });
}

/** A copy of a member from mini that reads with `guest`. */
const withGuest = (member: AnySchema, guest: AnySchema): AnySchema =>
  derive(member, {
    _adjust(def) {
      defOf(member)._adjust!(def);
      def._read = miniReaderOf(guest);
    },
  });
