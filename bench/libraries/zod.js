import * as z from "zod";
import { TAGS } from "../inputs.js";
import { builder } from "../outline.js";

export const schemas = {
  flat: () =>
    z.object({
      id: z.number(),
      score: z.number(),
      delta: z.number(),
      name: z.string(),
      bio: z.string(),
      active: z.boolean(),
      owner: z.object({ name: z.string(), age: z.number(), admin: z.boolean() }),
    }),
  signUp: () =>
    z.object({
      username: z.string().min(3).max(20),
      email: z.email(),
      password: z.string().min(8),
      age: z.int().min(13),
      website: z.string().optional(),
    }),
  order: () =>
    z.object({
      id: z.string(),
      status: z.enum(["open", "paid", "sent"]),
      customer: z.object({ name: z.string(), email: z.email() }),
      lines: z.array(z.object({ sku: z.string(), quantity: z.int().min(1), price: z.number().min(0) })),
    }),
  event: () =>
    z.discriminatedUnion(
      "kind",
      TAGS.map((tag) => z.object({ kind: z.literal(tag), target: z.string(), [tag]: z.number() })),
    ),
  refinedSignUp: () =>
    schemas
      .signUp()
      .extend({
        username: z
          .string()
          .min(3)
          .max(20)
          .transform((name) => name.toLowerCase()),
      })
      .refine(({ username, password }) => username !== password),
};
export const build = builder({
  ...z,
  text: (min, max) => (min ? z.string().min(min) : z.string()).max(max),
  count: () => z.int().min(0),
  refine: (item, test) => item.refine(test),
  transform: (item, change) => item.transform(change),
  enum: z.literal,
  unknown: z.any,
  record: (item) => z.record(z.string(), item),
  union: (options, tag) => (tag ? z.discriminatedUnion(tag, options) : z.union(options)),
  object: (fields, isLoose) => (isLoose ? z.looseObject(fields) : z.object(fields)),
});
export { validator } from "./standard.js";
export const parser = (schema) => (input) => schema.parse(input);
export const checker = (schema) => (input) => z.validate(schema, input);
export const reporter = (schema) => (input) => schema.safeParse(input).error.issues.map((issue) => issue.message);
