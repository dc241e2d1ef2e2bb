// What a schema wants of a form, as far as its definition shows.
import { cached, type Literal } from "../base/values.js";
import { type Definition, defOf } from "../engine/definition.js";
import type { Node } from "../engine/nodes.js";
import { delegatesOf, reachable } from "../engine/structure.js";

/** Whether a schema, or one that it hands its value to, passes `test`. The search does not go past a `false`. */
function reaches(
  def: Definition,
  test: (def: Definition) => boolean | undefined,
  seen: Set<Definition> = new Set(),
): boolean {
  if (seen.has(def)) return false;
  seen.add(def);
  const verdict = test(def);
  if (verdict !== undefined) return verdict;
  // What a subclass does with its members is not known, but mostly it hands its value on.
  const inner = def.node.kind === "subclass" ? def.node.children : delegatesOf(def.node);
  return inner.some((schema) => reaches(defOf(schema), test, seen));
}

const reachesKind = (def: Definition, ...kinds: Node["kind"][]): boolean =>
  reaches(def, ({ node }) => kinds.includes(node.kind) || undefined);

/** Whether a schema wants named fields, so that a string given to it is a query. */
export const takesFields = (def: Definition): boolean => reachesKind(def, "object", "record", "map");

/** Like `reachesKind`, also for the items of a list. */
const holdsKind = (def: Definition, ...kinds: Node["kind"][]): boolean =>
  reachesKind(def, ...kinds) ||
  reaches(def, ({ node, members }) =>
    ["array", "tuple", "set"].includes(node.kind) ? members.some((item) => reachesKind(item, ...kinds)) : undefined,
  );

/** Whether a schema wants named fields, or a list of such groups. */
export const takesGroups = (def: Definition): boolean => holdsKind(def, "object", "record", "map");

/** Whether a schema does not show what it wants, or wants of its items, so that any value may be right. */
export const isOpaque = (def: Definition): boolean => holdsKind(def, "unknown", "custom", "standard", "subclass");

/** Whether a schema may take a file as it is. */
export const mayTakeFile = (def: Definition): boolean =>
  reachesKind(def, "file", "unknown", "custom", "standard", "subclass");

/** The fields of a schema that a form's field of this name goes to, or is a part of. */
export function fieldsNamed(def: Definition, name: string): Definition[] {
  const fields: Definition[] = [];
  const holds = (key: string): boolean => name.startsWith(key) && /^$|^[.[]/.test(name.slice(key.length));
  reaches(def, ({ node, members }) => {
    if (node.kind === "record" || node.kind === "map") fields.push(members[1]!);
    if (node.kind !== "object") return undefined;
    const named = members.filter((_, slot) => slot < node.keys.length && holds(node.keys[slot]!));
    fields.push(...(named.length ? named : members.slice(node.keys.length)));
    return false;
  });
  return fields;
}

/** Whether a schema surely wants one plain value, and nothing that has parts. */
export const isScalar = (def: Definition): boolean =>
  !reachesKind(def, "object", "record", "map", "array", "tuple", "set", "unknown", "custom", "standard", "subclass");

/** Whether a schema says in so many words what an absent value means. */
export const takesAbsence = (def: Definition): boolean =>
  reaches(def, ({ node, members }) => {
    if (node.kind === "enum") return node.values.includes(undefined);
    if (node.kind === "required") return reachesKind(members[0]!, "default", "prefault", "catch");
    return (
      node.kind === "optional" ||
      node.kind === "default" ||
      node.kind === "prefault" ||
      node.kind === "catch" ||
      undefined
    );
  });

const takesNull = (def: Definition): boolean =>
  reaches(def, ({ node }) =>
    node.kind === "enum" ? node.values.includes(null) : node.kind === "nullable" || undefined,
  );

/** Whether a schema has a way to say that nothing was given. */
export const takesNothing = (def: Definition): boolean => takesAbsence(def) || takesNull(def);

/** Judged by the built-in rules. The user's own then see the empty text, and may refuse it. */
const takesEmptyText = (def: Definition): boolean =>
  reaches(def, ({ node, rules }) => {
    if (node.kind === "enum") return node.values.includes("");
    if (node.kind !== "string") return undefined;
    return rules.every((rule) => rule.type !== "test" || (!rule._callsUser && rule.test("" as never, "")));
  });

/** Whether a form that leaves the field out is taken to say `false` or `[]`. A union is not. */
const isFilledIn = (def: Definition): boolean =>
  reaches(def, ({ node: { kind } }) =>
    kind === "union" ? false : kind === "boolean" || kind === "array" || kind === "set" || undefined,
  );

/** Whether a schema is a list in which a blank item keeps its place. */
export const keepsBlanks = (def: Definition): boolean =>
  reaches(def, ({ node, members }) => (node.kind === "array" ? takesAbsence(members[0]!) : undefined));

/** What a value that was sent blank stands for. `undefined` makes it absent. */
export function blankFor(def: Definition, clears: boolean, isForm: boolean): null | "" | undefined {
  const takesAll = reachesKind(def, "unknown");
  if (clears) return takesNull(def) || takesAll ? null : takesEmptyText(def) ? "" : undefined;
  const mayBeAbsent = takesAll || takesAbsence(def) || (isForm && isFilledIn(def));
  return takesNull(def) && !mayBeAbsent ? null : undefined;
}

const isClearable = (def: Definition): boolean => blankFor(def, true, false) !== undefined;

/** Whether a schema surely refuses a group of blanks, as one of its fields can be neither cleared nor left out. */
function needsValue(def: Definition, seen: Set<Definition> = new Set()): boolean {
  const isNeeded = (field: Definition): boolean =>
    !isClearable(field) && !takesAbsence(field) && !isFilledIn(field) && needsValue(field, seen);
  function test({ node, members }: Definition): boolean | undefined {
    if (node.kind === "object") return members.slice(0, node.keys.length).some(isNeeded);
    if (node.kind !== "union" && node.kind !== "discriminatedUnion") return undefined;
    return members.every((option) => needsValue(option, new Set(seen)));
  }
  return isScalar(def) || reaches(def, test, seen);
}

/** Whether a group of blanks would clear a value inside a schema, and leave no field wanting. */
export const clearsInside = (def: Definition): boolean => reachable([def]).some(isClearable) && !needsValue(def);

/** Whether a name without a value, such as `?verbose`, says `true` to a schema. */
export const takesFlag = (def: Definition): boolean =>
  isScalar(def) &&
  !reachesKind(def, "string") &&
  reaches(def, ({ node }) =>
    node.kind === "enum" ? node.values.includes(true) : node.kind === "boolean" || undefined,
  );

/** What a schema makes of text that would otherwise be blank, anywhere inside it. */
interface ListedValues {
  readonly listed: ReadonlySet<Literal>;
  readonly hasFlag: boolean;
}

const listedValues = /* @__PURE__ */ new WeakMap<Definition, ListedValues>();

/** The listed values and the flags in a schema. This resolves each `lazy`. */
export const listedValuesIn = (def: Definition): ListedValues =>
  cached(listedValues, def, () => {
    const all = reachable([def]);
    return {
      listed: new Set(all.flatMap(({ node }) => (node.kind === "enum" ? node.values : []))),
      hasFlag: all.some(takesFlag),
    };
  });
