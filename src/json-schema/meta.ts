// Annotations for a schema of either entry.
import type { MiniSchema } from "../base/inference.js";
import type { Schema } from "../core/schema.js";
import { withAnnotations } from "../engine/definition.js";
import { assertSchema } from "../engine/structure.js";

/** A copy of a schema of either entry with more annotations for JSON Schema, as the root's `meta` gives. */
export function withMeta<S extends Schema<unknown> | MiniSchema>(
  schema: S,
  notes: Readonly<Record<string, unknown>>,
): S {
  assertSchema(schema);
  return withAnnotations(schema, notes);
}
