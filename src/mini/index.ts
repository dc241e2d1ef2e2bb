export type { Infer, InferSchema, SchemaDefinition } from "../core/inference.js";
export { INVALID, type Invalid, type Issue } from "../core/issues.js";
export type { Email } from "../core/text.js";
export { ArraySchema, ObjectSchema } from "./containers.js";
export { ValidationError } from "./error.js";
export type { Context } from "./parse.js";
export { BooleanSchema, CustomSchema, EmailSchema, EnumSchema, NumberSchema, StringSchema } from "./scalars.js";
export { Schema, validate } from "./schema.js";
export { v, type V } from "./v.js";
