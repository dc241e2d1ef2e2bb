import * as b from "valibot";
import { TAGS } from "../inputs.js";
import { builder } from "../outline.js";

const email = () => b.pipe(b.string(), b.email());
const integer = (min) => b.pipe(b.number(), b.integer(), b.minValue(min));

export const schemas = {
  flat: () =>
    b.object({
      id: b.number(),
      score: b.number(),
      delta: b.number(),
      name: b.string(),
      bio: b.string(),
      active: b.boolean(),
      owner: b.object({ name: b.string(), age: b.number(), admin: b.boolean() }),
    }),
  signUp: () =>
    b.object({
      username: b.pipe(b.string(), b.minLength(3), b.maxLength(20)),
      email: email(),
      password: b.pipe(b.string(), b.minLength(8)),
      age: integer(13),
      website: b.optional(b.string()),
    }),
  order: () =>
    b.object({
      id: b.string(),
      status: b.picklist(["open", "paid", "sent"]),
      customer: b.object({ name: b.string(), email: email() }),
      lines: b.array(b.object({ sku: b.string(), quantity: integer(1), price: b.pipe(b.number(), b.minValue(0)) })),
    }),
  event: () =>
    b.variant(
      "kind",
      TAGS.map((tag) => b.object({ kind: b.literal(tag), target: b.string(), [tag]: b.number() })),
    ),
  refinedSignUp() {
    const { entries } = schemas.signUp();
    const username = b.pipe(
      b.string(),
      b.minLength(3),
      b.maxLength(20),
      b.transform((name) => name.toLowerCase()),
    );
    return b.pipe(
      b.object({ ...entries, username }),
      b.check((user) => user.username !== user.password),
    );
  },
};
export const build = builder({
  ...b,
  text: (min, max) => b.pipe(b.string(), ...(min ? [b.minLength(min)] : []), b.maxLength(max)),
  count: () => integer(0),
  refine: (item, test) => b.pipe(item, b.check(test)),
  transform: (item, change) => b.pipe(item, b.transform(change)),
  enum: b.picklist,
  lazy: (resolve) => b.lazy(() => resolve()),
  record: (item) => b.record(b.string(), item),
  union: (options, tag) => (tag ? b.variant(tag, options) : b.union(options)),
  object: (fields, isLoose) => (isLoose ? b.looseObject(fields) : b.object(fields)),
});
export { validator } from "./standard.js";
export const parser = (schema) => (input) => b.parse(schema, input);
export const checker = (schema) => (input) => b.is(schema, input);
export const reporter = (schema) => (input) => b.safeParse(schema, input).issues.map((issue) => issue.message);
