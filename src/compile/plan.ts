// Decides where generated code is faster than the interpreter, and of which sort it is.
import { cached } from "../base/values.js";
import { type Definition, nodeAs, type SpeedUp } from "../core/definition.js";
import { hasCallbackInside, isAlwaysDefined } from "./traits.js";

/**
 * How the objects in a part of a schema are read.
 * - `dense`: field by field into a new object. That makes whatever holds it new too, so it needs dense parents.
 * - `sparse`: by a loop over the input's keys, which can give clean input back as it is.
 * - `large`: by the interpreter. Its one hot loop beats many functions that are each seldom called.
 */
export type Style = "dense" | "sparse" | "large";

/** A load by name is fast while its inputs have few hidden classes, and each optional field may double them. */
const MAX_OPTIONAL = 3;
/** With callbacks, an object of up to this many fields is loaded by name: even slow loads beat the interpreter there. */
const FEW_FIELDS = 16;
/** A schema with more fields than this, in all its objects, is large. */
const MAX_FIELDS = 150;

const countOptional = ({ members }: Definition): number =>
  members.filter((member) => !isAlwaysDefined(member) || member.node.kind === "default").length;

const denseness = /* @__PURE__ */ new WeakMap<Definition, boolean>();

/** Whether every object in a schema suits the dense style. The target of a `lazy` is judged when it is reached. */
function isDense(def: Definition): boolean {
  if (!def.members.length) return def.node.kind !== "object" || suitsDense(def);
  return cached(denseness, def, () => (def.node.kind !== "object" || suitsDense(def)) && def.members.every(isDense));
}

const keepsNoOthers = (def: Definition): boolean => /strip|strict/.test(nodeAs<"object">(def).unknownKeys);

const suitsDense = (def: Definition): boolean => keepsNoOthers(def) && countOptional(def) <= MAX_OPTIONAL;

function countFields(def: Definition, seen: Set<Definition>): number {
  if (seen.has(def)) return 0;
  seen.add(def);
  return def.members.reduce(
    (sum, member) => sum + countFields(member, seen),
    def.node.kind === "object" ? def.members.length : 0,
  );
}

/** The best style for a schema, in a place that allows `allowed`. */
export function styleFor(def: Definition, allowed: Style): Style {
  if (allowed !== "dense") return allowed;
  // A record is copied key by key if its values are new, which costs more than they save.
  const isSlowToCopy = def.node.kind === "record" && def.members[1]!.node.kind === "object";
  if (isDense(def) && !isSlowToCopy) return "dense";
  return countFields(def, new Set()) > MAX_FIELDS ? "large" : "sparse";
}

/** The style of a definition's own code, or nothing if the interpreter reads it. */
export function codeStyle(def: Definition, style: Style): SpeedUp["style"] | undefined {
  const { kind } = def.node;
  // A sparse object is read in the input's order, and callbacks must run in the shape's.
  if (kind === "object" && style !== "dense" && hasCallbackInside(def))
    return style === "sparse" && keepsNoOthers(def) && def.members.length <= FEW_FIELDS ? "named" : undefined;
  if (style === "large")
    return kind === "object" && countOptional(def) * 2 > def.members.length + MAX_OPTIONAL ? "sparse" : undefined;
  // A wrapper is written into the container that it is in.
  const isContainer =
    kind === "object" || kind === "array" || kind === "record" || kind === "union" || kind === "discriminatedUnion";
  return isContainer ? style : undefined;
}
