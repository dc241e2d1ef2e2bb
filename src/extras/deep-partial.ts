import { assert, cached } from "../base/values.js";
import { type AnySchema, defOf } from "../engine/definition.js";
import { assertKeepsRules } from "../engine/reshape.js";
import type { AnyRule } from "../engine/rules/rule.js";
import { assertRoot, mapChildren, nodeOf } from "../engine/structure.js";
import type { Brand, InferInput, InferSchema, ObjectSchema, Schema, Shape } from "../index.js";
import { makeOptional } from "../schemas/parts/object-reshape.js";

/** `T` with every field optional, at every depth. */
export type DeepPartial<T> = T extends
  string | number | bigint | boolean | Date | Blob | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Brand<never>
  ? T
  : T extends readonly unknown[]
    ? { [K in keyof T]: DeepPartial<T[K]> }
    : T extends object
      ? { [K in keyof T]?: DeepPartial<T[K]> | undefined }
      : T;

/** Like `partial()`, also for the objects inside. Transforms, pipes and discriminated unions stay whole. */
export function deepPartial<S extends Shape, Rest, RestInput = Rest>(
  object: ObjectSchema<S, Rest, RestInput>,
): ObjectSchema<
  { [K in keyof S]: Schema<DeepPartial<InferSchema<S[K]>> | undefined, DeepPartial<InferInput<S[K]>> | undefined> },
  Rest,
  RestInput
> {
  assertRoot(object, "deepPartial");
  assert(
    nodeOf(defOf(object)).kind === "object",
    "deepPartial takes a v.object(…), and no subclass that overrides read",
  );
  const done = new Map<AnySchema, AnySchema>();
  const visit = (schema: AnySchema): AnySchema => cached(done, schema, () => loosenDeeply(schema, visit));
  return visit(object) as never;
}

function loosenDeeply(schema: AnySchema, visit: (inner: AnySchema) => AnySchema): AnySchema {
  const def = defOf(schema);
  const node = nodeOf(def);
  switch (node.kind) {
    case "object":
      // The schema of `catchall` comes after the fields, and stays whole as its type does.
      return makeOptional(
        mapChildren(schema, (child, index) => (index < node.keys.length ? visit(child) : child)),
        [],
        "deepPartial",
      );
    case "array":
    case "tuple":
    case "record":
    case "union":
    case "lazy":
    case "optional":
    case "nullable":
    case "default":
    case "prefault":
    case "catch":
    case "required":
      if (node.kind !== "lazy" && def.node.children.every((child) => visit(child) === child)) return schema;
      assertKeepsRules(def.rules.every(ignoresFields), "deepPartial");
      return mapChildren(schema, visit);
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
    case "map":
    case "set":
    case "discriminatedUnion":
    case "intersection":
    case "transform":
    case "pipe":
    case "coerce":
    case "revive":
    case "json":
    case "subclass":
      return schema;
  }
}

/** Whether a rule is sure not to rely on any field being there. */
const ignoresFields = (rule: AnyRule): boolean =>
  rule.type === "test" && !(rule.code === "unique" && rule._operand !== undefined);
