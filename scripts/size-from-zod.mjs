// Weighs what docs/from-zod.md says brings in the root, and fails if one of its recipes for mini does so.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { declared, gzipSize, runBundle } from "./bundle.mjs";
import { program, SCHEMAS, using } from "./consumers.mjs";

const [mini, root] = [program("readme", "vetlet/mini"), program("readme", "vetlet")];
const miniSize = gzipSize(mini);
const kilobytes = (source) => ((gzipSize(source) - miniSize) / 1000).toFixed(1);
/** Every schema of the root holds a `Definition`, and its engine makes a `Context`. */
const bringsRoot = (source) => declared(source).some((name) => /^(Definition|Context)\d?$/.test(name));

const page = readFileSync(new URL("../docs/from-zod.md", import.meta.url), "utf8");
const recipes = transformSync(page.match(/^```ts\n(.*?)^```/ms)[1], { loader: "ts" }).code;
const withRecipes = `${recipes} const schema = ${SCHEMAS.readme.source}; console.log(schema.parse(globalThis.data));`;

const consumers = [
  { name: "All recipes", source: withRecipes, staysOnMini: true },
  { name: "The root's methods and options", source: root },
  { name: "`tuple`", source: `${root} console.log(v.tuple([schema]).parse([data]));` },
  { name: "`lazy`", source: `${root} console.log(v.lazy(() => schema).parse(data));` },
  { name: "`lazy`, around mini", source: `${mini} import { lazy } from "vetlet"; lazy(() => schema).parse(data);` },
  {
    name: "`intersection`",
    source: root + using("extras", "intersection", "intersection(schema, schema).parse(data)"),
  },
  { name: "`catchall`", source: root + using("extras", "catchall", "catchall(schema, v.string()).parse(data)") },
  { name: "`keyOf`", source: root + using("extras", "keyOf", 'keyOf(schema).parse("age")') },
  { name: "`enumObject`", source: root + using("extras", "enumObject", 'enumObject(v.enum(["a"]))') },
  { name: "`unwrap`", source: root + using("extras", "unwrap", "unwrap(schema.optional()).parse(data)") },
  { name: "`revive`", source: root + using("coerce", "revive", "revive(schema).parse(data)") },
  { name: "`coerce`", source: root + using("coerce", "coerce", "coerce(schema).parse(data)") },
  { name: "`toJsonSchema`", source: root + using("json-schema", "toJsonSchema", "toJsonSchema(schema)") },
];

console.log("\n| From zod, beside the README's mini schema | Bundles the root | gzip kB |\n| --- | --- | --: |");
for (const { name, source, staysOnMini = false } of consumers) {
  runBundle(source, SCHEMAS.readme.input);
  const hasRoot = bringsRoot(source);
  console.log(`| ${name} | ${hasRoot ? "Yes" : "No"} | +${kilobytes(source)} |`);
  if (hasRoot === staysOnMini) {
    console.error(`${name} ${hasRoot ? "brings in" : "no longer brings in"} the root`);
    process.exitCode = 1;
  }
}
