import { derive } from "../core/definition.js";
import type { Schema } from "../core/schema.js";
import { type JsonSchemaOptions, toJsonSchema } from "./convert.js";
import type { JsonSchema } from "./keywords.js";

type Converter = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/** What Standard JSON Schema v1 adds to a schema. */
export interface WithJsonSchema {
  readonly "~standard": { readonly jsonSchema: { readonly input: Converter; readonly output: Converter } };
}

/** The schema with Standard JSON Schema v1 on `"~standard"`. Call it last: chaining gives a schema without. */
export function withJsonSchema<S extends Schema<unknown>>(
  schema: S,
  options?: Pick<JsonSchemaOptions, "unrepresentable">,
): S & WithJsonSchema {
  const converter =
    (io: "input" | "output"): Converter =>
    ({ target }) =>
      toJsonSchema(schema, { ...options, io, target: target as never });
  const jsonSchema = { input: converter("input"), output: converter("output") };
  // The definition is shared, so that a compiled schema stays compiled.
  const result = Object.assign(derive(schema, {}), { "~def": schema["~def"] });
  return Object.defineProperty(result, "~standard", { value: { ...schema["~standard"], jsonSchema } }) as never;
}
