import { assert } from "../base/values.js";
import { defOf } from "../engine/definition.js";
import { assertRoot } from "../engine/structure.js";
import type { InferInput, InferSchema, ObjectSchema, SchemaLike, Shape } from "../index.js";
import { toSchema } from "../schemas/object.js";
import { withUnknownKeys } from "../schemas/parts/object-reshape.js";

/** The object, keeping each unknown key and parsing its value with `rest`. */
export function catchall<S extends Shape, Rest extends SchemaLike>(
  object: ObjectSchema<S, unknown, unknown>,
  rest: Rest,
): ObjectSchema<S, { [key: string]: InferSchema<Rest> }, { [key: string]: InferInput<Rest> }> {
  assertRoot(object, "catchall");
  assert(
    defOf(object).node.kind === "object",
    "catchall takes a v.object(…) first: call it before optional, transform and the like",
  );
  return withUnknownKeys(object, "catchall", toSchema(rest));
}
