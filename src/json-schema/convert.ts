import type { MiniSchema } from "../base/inference.js";
import { assert, fromKeys } from "../base/values.js";
import type { Schema } from "../core/schema.js";
import { type Definition, defOf, hasUsersRead } from "../engine/definition.js";
import { assertSchema } from "../engine/structure.js";
import { withRules } from "./keywords.js";
import { annotate, isEmpty } from "./merge.js";
import { lazyTargetOf, Names } from "./names.js";
import { type Dialect, dialectOf, type JsonSchema, type JsonSchemaOptions } from "./options.js";
import { approximates, type Place, takesText } from "./place.js";
import { structureOf } from "./structure.js";
import { textFieldSchema } from "./text-fields.js";

/**
 * The JSON Schema of a schema. By default it throws a `TypeError` that names what cannot be expressed, and where.
 * @example
 * import { toJsonSchema } from "vetlet/json-schema";
 * toJsonSchema(v.string().min(1), { target: "openapi-3.1" }); // => { type: "string", minLength: 1 }
 */
export function toJsonSchema(root: Schema<unknown> | MiniSchema, options: JsonSchemaOptions = {}): JsonSchema {
  const dialect = dialectOf(options.target ?? "draft-2020-12");
  const def = definitionOf(root);
  const home = dialect._isModern ? "$defs" : "definitions";
  const names = new Names(`#/${home}/`, [def]);
  const json = exportRoot(def, startPlace(dialect, names, options));
  const { $schema } = dialect;
  const $id = !dialect._isOpenApi30 && def.meta?.$id;
  const definitions = names._definitions();
  return annotate(
    json,
    {
      ...($schema && { $schema }),
      ...(!!$id && { $id }),
      ...(!isEmpty(definitions) && { [home]: definitions }),
    },
    dialect,
  );
}

/** The root is written out even if it has a name or is lazy, as tools look for its `type`. */
function exportRoot(def: Definition, place: Place, seen: Definition[] = []): JsonSchema {
  const atRoot: Place["_convert"] = (inner, at, inline) => {
    const isSameValue =
      !at.path.length && !seen.includes(inner) && (def.members.length === 1 || def.node.kind === "pipe");
    return isSameValue ? exportRoot(inner, at, [...seen, def]) : convert(inner, { ...at, _convert: convert }, inline);
  };
  const target = def.meta?.jsonSchema || hasUsersRead(def) || seen.includes(def) ? undefined : lazyTargetOf(def);
  if (!target) return exportInline(def, { ...place, _convert: atRoot });
  return annotate(withRules(exportRoot(target, place, [...seen, def]), def, place), annotationsOf(def), place._dialect);
}

/** The options of `toComponents`. */
export interface ComponentOptions extends JsonSchemaOptions {
  /** `openapi-3.1` by default. */
  readonly target?: "openapi-3.0" | "openapi-3.1" | undefined;
}

/**
 * The `components.schemas` of an OpenAPI document: these schemas under their names, and whatever they refer to.
 * Where one is inside another, it is a reference.
 */
export function toComponents(
  schemas: Readonly<Record<string, Schema<unknown> | MiniSchema>>,
  options: ComponentOptions = {},
): Record<string, JsonSchema> {
  const dialect = { ...dialectOf(options.target ?? "openapi-3.1"), _hasDiscriminator: true };
  const [given, defs] = [Object.keys(schemas), Object.values(schemas).map(definitionOf)];
  for (const name of given)
    assert(/^[\w.-]+$/.test(name), `Expected letters, digits, ".", "-" and "_" in the name ${name}`);
  const names = new Names("#/components/schemas/", defs, given);
  const place = startPlace(dialect, names, options);
  // A schema that is given under two names is defined under the first, and referred to under the second.
  const references = fromKeys(given, (name, index) => convert(defs[index]!, { ...place, path: [name] }));
  return { ...references, ...names._definitions() };
}

function definitionOf(schema: unknown): Definition {
  assertSchema(schema);
  return defOf(schema);
}

function startPlace(dialect: Dialect, names: Names, { io, unrepresentable = "throw" }: JsonSchemaOptions): Place {
  assert(
    ["throw", "ignore", "approximate"].includes(unrepresentable),
    `Unknown unrepresentable ${unrepresentable}: use one of throw, ignore, approximate`,
  );
  return {
    _dialect: dialect,
    _names: names,
    _isOutput: io === "output",
    unrepresentable,
    path: [],
    _isPresent: false,
    _nearbyKeys: [],
    _convert: convert,
  };
}

function convert(def: Definition, place: Place, inline?: boolean): JsonSchema {
  const owner = inline ? undefined : place._names._ownerFor(def);
  if (!owner) return exportInline(def, place);
  const reference = place._names._refer(owner, () => exportInline(owner, { ...place, _isPresent: false }));
  const ownNotes = Object.entries(annotationsOf(def)).filter(([key, note]) => note !== owner.meta?.[key]);
  return annotate(reference, Object.fromEntries(ownNotes), place._dialect);
}

function exportInline(def: Definition, place: Place): JsonSchema {
  const given = def.meta?.jsonSchema as JsonSchema | undefined;
  if (given) return annotate(given, annotationsOf(def), place._dialect);
  if (takesText(def, place)) return annotate(textFieldSchema(def, place), annotationsOf(def), place._dialect);
  const structure = structureOf(def, place);
  // The rules of a subclass are on a value of which nothing is known, and a file's on one that is not JSON.
  const hasRules = def.node.kind !== "file" && (approximates(place) || !hasUsersRead(def));
  return annotate(hasRules ? withRules(structure, def, place) : structure, annotationsOf(def), place._dialect);
}

const NOT_ANNOTATIONS = ["jsonSchema", "id", "$id"];

/** What `describe` and `meta` were given, as keywords. */
const annotationsOf = ({ meta = {} }: Definition): JsonSchema =>
  Object.fromEntries(Object.entries(meta).filter(([key]) => !NOT_ANNOTATIONS.includes(key)));
