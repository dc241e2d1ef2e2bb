// One small schema in each library, measured as `npm run size` measures vetlet.
import { fileURLToPath } from "node:url";
import { gzipSize } from "../scripts/bundle.mjs";
import { table } from "./report.js";

const consumers = {
  valibot:
    'import * as s from "valibot"; console.log(s.parse(s.object({ username: s.pipe(s.string(), s.minLength(3)), age: s.number(), contact: s.pipe(s.string(), s.email()) }), globalThis.data));',
  valita:
    'import * as s from "@badrap/valita"; console.log(s.object({ username: s.string().assert((x) => x.length >= 3), age: s.number(), contact: s.string().assert((x) => /^\\S+@\\S+$/.test(x)) }).parse(globalThis.data));',
  "zod/mini":
    'import * as s from "zod/mini"; console.log(s.object({ username: s.string().check(s.minLength(3)), age: s.number(), contact: s.email() }).parse(globalThis.data));',
  zod: 'import * as s from "zod"; console.log(s.object({ username: s.string().min(3), age: s.number(), contact: s.email() }).parse(globalThis.data));',
};
const here = fileURLToPath(new URL(".", import.meta.url));
table(
  "Size of the peers",
  ["Library", "gzip bytes"],
  Object.entries(consumers).map(([name, source]) => [name, gzipSize(source, here).toLocaleString("en")]),
);
