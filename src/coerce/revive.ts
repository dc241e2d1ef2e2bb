import type { MiniSchema } from "../base/inference.js";
import { cached, isObject } from "../base/values.js";
import { toRoot, withMembersOpen } from "../bridge/members.js";
import { type Definition, defOf, derive, mapChildren, nodeOf } from "../core/definition.js";
import type { AnySchema } from "../core/nodes.js";
import { reachable } from "../core/reachable.js";
import { type Schema, wrap } from "../core/schema.js";
import { visit } from "../core/reading/run.js";
import { type Convert, converter, Detour } from "./converter.js";
import { indexed } from "./items.js";
import { noSuchDay, toBigInt, toDate, toNumber } from "./text.js";

/**
 * A schema for parsed JSON. It converts only what JSON cannot carry: ISO text to a date, digits to a bigint,
 * an array to a set and an object to a map. A value that `schema` takes as it is stays as it is.
 */
export function revive<T>(schema: Schema<T, unknown> | MiniSchema<T>): Schema<T, unknown> {
  return wrap(
    { kind: "revive", children: [toRoot(schema)] },
    { read: (input, ctx) => visit(ctx, defOf(revived(ctx.def.children[0]!)), input) },
  );
}

const roots = /* @__PURE__ */ new WeakMap<AnySchema, AnySchema>();
const copies = /* @__PURE__ */ new WeakMap<AnySchema, AnySchema>();

/** The schema with its converters, or the schema itself if it needs none. This resolves each `lazy` in it. */
export const revived = (schema: AnySchema): AnySchema =>
  cached(roots, schema, () => {
    const open = withMembersOpen(schema);
    return reachable([defOf(open)]).some(converterFor) ? rebuild(open) : open;
  });

const fromText =
  (read: (text: string) => unknown): Convert =>
  (input) =>
    typeof input === "string" ? (read(input) ?? input) : input;

function toSet(input: unknown): unknown {
  if (!Array.isArray(input)) return input;
  const firstPlaces = new Map<unknown, number>();
  for (const [index, item] of indexed(input)) if (!firstPlaces.has(item)) firstPlaces.set(item, +index);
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
      const keys = defOf(key).kind === "number" ? converter(key, fromText(toNumber)) : rebuild(key);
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
