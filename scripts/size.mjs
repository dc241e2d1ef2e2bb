// Weighs and runs small consumers of the built package, and fails if one is over its limit.
import { declared, gzipSize, runBundle } from "./bundle.mjs";
import { program, SCHEMAS, using } from "./consumers.mjs";

const [mini, root] = [program("readme", "vetlet/mini"), program("readme", "vetlet", "{ v }")];
const request = `new Request("http://localhost/", { method: "POST", body: JSON.stringify(data), headers: { "content-type": "application/json" } })`;
const handler = using("http", "parseJson, toResponse", `await parseJson(schema, ${request}).catch(toResponse)`);
const withCoerce = root + using("coerce", "coerce, revive", "coerce(revive(schema)).parse(data)");

// A consumer with a `base` is measured on top of that. One without a `limit` is only reported.
const consumers = [
  { name: '`import * as v from "vetlet/mini"`', source: mini, limit: 5100 },
  { name: "The same, with a seven-field form", schema: "form", source: program("form", "vetlet/mini") },
  { name: "The same, with a page of twenty features", schema: "page", source: program("page", "vetlet/mini") },
  { name: "The same, using everything", schema: "everything", source: program("everything", "vetlet/mini") },
  { name: '`import { v } from "vetlet/mini"`', source: program("readme", "vetlet/mini", "{ v }"), limit: 7275 },
  { name: "`parseJson` and `toResponse`, on mini", base: mini, source: handler, limit: 4015 },
  {
    name: "`errors`, on mini",
    base: mini,
    source: using("errors", "flatten, prettify", "flatten([]), prettify([])"),
    limit: 500,
  },
  { name: "`uuid`, on mini", base: mini, source: using("mini/formats", "uuid", "uuid().check(data)"), limit: 500 },
  { name: '`import * as v from "vetlet"`', source: program("readme", "vetlet"), limit: 15_020 },
  { name: '`import { v } from "vetlet"`', source: root, limit: 20_940 },
  { name: "`uuid`, on the root's `v`", base: root, source: using("formats", "uuid", "uuid().check(data)"), limit: 500 },
  {
    name: "`bigint`, on the root's `v`",
    base: root,
    source: using("extras", "bigint", "bigint().check(data)"),
    limit: 500,
  },
  { name: "`coerce`, on the root's `v`", base: root, source: using("coerce", "coerce", "coerce(schema).parse(data)") },
  {
    name: "`parseBody`, on `coerce`",
    base: withCoerce,
    source: using("http", "parseBody, toResponse", `await parseBody(schema, ${request}).catch(toResponse)`),
  },
  {
    name: "`json-schema`, on the root's `v`",
    base: root,
    source: using("json-schema", "toJsonSchema, withJsonSchema", "toJsonSchema(withJsonSchema(schema))"),
  },
  {
    name: "`compile`, on the root's `v`",
    base: root,
    source: using("compile", "compile", "compile(schema).parse(data)"),
  },
];

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

console.log("| Consumer | gzip bytes | CI limit |\n| --- | --: | --: |");
for (const { name, base = "", source, limit, schema = "readme" } of consumers) {
  const size = gzipSize(base + source) - (base ? gzipSize(base) : 0);
  // A bundle that is small because something is missing from it fails here.
  if (/Response \{/.test(runBundle(base + source, SCHEMAS[schema].input))) fail(`${name} refuses good input`);
  console.log(`| ${name} | ${base ? "+" : ""}${size} | ${limit ?? ""} |`);
  if (size > limit) fail(`${name} is ${size - limit} B over its limit`);
}

for (const entry of ["formats", "mini/formats", "extras"]) {
  const names = Object.keys(await import(`vetlet/${entry}`));
  const belongsTo = (declaration, name) =>
    declaration === name || declaration.toLowerCase() === `${name}schema`.toLowerCase();
  for (const name of names) {
    const found = declared(using(entry, name));
    if (!found.includes(name)) fail(`${name} is missing from its own bundle`);
    for (const other of names) {
      if (other !== name && found.some((declaration) => belongsTo(declaration, other)))
        fail(`${name} brings in ${other}`);
    }
  }
}

// An email address is a `FormatSchema`, and in the root entry a plain `SchemaDefinition` is a `CustomSchema`.
for (const [name, source, more] of [
  ["vetlet/mini", mini + handler + using("mini/formats", "uuid"), []],
  ["vetlet", program("readme", "vetlet"), ["Custom"]],
]) {
  const found = declared(source).filter((declaration) => /^[A-Z]\w+Schema\d?$/.test(declaration));
  const expected = ["Email", "Format", "Number", "Object", "String", ...more].map((type) => `${type}Schema`);
  if (found.sort().join() !== expected.sort().join()) fail(`Four types of ${name} bring in ${found}`);
}

// Each of these is declared by a part that the consumer must not bundle.
for (const [name, source, strangers] of [
  ["A JSON handler", mini + handler + using("mini/formats", "uuid"), ["Definition", "Fields", "Pattern", "fromMini"]],
  ["The root without `lazy`", program("readme", "vetlet"), ["fromMini"]],
]) {
  const [found, all] = [declared(source), declared(using("http", "parseBody"))];
  for (const stranger of strangers) {
    if (!all.includes(stranger)) fail(`${stranger} has been renamed`);
    if (found.includes(stranger)) fail(`${name} brings in ${stranger}`);
  }
}
