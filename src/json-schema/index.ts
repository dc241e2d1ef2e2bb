export { type JsonSchemaOptions, toJsonSchema } from "./convert.js";
export { type WithJsonSchema, withJsonSchema } from "./standard.js";
