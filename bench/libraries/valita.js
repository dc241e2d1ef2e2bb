import * as t from "@badrap/valita";
import { TAGS } from "../inputs.js";
import { builder } from "../outline.js";

// valita has no rules of its own, so they are written as its users write them: one `assert` a field.
const EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@[a-z\d]+(?:[.-][a-z\d]+)*\.[a-z]{2,}$/i;
const email = () => t.string().assert((text) => EMAIL.test(text), "Invalid email");
const integer = (min) => t.number().assert((value) => Number.isInteger(value) && value >= min, "Invalid count");
const text = (min, max = Infinity) => t.string().assert(({ length }) => length >= min && length <= max, "Wrong length");
const STRIP = { mode: "strip" };

export const schemas = {
  flat: () =>
    t.object({
      id: t.number(),
      score: t.number(),
      delta: t.number(),
      name: t.string(),
      bio: t.string(),
      active: t.boolean(),
      owner: t.object({ name: t.string(), age: t.number(), admin: t.boolean() }),
    }),
  signUp: () =>
    t.object({
      username: text(3, 20),
      email: email(),
      password: text(8),
      age: integer(13),
      website: t.string().optional(),
    }),
  order: () =>
    t.object({
      id: t.string(),
      status: t.union(t.literal("open"), t.literal("paid"), t.literal("sent")),
      customer: t.object({ name: t.string(), email: email() }),
      lines: t.array(
        t.object({
          sku: t.string(),
          quantity: integer(1),
          price: t.number().assert((price) => price >= 0, "Negative"),
        }),
      ),
    }),
  event: () => t.union(...TAGS.map((tag) => t.object({ kind: t.literal(tag), target: t.string(), [tag]: t.number() }))),
  refinedSignUp: () =>
    schemas
      .signUp()
      .extend({ username: text(3, 20).map((name) => name.toLowerCase()) })
      .assert(({ username, password }) => username !== password),
};
export const build = builder({
  ...t,
  text,
  count: () => integer(0),
  refine: (item, test) => item.assert(test),
  transform: (item, change) => item.map(change),
  enum: (values) => t.union(...values.map((value) => (value === null ? t.null() : t.literal(value)))),
  nullable: (item) => item.nullable(),
  optional: (item) => item.optional(),
  union: (options) => t.union(...options),
  object: (fields, isLoose) => (isLoose ? t.object(fields).rest(t.unknown()) : t.object(fields)),
});
export const parser = (schema) => (input) => schema.parse(input, STRIP);
// It has no Standard Schema, so this is the least that an adapter would do.
export const validator = (schema) => (input) => {
  const result = schema.try(input, STRIP);
  return result.ok ? result : { issues: result.issues };
};
export const checker = (schema) => (input) => schema.try(input, STRIP).ok;
// Its issues carry a message only where the rule gave one.
export const reporter = (schema) => (input) =>
  schema.try(input, STRIP).issues.map((issue) => issue.message ?? issue.code);
