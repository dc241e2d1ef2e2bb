// What both entries need to make one object schema from another.
import type { Key } from "../base/faults.js";
import { assert, fromKeys } from "../base/values.js";
import { type AnySchema, defOf, derive, nodeAs } from "./definition.js";
import type { NodeOf } from "./nodes.js";
import type { Fields } from "./readers/objects.js";
import type { AnyRule } from "./rules/rule.js";

const nodeOfObject = (schema: AnySchema): NodeOf<"object"> => nodeAs<"object">(defOf(schema));

/** The schema of each field. */
export function shapeOf(schema: AnySchema): Fields {
  const { keys, children } = nodeOfObject(schema);
  return fromKeys(keys, (_, index) => children[index]!);
}

/** The keys that were named to `method`, as text. Each must be a field: a misspelt `omit` would keep what it was to drop. */
export function namedFields(schema: AnySchema, named: readonly Key[], method: string): string[] {
  const { keys } = nodeOfObject(schema);
  return named.map((key) => {
    assert(typeof key !== "object", `${method} takes keys, not an object: write ${method}("a", "b")`);
    assert(keys.includes(String(key)), `Unknown key ${String(key)}: use one of ${keys.join(", ")}`);
    return String(key);
  });
}

/** Reports that `method` changes fields on which a rule may rely. */
export const assertKeepsRules = (keeps: boolean, method: string): void =>
  assert(keeps, `${method} would drop a rule: call it before refine`);

/** The object with parts of its node replaced. */
export const withObjectNode = (schema: AnySchema, changes: Partial<NodeOf<"object">>): never =>
  derive(schema, { node: { ...nodeOfObject(schema), ...changes } }) as never;

/** The object with other fields, and the rules that hold for those. */
export function withFields(schema: AnySchema, shape: Fields, rules: readonly AnyRule[]): AnySchema {
  const { meta } = defOf(schema);
  // An id names one set of fields, and is not handed down to another.
  const { id, $id, ...annotations } = meta ?? {};
  const node = nodeOfObject(schema);
  const children = [...Object.values(shape), ...node.children.slice(node.keys.length)];
  return derive(schema, { node: { ...node, keys: Object.keys(shape), children }, rules, meta: meta && annotations });
}

/** Whether each of the object's fields is in `shape` as it was. A plain `refine` may rely on that. */
export const keepsFields = (schema: AnySchema, shape: Fields): boolean =>
  Object.entries(shapeOf(schema)).every(([key, field]) => shape[key] === field);

/** The shape for `pick` or `omit`. */
export function selectedShape(schema: AnySchema, method: "pick" | "omit", named: readonly Key[]): Fields {
  const keys = namedFields(schema, named, method);
  return Object.fromEntries(
    Object.entries(shapeOf(schema)).filter(([key]) => keys.includes(key) === (method === "pick")),
  );
}

/** The shape with these fields changed, or all of them if there are none. */
export function changedShape(schema: AnySchema, keys: readonly string[], change: (field: never) => AnySchema): Fields {
  const { keys: all, children } = nodeOfObject(schema);
  return fromKeys(all, (key, index) =>
    keys.length && !keys.includes(key) ? children[index]! : change(children[index] as never),
  );
}

/** A field after `partial`. */
export const toOptional = (field: { optional(): AnySchema }): AnySchema => field.optional();
