// The exports of objects, lists and choices.
import { fromKeys } from "../base/values.js";
import type { Definition } from "../engine/definition.js";
import type { NodeOf } from "../engine/nodes.js";
import { reachable } from "../engine/structure.js";
import { annotate, intersect, isEmpty } from "./merge.js";
import type { JsonSchema } from "./options.js";
import { cannotExpress, exportMember, type Place } from "./place.js";
import { enumOf, isRequired } from "./values.js";

/** An object. */
export function objectSchema(
  { members }: Definition,
  { keys, _unknownKeys: unknownKeys, _isSiblingKey: isSiblingKey }: NodeOf<"object">,
  place: Place,
): JsonSchema {
  const required = keys.filter((_, index) => isRequired(members[index]!, place));
  const others = {
    strip: () => undefined,
    strict: () => false,
    loose: () => ({}),
    catchall: () => exportMember(place, members[keys.length]!, "*"),
  }[unknownKeys];
  // In an intersection, a strict object leaves the other side's fields to that side.
  const siblings = place._nearbyKeys.filter((key) => isSiblingKey?.(key) && !keys.includes(key));
  const properties = {
    ...fromKeys(keys, (key, index) => exportMember(place, members[index]!, key)),
    ...fromKeys(siblings, () => ({})),
  };
  const additionalProperties = others();
  return {
    type: "object",
    properties,
    ...(required.length && { required }),
    ...(additionalProperties !== undefined && { additionalProperties }),
  };
}

/** A record, or roughly a map. */
export function recordSchema({ members, node }: Definition, place: Place): JsonSchema {
  const [propertyNames, values] = [exportMember(place, members[0]!), exportMember(place, members[1]!, "*")];
  const json = { type: "object", additionalProperties: values };
  const saysNothing = Object.keys(propertyNames).every((keyword) => keyword === "type");
  if (saysNothing || (node.kind === "map" && propertyNames.type !== "string")) return json;
  if (!place._dialect._isOpenApi30) return { ...json, propertyNames };
  const keys = propertyNames.enum as string[] | undefined;
  if (keys) return { ...json, properties: fromKeys(keys, () => values), additionalProperties: false };
  return { ...json, ...cannotExpress(place, "a rule on a record's keys in OpenAPI 3.0") };
}

/** An array or a tuple. */
export function listSchema({ members }: Definition, fixed: number, place: Place): JsonSchema {
  const items = members.map((item, index) => exportMember(place, item, index));
  const [prefix, rest] = [items.slice(0, fixed), items[fixed]];
  const minItems =
    members
      .slice(0, fixed)
      .map((item) => isRequired(item, place))
      .lastIndexOf(true) + 1;
  const json = { type: "array", ...(minItems > 0 && { minItems }), ...(rest ? {} : { maxItems: fixed }) };
  if (!fixed) return { ...json, items: rest ?? {} };
  if (place._dialect._isOpenApi30) return { ...json, items: { anyOf: items } };
  return place._dialect._isModern
    ? { ...json, prefixItems: prefix, items: rest ?? false }
    : { ...json, items: prefix, additionalItems: rest ?? false };
}

/** A value or null. */
export function nullableSchema({ members }: Definition, place: Place): JsonSchema {
  const { _dialect: dialect } = place;
  const inner = exportMember(place, members[0]!);
  if (dialect._isOpenApi30 && inner.type && !inner.enum && !inner.allOf && !inner.not)
    return { ...inner, nullable: true };
  // Tools look for a default on the field itself, and not inside a choice.
  const { default: fallback, ...json } = inner;
  const choice = { anyOf: [json, dialect._isOpenApi30 ? enumOf([null], dialect) : { type: "null" }] };
  return fallback === undefined ? choice : annotate(choice, { default: fallback }, dialect);
}

/** A discriminated union. */
export function taggedSchema(
  { members }: Definition,
  { key, tags }: NodeOf<"discriminatedUnion">,
  place: Place,
): JsonSchema {
  const options = members.map((option) => exportMember(place, option));
  const { _optionByTag: optionByTag, _unseen: unseen } = tags();
  // Where several tags have defaults, each option lets the tag be absent but the union does not.
  const isLoose = ({ properties, required }: JsonSchema): boolean =>
    !!properties && !(required as string[] | undefined)?.includes(key);
  const tagRequired = !optionByTag.has(undefined) && options.some(isLoose) && { required: [key] };
  const entries = [...optionByTag].filter(([tag]) => tag !== undefined);
  const isExclusive = place._dialect._hasDiscriminator && !unseen.length && !options.some(isEmpty);
  if (!isExclusive) return { anyOf: options, ...tagRequired };
  // Without a mapping, tools take the tag for the name of a schema.
  const isMapped =
    entries.every(([tag]) => typeof tag === "string") &&
    options.every(({ $ref }, index) => $ref && entries.some(([, option]) => option === index));
  const mapping = Object.fromEntries(entries.map(([tag, index]) => [tag, options[index]!.$ref]));
  return { oneOf: options, ...tagRequired, ...(isMapped && { discriminator: { propertyName: key, mapping } }) };
}

/** An intersection. Objects are merged, named or not. */
export function intersectionSchema(def: Definition, place: Place): JsonSchema {
  const nodes = reachable([def]).map(({ node }) => node);
  const nearbyKeys = [...place._nearbyKeys, ...nodes.flatMap((node) => (node.kind === "object" ? node.keys : []))];
  const [left, right] = def.members.map((side) =>
    place._convert(side, { ...place, _nearbyKeys: nearbyKeys }, side.node.kind === "object"),
  ) as [JsonSchema, JsonSchema];
  // A result may have keys that no input has.
  if (place._isOutput && def.members.some(({ node: { kind } }) => kind === "transform" || kind === "pipe"))
    return intersect(allowingUnknownKeys(left), allowingUnknownKeys(right));
  // A schema that was written by hand cannot list the other side's fields.
  const isByHand = def.members.some(({ meta }) => meta?.jsonSchema);
  return !isByHand && (refusesField(left, right) || refusesField(right, left))
    ? { allOf: [left, right] }
    : intersect(left, right);
}

const allowingUnknownKeys = ({ additionalProperties, ...json }: JsonSchema): JsonSchema =>
  additionalProperties ? { ...json, additionalProperties } : json;

/** Whether a closed object lacks a field of the other schema, which merging the two would let in. */
const refusesField = ({ additionalProperties, properties = {} }: JsonSchema, other: JsonSchema): boolean =>
  additionalProperties === false &&
  Object.keys(other.properties ?? {}).some((key) => !Object.hasOwn(properties as JsonSchema, key));
