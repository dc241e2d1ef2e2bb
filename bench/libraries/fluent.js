// What `vetlet` and `vetlet/mini` have in common.
import { TAGS } from "../inputs.js";
import { builder } from "../outline.js";

export const schemasOf = (v) => ({
  flat: () =>
    v({
      id: v.number(),
      score: v.number(),
      delta: v.number(),
      name: v.string(),
      bio: v.string(),
      active: v.boolean(),
      owner: v({ name: v.string(), age: v.number(), admin: v.boolean() }),
    }),
  signUp: () =>
    v({
      username: v.string().min(3).max(20),
      email: v.email(),
      password: v.string().min(8),
      age: v.number().int().min(13),
      website: v.string().optional(),
    }),
  order: () =>
    v({
      id: v.string(),
      status: v.enum(["open", "paid", "sent"]),
      customer: v({ name: v.string(), email: v.email() }),
      lines: v.array(v({ sku: v.string(), quantity: v.number().int().min(1), price: v.number().min(0) })),
    }),
  event: () =>
    v.discriminatedUnion(
      "kind",
      TAGS.map((tag) => v({ kind: v.literal(tag), target: v.string(), [tag]: v.number() })),
    ),
  refinedSignUp: () =>
    v({
      username: v
        .string()
        .min(3)
        .max(20)
        .transform((name) => name.toLowerCase()),
      email: v.email(),
      password: v.string().min(8),
      age: v.number().int().min(13),
      website: v.string().optional(),
    }).refine(({ username, password }) => username !== password),
});
export const buildWith = (v, lazy) =>
  builder({
    ...v,
    lazy,
    text: (min, max) => (min ? v.string().min(min) : v.string()).max(max),
    count: () => v.number().int().min(0),
    refine: (item, test) => item.refine(test),
    transform: (item, change) => item.transform(change),
    record: (item) => v.record(v.string(), item),
    nullable: (item) => item.nullable(),
    optional: (item) => item.optional(),
    union: (options, tag) => (tag ? v.discriminatedUnion(tag, options) : v.union(options)),
    object: (fields, isLoose) => (isLoose ? v(fields).loose() : v(fields)),
  });
export const parser = (schema) => (input) => schema.parse(input);
export const checker = (schema) => (input) => schema.check(input);
export const reporter = (schema) => (input) => schema.safeParse(input).issues.map((issue) => issue.message);
