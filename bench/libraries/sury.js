import * as S from "sury";
import { TAGS } from "../inputs.js";
import { builder } from "../outline.js";

export const schemas = {
  flat: () =>
    S.schema({
      id: S.number,
      score: S.number,
      delta: S.number,
      name: S.string,
      bio: S.string,
      active: S.boolean,
      owner: { name: S.string, age: S.number, admin: S.boolean },
    }),
  signUp: () =>
    S.schema({
      username: S.string.with(S.minLength, 3).with(S.maxLength, 20),
      email: S.email,
      password: S.string.with(S.minLength, 8),
      age: S.integer.with(S.gte, 13),
      website: S.optional(S.string),
    }),
  order: () =>
    S.schema({
      id: S.string,
      status: S.union(["open", "paid", "sent"]),
      customer: { name: S.string, email: S.email },
      lines: S.array(S.schema({ sku: S.string, quantity: S.integer.with(S.gte, 1), price: S.number.with(S.gte, 0) })),
    }),
  event: () => S.union(TAGS.map((tag) => S.schema({ kind: tag, target: S.string, [tag]: S.number }))),
};
export const build = builder({
  string: () => S.string,
  number: () => S.number,
  boolean: () => S.boolean,
  unknown: () => S.unknown,
  enum: (values) => S.union(values),
  array: S.array,
  record: S.record,
  nullable: (item) => S.union([item, null]),
  optional: S.optional,
  union: (options) => S.union(options),
  object: (fields) => S.schema(fields),
  lazy: (resolve) => S.recursive("tree", resolve),
});
export function parser(schema) {
  const parse = S.parseOrThrow(schema);
  return (input) => parse(input);
}
export function checker(schema) {
  const is = S.isInput(schema);
  return (input) => is(input);
}
export function reporter(schema) {
  const parse = S.parseAsResult(schema);
  return (input) => [parse(input).error.message];
}
/** It stops at the first issue, and has no object that keeps unknown keys. */
export const lessWork = ["order, three faults", "45 optional fields, loose"];
