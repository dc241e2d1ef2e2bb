import Ajv from "ajv";
import { builder } from "../outline.js";

const ajv = new Ajv({ discriminator: true, strict: false, inlineRefs: false });
const optionals = new WeakSet();
let names = 0;

/** A reference to a schema, so that Ajv makes one function for each object, as it does for a document's definitions. */
function named(schema, $id = `schema${names++}`) {
  ajv.addSchema(schema, $id);
  return { $ref: $id };
}

const pending = [];
const translate = builder({
  string: () => ({ type: "string" }),
  number: () => ({ type: "number" }),
  boolean: () => ({ type: "boolean" }),
  unknown: () => ({}),
  enum: (values) => ({ enum: values }),
  array: (items) => ({ type: "array", items }),
  record: (item) => ({ type: "object", additionalProperties: item }),
  nullable: (item) => (item.type ? { ...item, nullable: true } : { anyOf: [{ type: "null" }, item] }),
  optional(item) {
    const copy = { ...item };
    optionals.add(copy);
    return copy;
  },
  union: (options, tag) =>
    tag ? { type: "object", discriminator: { propertyName: tag }, oneOf: options } : { anyOf: options },
  object: (properties) =>
    named({
      type: "object",
      properties,
      required: Object.keys(properties).filter((key) => !optionals.has(properties[key])),
    }),
  lazy(resolve) {
    const $id = `schema${names++}`;
    pending.push(() => named(resolve(), $id));
    return { $ref: $id };
  },
});

export function build(outline) {
  const schema = translate(outline);
  while (pending.length) pending.pop()();
  return schema;
}
export function parser(schema) {
  const validate = ajv.compile(schema);
  return (input) => validate(input) && input;
}
/** It could strip unknown keys only by changing its input, so it gives each document back whole. */
export const keepsUnknownKeys = true;
