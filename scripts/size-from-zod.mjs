// Weighs what docs/from-zod.md says brings in the root, and fails if one of its recipes for mini does so.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { declared, gzipSize, runBundle } from "./bundle.mjs";
import { program, SCHEMAS } from "./consumers.mjs";

const mini = program("readme", "vetlet/mini");
const kilobytes = (source) => ((gzipSize(source) - gzipSize(mini)) / 1000).toFixed(1);
/** Every schema of the root holds a `Definition`, and its engine makes a `Context`. */
const bringsRoot = (source) => declared(source).some((name) => /^(Definition|Context)\d?$/.test(name));

const page = readFileSync(new URL("../docs/from-zod.md", import.meta.url), "utf8");
const recipes = transformSync(page.match(/^```ts\n(.*?)^```/ms)[1], { loader: "ts" }).code;
const withRecipes = `${recipes} const schema = ${SCHEMAS.readme.source}; console.log(schema.parse(globalThis.data));`;

/** The README's schema on the root, and one more name. */
const onRoot = (entry, name, use) =>
  `${program("readme", "vetlet")} import { ${name} } from "${entry}"; console.log(${use});`;

const consumers = [
  { name: "All recipes", source: withRecipes, staysOnMini: true },
  { name: "The root's methods and options", source: program("readme", "vetlet") },
  { name: "`tuple`", source: onRoot("vetlet", "tuple", "tuple([schema]).parse([data])") },
  { name: "`lazy`", source: onRoot("vetlet", "lazy", "lazy(() => schema).parse(data)") },
  { name: "`lazy`, around mini", source: `${mini} import { lazy } from "vetlet"; lazy(() => schema).parse(data);` },
  {
    name: "`intersection`",
    source: onRoot("vetlet/extras", "intersection", "intersection(schema, schema).parse(data)"),
  },
  { name: "`catchall`", source: onRoot("vetlet/extras", "catchall", "catchall(schema, v.string()).parse(data)") },
  { name: "`keyOf`", source: onRoot("vetlet/extras", "keyOf", 'keyOf(schema).parse("age")') },
  { name: "`enumObject`", source: onRoot("vetlet/extras", "enumObject", 'enumObject(v.enum(["a"]))') },
  { name: "`unwrap`", source: onRoot("vetlet/extras", "unwrap", "unwrap(schema.optional()).parse(data)") },
  { name: "`revive`", source: onRoot("vetlet/coerce", "revive", "revive(schema).parse(data)") },
  { name: "`coerce`", source: onRoot("vetlet/coerce", "coerce", "coerce(schema).parse(data)") },
  { name: "`toJsonSchema`", source: onRoot("vetlet/json-schema", "toJsonSchema", "toJsonSchema(schema)") },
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
