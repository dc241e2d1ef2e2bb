// One small schema in each library, measured as `npm run size` measures vetlet.
import { fileURLToPath } from "node:url";
import { gzipSize } from "../scripts/bundle.mjs";
import { table } from "./report.js";

const consumers = {
  valibot:
    'import * as s from "valibot"; console.log(s.parse(s.object({ username: s.pipe(s.string(), s.minLength(3)), age: s.pipe(s.number(), s.integer()), contact: s.pipe(s.string(), s.email()) }), globalThis.data));',
  "valibot, the form with every type": `import * as s from "valibot"; console.log(s.safeParse(s.object({
    name: s.pipe(s.string(), s.minLength(2), s.maxLength(50), s.regex(/^[a-z]+$/)), contact: s.pipe(s.string(), s.email()),
    age: s.pipe(s.number(), s.integer(), s.minValue(13), s.maxValue(120)), news: s.boolean(), plan: s.nullable(s.picklist(["free", "pro"])),
    tags: s.optional(s.pipe(s.array(s.string()), s.minLength(1), s.maxLength(5))), code: s.custom(Boolean) }), globalThis.data));`,
  valita:
    'import * as s from "@badrap/valita"; console.log(s.object({ username: s.string().assert((x) => x.length >= 3), age: s.number().assert(Number.isInteger), contact: s.string().assert((x) => /^\\S+@\\S+$/.test(x)) }).parse(globalThis.data));',
  "zod/mini":
    'import * as s from "zod/mini"; console.log(s.object({ username: s.string().check(s.minLength(3)), age: s.int(), contact: s.email() }).parse(globalThis.data));',
  zod: 'import * as s from "zod"; console.log(s.object({ username: s.string().min(3), age: s.int(), contact: s.email() }).parse(globalThis.data));',
};
const here = fileURLToPath(new URL(".", import.meta.url));
table(
  "Size of the peers",
  ["Library", "gzip bytes"],
  Object.entries(consumers).map(([name, source]) => [name, gzipSize(source, here).toLocaleString("en")]),
);
