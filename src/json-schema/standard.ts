import { clone } from "../core/definition.js";
import type { Schema } from "../core/schema.js";
import { toJsonSchema } from "./convert.js";
import type { JsonSchema, JsonSchemaOptions } from "./options.js";

/** One direction of Standard JSON Schema v1. */
export type JsonSchemaConverter = (options: {
  readonly target: string;
  /** The options of `toJsonSchema`. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/** What Standard JSON Schema v1 adds to a schema. */
export interface WithJsonSchema {
  readonly "~standard": {
    readonly jsonSchema: { readonly input: JsonSchemaConverter; readonly output: JsonSchemaConverter };
  };
}

/**
 * The schema with Standard JSON Schema v1 on `"~standard"`. By default it approximates, and so never throws.
 * Call it last: of the methods, only `describe` and `meta` keep it.
 */
export function withJsonSchema<S extends Schema<unknown>>(
  schema: S,
  options?: Pick<JsonSchemaOptions, "unrepresentable">,
): S & WithJsonSchema {
  const unrepresentable = options?.unrepresentable ?? "approximate";
  const converter =
    (io: "input" | "output"): JsonSchemaConverter =>
    ({ target, libraryOptions }) =>
      toJsonSchema(schema, { unrepresentable, ...libraryOptions, io, target: target as JsonSchemaOptions["target"] });
  const standard = { ...schema["~standard"], jsonSchema: { input: converter("input"), output: converter("output") } };
  const meta: Schema<unknown>["meta"] = (annotations) => withJsonSchema(schema.meta(annotations), options);
  // Not enumerable, so that no chained schema inherits them. Configurable, or a proxy could not wrap them.
  return Object.defineProperties(clone(schema), {
    "~standard": { value: standard, configurable: true },
    meta: { value: meta, configurable: true },
  }) as S & WithJsonSchema;
}
