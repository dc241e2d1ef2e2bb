import { assert } from "../base/values.js";
import { clone, define, defOf } from "../engine/definition.js";
import type { Schema } from "./schema.js";

/**
 * A copy of a subclass's instance, with its rules, whose `read` sees these fields changed.
 * The copy has no `#private` fields, so the class must keep its state in ordinary ones.
 */
export function withState<S extends Schema<unknown>, K extends keyof S>(schema: S, changes: Pick<S, K>): S {
  assert(!Object.hasOwn(schema, "read"), "Write read as a method: an arrow function sees only the first instance");
  const { node, rules, meta } = defOf(schema);
  return define(Object.assign(clone(schema), changes), node, rules, meta);
}
