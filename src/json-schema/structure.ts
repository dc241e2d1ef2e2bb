import { type Definition, targetOf } from "../engine/definition.js";
import type { NodeOf } from "../engine/nodes.js";
import { nodeOf } from "../engine/structure.js";
import {
  intersectionSchema,
  listSchema,
  nullableSchema,
  objectSchema,
  recordSchema,
  taggedSchema,
} from "./containers.js";
import { isPlainScalar } from "./keywords.js";
import { intersect, isEmpty } from "./merge.js";
import { lazyTargetOf } from "./names.js";
import type { JsonSchema } from "./options.js";
import { approximates, cannotExpress, exportMember, type Place } from "./place.js";
import { enumOf, isJson, withFallback } from "./values.js";

/** The export of what a schema's `read` does. */
export function structureOf(def: Definition, place: Place): JsonSchema {
  // Roughly, a subclass is like the type that it extends.
  const node = approximates(place) ? def.node : nodeOf(def);
  const inner = (): JsonSchema => exportMember(place, def.members[0]!);
  switch (node.kind) {
    case "string":
    case "number":
    case "boolean":
      return { type: node.kind };
    case "unknown":
      return {};
    case "never":
      return enumOf([], place._dialect);
    case "enum":
      return enumSchema(node, place);
    case "date":
      return cannotExpress(place, "a date", () => ({ type: "string", format: "date-time" }));
    case "bigint":
      return cannotExpress(place, "a bigint", () => ({ type: "string", pattern: "^-?[0-9]+$" }));
    case "file":
      return place._dialect._hasFiles ? fileSchema(place) : cannotExpress(place, "a file", () => fileSchema(place));
    case "object":
      return objectSchema(def, node, place);
    case "record":
      return recordSchema(def, place);
    case "map":
      return cannotExpress(place, "a map", () => recordSchema(def, place));
    case "array":
    case "tuple":
      return listSchema(def, node.fixed, place);
    case "set":
      return cannotExpress(place, "a set", () => listSchema(def, 0, place));
    case "union":
      return { anyOf: def.members.map((option) => exportMember({ ...place, _isPresent: true }, option)) };
    case "discriminatedUnion":
      return taggedSchema(def, node, place);
    case "intersection":
      return intersectionSchema(def, place);
    case "lazy":
      return lazySchema(def, place);
    case "optional":
      return exportMember({ ...place, _isPresent: true }, def.members[0]!);
    case "required":
      return inner();
    case "nullable":
      return nullableSchema(def, place);
    case "default":
    case "prefault":
    case "catch":
      return withFallback(def, node.kind, node._fallback, place);
    case "transform":
      if (place._isOutput) return cannotExpress(place, "the result of a transform");
      return {
        ...inner(),
        ...(node._change.length > 1 && cannotExpress(place, "a transform that takes ctx, and so may refuse")),
      };
    case "pipe":
      return pipeSchema(def, place);
    case "coerce":
    case "revive":
      return place._isOutput ? inner() : cannotExpress(place, `the input of ${node.kind}`, inner);
    case "json":
      return place._isOutput ? inner() : cannotExpress(place, "the input of json", () => ({ type: "string" }));
    case "custom":
      return cannotExpress(place, "a guard");
    case "standard":
      return foreignSchema(node, place) ?? cannotExpress(place, `a schema of ${node._standard.vendor}`);
    case "subclass":
      return cannotExpress(place, "a subclass until withMeta gives it a jsonSchema");
  }
}

function enumSchema(node: NodeOf<"enum">, place: Place): JsonSchema {
  const values = [...new Set(node.values)].filter((value) => value !== undefined);
  const sendable = values.map((value) => (typeof value === "bigint" ? `${value}` : value)).filter(isJson);
  const json = enumOf(sendable, place._dialect);
  return isJson(values) ? json : cannotExpress(place, "a value that JSON cannot carry", () => json);
}

const fileSchema = ({ _dialect: dialect }: Place): JsonSchema => ({
  type: "string",
  format: "binary",
  ...(!dialect._isOpenApi30 && { contentMediaType: "application/octet-stream" }),
});

function lazySchema(def: Definition, place: Place): JsonSchema {
  const { _names: names } = place;
  if (names._isFull) return cannotExpress(place, "a lazy that makes a new schema at each level");
  const target = targetOf(def);
  const owner = names._ownerOfTarget(target);
  // A named `lazy` stands for its target, which so needs no name of its own.
  return owner === def
    ? place._convert(target, place)
    : place._convert(lazyTargetOf(owner) === target ? owner : target, place);
}

function pipeSchema({ members }: Definition, place: Place): JsonSchema {
  const [first, second] = [members[0]!, members[1]!];
  if (place._isOutput) return exportMember(place, second);
  const json = exportMember(place, first);
  const next = (): JsonSchema => exportMember({ ...place, _isPresent: true }, second);
  if (isPlainScalar(first, place)) return intersect(json, next());
  // Where the first schema takes anything, as before a clean-up, the second says what to send.
  return { ...json, ...cannotExpress(place, "a pipe after a change", () => (isEmpty(json) ? next() : {})) };
}

/** What another library says of its schema through Standard JSON Schema, if that stands on its own. */
function foreignSchema(
  { _standard: standard }: NodeOf<"standard">,
  { _dialect: dialect, _isOutput: isOutput }: Place,
): JsonSchema | undefined {
  type Converters = Record<"input" | "output", (options: { target: string }) => JsonSchema>;
  const target = dialect._isOpenApi30 ? "openapi-3.0" : dialect._isModern ? "draft-2020-12" : "draft-07";
  try {
    const json = {
      ...(standard as { jsonSchema?: Converters }).jsonSchema![isOutput ? "output" : "input"]({ target }),
    };
    delete json.$schema;
    return JSON.stringify(json).includes('"$ref"') ? undefined : json;
  } catch {
    return undefined;
  }
}
