export { type ComponentOptions, toComponents, toJsonSchema } from "./convert.js";
export type { JsonSchema, JsonSchemaOptions } from "./options.js";
export { type WithJsonSchema, withJsonSchema } from "./standard.js";
