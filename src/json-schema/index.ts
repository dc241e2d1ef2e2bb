export { type ComponentOptions, toComponents, toJsonSchema } from "./convert.js";
export { withMeta } from "./meta.js";
export type { JsonSchema, JsonSchemaOptions } from "./options.js";
export { type JsonSchemaConverter, type WithJsonSchema, withJsonSchema } from "./standard.js";
