import type { MiniSchema } from "../base/inference.js";
import { cached } from "../base/values.js";
import { revived } from "../coerce/revive.js";
import { type Schema, toRoot } from "../core/schema.js";
import { clone, type Definition, defOf } from "../engine/definition.js";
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

/** The same schema written with the root entry, with Standard JSON Schema v1. */
export function withJsonSchema<T, Input>(
  schema: MiniSchema<T, Input>,
  options?: Pick<JsonSchemaOptions, "unrepresentable">,
): Schema<T, Input> & WithJsonSchema;
/**
 * The schema with Standard JSON Schema v1 on `"~standard"`, whose `validate` then also takes the JSON that it describes
 * for dates, bigints, sets and maps. By default it approximates, and so never throws. Methods that keep the class keep it.
 */
export function withJsonSchema<S extends Schema<unknown>>(
  schema: S,
  options?: Pick<JsonSchemaOptions, "unrepresentable">,
): S & WithJsonSchema;
export function withJsonSchema(given: unknown, options?: Pick<JsonSchemaOptions, "unrepresentable">): unknown {
  const schema = toRoot(given);
  const unrepresentable = options?.unrepresentable ?? "approximate";
  const base: Schema<unknown> = Object.getPrototypeOf(schema);
  const made = new WeakMap<Definition, unknown>();

  function standardFor(self: Schema<unknown>): unknown {
    const own = Reflect.get(base, "~standard", self);
    const converter =
      (io: "input" | "output"): JsonSchemaConverter =>
      ({ target, libraryOptions }) =>
        toJsonSchema(self, { unrepresentable, ...libraryOptions, io, target: target as JsonSchemaOptions["target"] });
    // Reviving resolves each `lazy`, so it waits for the first input.
    const validate: typeof own.validate = (input, callOptions) => {
      const target = revived(self);
      return (defOf(target) === defOf(self) ? own : Reflect.get(base, "~standard", target)).validate(
        input,
        callOptions,
      );
    };
    return { ...own, validate, jsonSchema: { input: converter("input"), output: converter("output") } };
  }

  // On a prototype of its own, which chaining hands on as it does the class.
  const prototype = Object.create(base, {
    "~standard": {
      get(this: Schema<unknown>) {
        return cached(made, defOf(this), () => standardFor(this));
      },
    },
  });
  return Object.setPrototypeOf(clone(schema), prototype);
}
