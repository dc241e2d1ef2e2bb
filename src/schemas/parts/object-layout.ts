// What the root's object reader works out once for a shape.
import { type Definition, nodeAs } from "../../engine/definition.js";
import type { NodeOf } from "../../engine/nodes.js";
import { type FieldsRule, isOverFields } from "../../engine/rules/rule.js";
import { isBuiltIn } from "../../engine/traits.js";
import { type Shortcut, shortcutOf } from "../../parsing/shortcuts.js";

/** One field of a shape. */
export interface Field {
  readonly key: string;
  /** Its place in the shape. */
  readonly _slot: number;
  readonly _shortcut: Shortcut;
  /** What reads a value that does not fit the shortcut. */
  readonly _member: Definition;
  /** Whether its member has to be visited if the field is absent. */
  readonly _isNeeded: boolean;
  /** The field that came after this one last time. Documents of one source mostly keep one order. */
  _next: Field | undefined;
}

/** The fields of a shape. */
export interface Layout {
  readonly node: NodeOf<"object">;
  readonly _fields: readonly Field[];
  readonly _needed: readonly Field[];
  /** Stands before the first field. */
  readonly _head: Field;
  readonly _fieldRules: readonly FieldsRule[];
  _byKey: Map<string, Field> | undefined;
}

/** The shortcut has all that `optional` and `nullable` add, so any other value can go straight to what they wrap. */
function withoutOptional(def: Definition): Definition {
  const { node, rules, members } = def;
  const addsOnlyValues = (node.kind === "optional" || node.kind === "nullable") && !rules.length && !def._isAbsent;
  return addsOnlyValues && isBuiltIn(def) ? withoutOptional(members[0]!) : def;
}

const createField = (key: string, slot: number, member: Definition): Field => ({
  key,
  _slot: slot,
  _shortcut: shortcutOf(member),
  _member: withoutOptional(member),
  _isNeeded: !shortcutOf(member)._fits(undefined),
  _next: undefined,
});

function layOut(def: Definition): Layout {
  const node = nodeAs<"object">(def);
  const fields = node.keys.map((key, slot) => createField(key, slot, def.members[slot]!));
  const head = createField("", -1, def);
  fields.reduce((previous, field) => (previous._next = field), head);
  return {
    node,
    _fields: fields,
    _needed: fields.filter((field) => field._isNeeded),
    _head: head,
    _fieldRules: def.rules.filter(isOverFields),
    _byKey: undefined,
  };
}

/** Whether an unknown key is left out without a word. */
export const isDropped = (
  key: string,
  { _unknownKeys: unknownKeys, _isSiblingKey: isSiblingKey }: NodeOf<"object">,
): boolean => unknownKeys === "strip" || (unknownKeys === "strict" ? !!isSiblingKey?.(key) : key === "__proto__");

/** The layout of an object's definition. */
export const layoutOf = (def: Definition): Layout => (def._plan ??= layOut(def)) as Layout;

/** The field with this key, which has come after `previous`. */
export function fieldAfter(layout: Layout, previous: Field, key: string): Field | undefined {
  if (previous._next !== undefined && previous._next.key === key) return previous._next;
  const field = (layout._byKey ??= byKey(layout._fields)).get(key);
  if (field) previous._next = field;
  return field;
}

const byKey = (fields: readonly Field[]): Map<string, Field> => new Map(fields.map((field) => [field.key, field]));
