// Makes one object schema of the root from another. Each result is `never`, to fit the type that its method works out.
import type { Key } from "../../base/faults.js";
import { type AnySchema, defOf } from "../../engine/definition.js";
import type { NodeOf } from "../../engine/nodes.js";
import type { Fields } from "../../engine/readers/objects.js";
import {
  assertKeepsRules,
  changedShape,
  keepsFields,
  namedFields,
  shapeOf,
  toOptional,
  withFields,
  withObjectNode,
} from "../../engine/reshape.js";
import { type AnyRule, isOverFields } from "../../engine/rules/rule.js";

/** The object with another treatment of unknown keys. `rest` reads their values. */
export const withUnknownKeys = (
  schema: AnySchema,
  unknownKeys: NodeOf<"object">["_unknownKeys"],
  ...rest: AnySchema[]
): never =>
  withObjectNode(schema, { _unknownKeys: unknownKeys, children: [...Object.values(shapeOf(schema)), ...rest] });

/** Gives a rule's form in a reshaped object, or `false` if it cannot hold any more. */
type Carry = (rule: AnyRule) => AnyRule | false;

/** A rule stays if the fields that it may rely on do. */
const carryInto =
  (schema: AnySchema, shape: Fields): Carry =>
  (rule) =>
    (isOverFields(rule) ? rule.fields.every((key) => Object.hasOwn(shape, key)) : keepsFields(schema, shape)) && rule;

/** The object with other fields. */
export function reshape(
  schema: AnySchema,
  method: string,
  shape: Fields,
  carry: Carry = carryInto(schema, shape),
): never {
  const rules = defOf(schema).rules.map(carry);
  assertKeepsRules(!rules.includes(false), method);
  return withFields(schema, shape, rules as AnyRule[]) as never;
}

/** For `partial`. A rule over a field that is now optional is skipped while that is absent. */
export function makeOptional(schema: AnySchema, named: readonly Key[], method: string = "partial"): never {
  const keys = namedFields(schema, named, method);
  const carry: Carry = (rule) =>
    isOverFields(rule) && { ...rule, needs: [...rule.needs, ...(keys.length ? keys : rule.fields)] };
  return reshape(schema, method, changedShape(schema, keys, toOptional), carry);
}
