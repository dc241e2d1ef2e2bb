import { v } from "../../dist/index.mjs";
import { builder } from "../outline.js";
import { schemasOf } from "./fluent.js";

export { checker, parser, reporter } from "./fluent.js";
export const schemas = schemasOf(v);
export const build = builder({
  ...v,
  record: (item) => v.record(v.string(), item),
  nullable: (item) => item.nullable(),
  optional: (item) => item.optional(),
  union: (options, tag) => (tag ? v.discriminatedUnion(tag, options) : v.union(options)),
  object: (fields, isLoose) => (isLoose ? v(fields).loose() : v(fields)),
});
