// The consumers of `npm run size`, beside the same schemas in other libraries.
import { fileURLToPath } from "node:url";
import { gzipSize, runBundle } from "../scripts/bundle.mjs";
import { program, SCHEMAS } from "../scripts/consumers.mjs";
import { table } from "./report.js";

const valibot = {
  readme:
    "s.object({ username: s.pipe(s.string(), s.minLength(3)), age: s.pipe(s.number(), s.integer()), contact: s.pipe(s.string(), s.email()) })",
  form: `s.object({ name: s.pipe(s.string(), s.minLength(2), s.maxLength(50), s.regex(/^[a-z]+$/)), contact: s.pipe(s.string(), s.email()),
    age: s.pipe(s.number(), s.integer(), s.minValue(13), s.maxValue(120)), news: s.boolean(), plan: s.nullable(s.picklist(["free", "pro"])),
    tags: s.optional(s.pipe(s.array(s.string()), s.minLength(1), s.maxLength(5))), code: s.custom(Boolean) })`,
  page: `s.pipe(s.object({ name: s.pipe(s.string(), s.trim(), s.minLength(2), s.maxLength(50)), contact: s.pipe(s.string(), s.toLowerCase(), s.email()),
    age: s.optional(s.pipe(s.number(), s.integer(), s.gtValue(0))), plan: s.optional(s.picklist(["free", "pro"]), "free"), terms: s.literal(true),
    tags: s.nullable(s.array(s.pipe(s.string(), s.regex(/^\\w+$/)))), id: s.pipe(s.union([s.string(), s.number()]), s.transform(String)),
    labels: s.record(s.string(), s.boolean()) }), s.check((form) => form.name !== "root"))`,
  everything: `s.pipe(s.object({ a: s.pipe(s.string(), s.trim(), s.toLowerCase(), s.toUpperCase(), s.minLength(1), s.maxLength(9), s.length(1), s.regex(/A/)),
    b: s.nullish(s.pipe(s.string(), s.email())), c: s.fallback(s.pipe(s.number(), s.integer(), s.gtValue(0), s.minValue(1), s.maxValue(9)), 1),
    d: s.optional(s.boolean(), true), e: s.optional(s.picklist(["e"])), f: s.nullable(s.date()), g: s.pipe(s.array(s.unknown()), s.minLength(0), s.maxLength(9)),
    h: s.record(s.string(), s.custom(Boolean)), i: s.pipe(s.union([s.literal(1), s.string()]), s.transform(String), s.string()),
    j: s.variant("k", [s.strictObject({ k: s.literal(1) }), s.looseObject({ k: s.literal(2) })]),
    k: s.pipe(s.partial(s.object({ ...s.omit(s.pick(s.object({ x: s.string(), y: s.string() }), ["x"]), ["x"]).entries, z: s.string() })), s.description("K"), s.brand("K")) }),
    s.check(Boolean), s.rawCheck(() => {}))`,
};

const zodMini = {
  readme: "s.object({ username: s.string().check(s.minLength(3)), age: s.int(), contact: s.email() })",
  form: `s.object({ name: s.string().check(s.minLength(2), s.maxLength(50), s.regex(/^[a-z]+$/)), contact: s.email(), age: s.int().check(s.gte(13), s.lte(120)),
    news: s.boolean(), plan: s.nullable(s.enum(["free", "pro"])), tags: s.optional(s.array(s.string()).check(s.minLength(1), s.maxLength(5))), code: s.custom(Boolean) })`,
  page: `s.object({ name: s.string().check(s.trim(), s.minLength(2), s.maxLength(50)), contact: s.email().check(s.toLowerCase()), age: s.optional(s.int().check(s.positive())),
    plan: s._default(s.enum(["free", "pro"]), "free"), terms: s.literal(true), tags: s.nullable(s.array(s.string().check(s.regex(/^\\w+$/)))),
    id: s.pipe(s.union([s.string(), s.number()]), s.transform(String)), labels: s.record(s.string(), s.boolean()) }).check(s.refine((form) => form.name !== "root"))`,
  everything: `s.object({ a: s.string().check(s.trim(), s.toLowerCase(), s.toUpperCase(), s.minLength(1), s.maxLength(9), s.length(1), s.regex(/A/)), b: s.nullish(s.email()),
    c: s.catch(s.int().check(s.positive(), s.gte(1), s.lte(9)), 1), d: s._default(s.boolean(), true), e: s.optional(s.enum(["e"])), f: s.nullable(s.date()),
    g: s.array(s.unknown()).check(s.minLength(0), s.maxLength(9)), h: s.record(s.string(), s.custom(Boolean)),
    i: s.pipe(s.pipe(s.union([s.literal(1), s.string()]), s.transform(String)), s.string()),
    j: s.discriminatedUnion("k", [s.strictObject({ k: s.literal(1) }), s.looseObject({ k: s.literal(2) })]),
    k: s.partial(s.extend(s.omit(s.pick(s.object({ x: s.string(), y: s.string() }), { x: true }), { x: true }), { z: s.string() })).check(s.describe("K")).brand() })
    .check(s.refine(Boolean), s.superRefine(() => {}))`,
};

const peer = (entry, schema) => `import * as s from "${entry}"; console.log(s.parse(${schema}, globalThis.data));`;
const here = fileURLToPath(new URL(".", import.meta.url));

function weigh(source, name, resolveDir) {
  runBundle(source, SCHEMAS[name].input, resolveDir);
  return gzipSize(source, resolveDir).toLocaleString("en");
}

table(
  "Size beside the peers (gzip bytes)",
  ["Consumer", "vetlet/mini", "valibot", "zod/mini", "zod"],
  Object.keys(SCHEMAS).map((name) => [
    name,
    weigh(program(name, "vetlet/mini"), name, `${here}..`),
    weigh(peer("valibot", valibot[name]), name, here),
    weigh(peer("zod/mini", zodMini[name]), name, here),
    // zod has our words for all but the last schema.
    name === "everything" ? "" : weigh(program(name, "zod"), name, here),
  ]),
);
