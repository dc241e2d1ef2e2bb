import type { Schema } from "../core/schema.js";
import { defOf, derive } from "../engine/definition.js";
import { assertRoot } from "../engine/structure.js";
import type { ParseOptions } from "../index.js";

/**
 * The schema with parse options of its own, for libraries that pass none. Options given to a call win.
 * They hold wherever a parse starts at this schema or at one chained from it, and not where it is a member.
 */
export function withOptions<S extends Schema<unknown>>(schema: S, options: ParseOptions): S {
  assertRoot(schema, "withOptions");
  const { node } = defOf(schema);
  const bound = mergeOptions(node._bindOptions?.(undefined), options);
  return derive(schema, { node: { ...node, _bindOptions: (given) => (given ? mergeOptions(bound, given) : bound) } });
}

/** An option that is `undefined` was not given. */
const mergeOptions = (base: ParseOptions | undefined, more: ParseOptions): ParseOptions => ({
  ...base,
  ...Object.fromEntries(Object.entries(more).filter(([, value]) => value !== undefined)),
});
