// Annotations for a schema of either entry.
import type { MiniSchema } from "../base/inference.js";
import type { Schema } from "../core/schema.js";
import { type Definition, defOf, derive } from "../engine/definition.js";
import { assertSchema } from "../engine/structure.js";

// An id names one set of fields. The root's `pick` and the like drop it, but mini's know nothing of ids. So the
// annotations of a mini object note which fields it had. The key is the same in the ESM and the CommonJS copy.
const ORIGIN = /* @__PURE__ */ Symbol.for("vetlet.origin");

interface Meta extends Readonly<Record<string, unknown>> {
  readonly [ORIGIN]?: { readonly keys: readonly string[]; readonly meta: Meta };
}

/** The annotations of a definition, less an id that was given to other fields. */
export function metaOf({ meta = {}, node }: Definition): Meta {
  const origin = (meta as Meta)[ORIGIN];
  if (!origin || node.kind !== "object" || node.keys === origin.keys) return meta;
  const isStale = (key: string): boolean => (key === "id" || key === "$id") && meta[key] === origin.meta[key];
  return Object.fromEntries(Object.entries(meta).filter(([key]) => !isStale(key)));
}

/** A copy of a schema of either entry with more annotations for JSON Schema, as the root's `meta` gives. */
export function withMeta<S extends Schema<unknown> | MiniSchema>(
  schema: S,
  notes: Readonly<Record<string, unknown>>,
): S {
  assertSchema(schema);
  const def = defOf(schema);
  const meta = { ...metaOf(def), ...notes };
  const origin = schema["~mini"] && def.node.kind === "object" && { [ORIGIN]: { keys: def.node.keys, meta } };
  return derive(schema, { meta: { ...meta, ...origin } });
}
