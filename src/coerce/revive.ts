import { DecodingFault } from "../base/faults.js";
import { cached, isObject } from "../base/values.js";
import { type AnySchema, type Definition, defOf, derive } from "../engine/definition.js";
import type { Node, Reader } from "../engine/nodes.js";
import { assertSchema, mapChildren, nodeOf, reachable } from "../engine/structure.js";
import { visit } from "../engine/visit.js";
import { type Convert, converter, Detour } from "./converter.js";
import { itemsWithIndex } from "./items.js";
import { noSuchDay, toBigInt, toDate, toNumber } from "./text.js";

const readRevived: Reader = (input, ctx, { node }) => visit(ctx, defOf(revived(node.children[0]!)), input);

/** The node of `revive`, for either entry. */
export function reviveNode(schema: unknown): Node {
  assertSchema(schema);
  return { kind: "revive", children: [schema], _read: readRevived };
}

const roots = /* @__PURE__ */ new WeakMap<AnySchema, AnySchema>();
const copies = /* @__PURE__ */ new WeakMap<AnySchema, AnySchema>();

/** The schema with its converters, or the schema itself if it needs none. This resolves each `lazy` in it. */
export const revived = (schema: AnySchema): AnySchema =>
  cached(roots, schema, () => (reachable([defOf(schema)]).some(converterFor) ? rebuild(schema) : schema));

/** The value of a form's JSON part, to be read by `schema` as a JSON body is. */
export const asJson = (value: unknown, schema: AnySchema): Detour | DecodingFault =>
  value instanceof DecodingFault ? value : new Detour(value, { schema: revived(schema) });

const fromText =
  (read: (text: string) => unknown): Convert =>
  (input) =>
    typeof input === "string" ? (read(input) ?? input) : input;

function toSet(input: unknown): unknown {
  if (!Array.isArray(input)) return input;
  const firstPlaces = new Map<unknown, number>();
  for (const [index, item] of itemsWithIndex(input)) if (!firstPlaces.has(item)) firstPlaces.set(item, +index);
  return new Detour(new Set(firstPlaces.keys()), { sentAs: [...firstPlaces.values()] });
}

/** What converts JSON for this very schema, if anything has to. */
function converterFor(def: Definition): Convert | undefined {
  const node = nodeOf(def);
  if (node.kind === "date") return fromText((text) => toDate(text) ?? noSuchDay(text));
  if (node.kind === "bigint") return fromText(toBigInt);
  if (node.kind === "set") return toSet;
  if (node.kind === "map") return (input) => (isObject(input) ? new Map(Object.entries(input)) : input);
  if (node.kind !== "enum" || !node.values.some((value) => typeof value === "bigint")) return undefined;
  return fromText((text) => (node.values.includes(text) ? text : toBigInt(text)));
}

const rebuild = (schema: AnySchema): AnySchema =>
  cached(copies, schema, () => {
    const convert = converterFor(defOf(schema));
    const inner = withRevivedChildren(schema);
    return convert ? converter(inner, convert) : inner;
  });

function withRevivedChildren(schema: AnySchema): AnySchema {
  const node = nodeOf(defOf(schema));
  const isSame = (): boolean => node.children.every((child) => rebuild(child) === child);
  switch (node.kind) {
    case "union": {
      // Every option gets the value as it is before any gets it converted.
      const changed = node.children.filter((option) => rebuild(option) !== option).map(rebuild);
      return changed.length ? derive(schema, { node: { ...node, children: [...node.children, ...changed] } }) : schema;
    }
    case "map": {
      // The keys of a JSON object are text, even where they stand for numbers.
      const [key, value] = node.children;
      const keys = defOf(key).node.kind === "number" ? converter(key, fromText(toNumber)) : rebuild(key);
      return mapChildren(schema, (_, index) => (index ? rebuild(value) : keys));
    }
    case "pipe":
      return mapChildren(schema, (child, index) => (index ? child : rebuild(child)));
    case "lazy":
      return mapChildren(schema, rebuild);
    case "object":
    case "array":
    case "tuple":
    case "record":
    case "set":
    case "discriminatedUnion":
    case "intersection":
    case "optional":
    case "nullable":
    case "required":
    case "default":
    case "prefault":
    case "catch":
    case "transform":
      return isSame() ? schema : mapChildren(schema, rebuild);
    case "string":
    case "number":
    case "boolean":
    case "unknown":
    case "date":
    case "bigint":
    case "file":
    case "never":
    case "enum":
    case "custom":
    case "standard":
    case "coerce":
    case "revive":
    case "json":
    case "subclass":
      return schema;
  }
}
