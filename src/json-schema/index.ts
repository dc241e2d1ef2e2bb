export { type JsonSchemaOptions, toJsonSchema } from "./convert.js";
export type { JsonSchema } from "./keywords.js";
export { type WithJsonSchema, withJsonSchema } from "./standard.js";
