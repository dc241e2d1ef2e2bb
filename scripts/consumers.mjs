// The programs whose bundles are weighed. Each parses `globalThis.data` with `schema`, and has an input that it accepts.

/** In the words of both entries. */
export const SCHEMAS = {
  readme: {
    source: "v.object({ username: v.string().min(3), age: v.number().int(), contact: v.email() })",
    input: { username: "ada", age: 36, contact: "ada@example.com" },
  },
  form: {
    source: `v.object({ name: v.string().min(2).max(50).regex(/^[a-z]+$/), contact: v.email(), age: v.number().int().min(13).max(120),
      news: v.boolean(), plan: v.enum(["free", "pro"]).nullable(), tags: v.array(v.string()).min(1).max(5).optional(), code: v.custom(Boolean) })`,
    input: { name: "ada", contact: "ada@example.com", age: 36, news: true, plan: null, code: 1 },
  },
  page: {
    source: `v.object({ name: v.string().trim().min(2).max(50), contact: v.email().toLowerCase(), age: v.number().int().positive().optional(),
      plan: v.enum(["free", "pro"]).default("free"), terms: v.literal(true), tags: v.array(v.string().regex(/^\\w+$/)).nullable(),
      id: v.union([v.string(), v.number()]).transform(String), labels: v.record(v.string(), v.boolean()) }).refine((form) => form.name !== "root")`,
    input: { name: "ada", contact: "ada@example.com", terms: true, tags: null, id: 1, labels: {} },
  },
  everything: {
    source: `v.object({ a: v.string().trim().toLowerCase().toUpperCase().min(1).max(9).length(1).regex(/A/), b: v.email().nullish(),
      c: v.number().int().positive().min(1).max(9).catch(1), d: v.boolean().default(true), e: v.enum(["e"]).optional(), f: v.date().nullable(),
      g: v.array(v.unknown()).min(0).max(9), h: v.record(v.string(), v.custom(Boolean)), i: v.union([v.literal(1), v.string()]).transform(String).pipe(v.string()),
      j: v.discriminatedUnion("k", [v.object({ k: v.literal(1) }).strict(), v.object({ k: v.literal(2) }).loose()]),
      k: v.object({ x: v.string(), y: v.string() }).pick("x").omit("x").extend({ z: v.string() }).partial().describe("K").brand() })
      .refine(Boolean).superRefine(() => {})`,
    input: { a: "a", f: null, g: [], h: {}, i: 1, j: { k: 1 }, k: {} },
  },
};

/** A program for one of `SCHEMAS`, with `v` imported as a namespace or by name. */
export const program = (name, entry, imported = "* as v") =>
  `import ${imported} from "${entry}"; const schema = ${SCHEMAS[name].source}; console.log(schema.parse(globalThis.data));`;

/** Lines to add to a program, which use some names of an add-on. */
export const using = (entry, names, use = names) => `import { ${names} } from "vetlet/${entry}"; console.log(${use});`;

const TREE_INPUT = '{ ...data, size: "1", open: "true", since: "2030-01-31", children: [] }';

/** One program in the words of two libraries: a schema, `lazy`, three coerced fields and JSON Schema. */
export const TREE = {
  mini: `import * as v from "vetlet/mini"; import * as coerce from "vetlet/mini/coerce"; import { toJsonSchema } from "vetlet/json-schema";
    const schema = v.object({ username: v.string().min(3), age: v.number().int(), contact: v.email(),
      size: coerce.number(), open: coerce.boolean(), since: coerce.date(), children: v.array(v.lazy(() => schema)) });
    console.log(schema.parse(${TREE_INPUT}), toJsonSchema(schema, { unrepresentable: "ignore" }));`,
  zod: `import * as z from "zod/mini";
    const schema = z.object({ username: z.string().check(z.minLength(3)), age: z.int(), contact: z.email(),
      size: z.coerce.number(), open: z.coerce.boolean(), since: z.coerce.date(), children: z.array(z.lazy(() => schema)) });
    console.log(schema.parse(${TREE_INPUT}), z.toJSONSchema(schema, { unrepresentable: "any" }));`,
};
