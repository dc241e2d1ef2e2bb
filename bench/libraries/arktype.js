import { type } from "arktype";
import { TAGS } from "../inputs.js";

export const schemas = {
  flat: () =>
    type({
      id: "number",
      score: "number",
      delta: "number",
      name: "string",
      bio: "string",
      active: "boolean",
      owner: { name: "string", age: "number", admin: "boolean" },
    }),
  signUp: () =>
    type({
      username: "3 <= string <= 20",
      email: "string.email",
      password: "string >= 8",
      age: "number.integer >= 13",
      "website?": "string",
    }),
  order: () =>
    type({
      id: "string",
      status: "'open' | 'paid' | 'sent'",
      customer: { name: "string", email: "string.email" },
      lines: type({ sku: "string", quantity: "number.integer >= 1", price: "number >= 0" }).array(),
    }),
  event: () => type.or(...TAGS.map((tag) => type({ kind: `'${tag}'`, target: "string", [tag]: "number" }))),
};
export function parser(schema) {
  const parse = schema.onDeepUndeclaredKey("delete");
  return (input) => parse(input);
}
export const checker = (schema) => (input) => schema.allows(input);
export function reporter(schema) {
  const parse = schema.onDeepUndeclaredKey("delete");
  return (input) => parse(input).issues.map((issue) => issue.message);
}
