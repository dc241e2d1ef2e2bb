import { assert } from "../base/values.js";

/** A JSON Schema, or part of one. */
export type JsonSchema = Record<string, unknown>;

/** What `toJsonSchema` writes. */
export interface JsonSchemaOptions {
  /** The dialect. `draft-2020-12` by default. */
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | "openapi-3.1" | undefined;
  /** Whether to describe what parsing accepts, the default, or what it gives. */
  readonly io?: "input" | "output" | undefined;
  /**
   * What cannot be expressed is a `TypeError` with `throw`, the default, and is left unchecked with `ignore`.
   * `approximate` says all that can be said of the value that a client should send.
   */
  readonly unrepresentable?: "throw" | "ignore" | "approximate" | undefined;
}

/** What a target can say, and how. */
export interface Dialect {
  readonly $schema?: string;
  /** Whether it has `$defs` and `prefixItems`, and heeds keywords beside a `$ref`. */
  readonly _isModern?: true;
  /** OpenAPI 3.0 has no null type, tuples, `propertyNames` or `$id`, and its exclusive bounds are flags. */
  readonly _isOpenApi30?: true;
  readonly _hasFiles?: true;
  readonly _hasDiscriminator?: boolean;
}

const DIALECTS: Record<NonNullable<JsonSchemaOptions["target"]>, Dialect> = {
  "draft-2020-12": { $schema: "https://json-schema.org/draft/2020-12/schema", _isModern: true },
  "draft-07": { $schema: "http://json-schema.org/draft-07/schema#" },
  "openapi-3.0": { _isOpenApi30: true, _hasFiles: true },
  "openapi-3.1": { _isModern: true, _hasFiles: true, _hasDiscriminator: true },
};

/** The dialect of a target. */
export function dialectOf(target: NonNullable<JsonSchemaOptions["target"]>): Dialect {
  assert(Object.hasOwn(DIALECTS, target), `Unknown target ${target}: use one of ${Object.keys(DIALECTS).join(", ")}`);
  return DIALECTS[target];
}
