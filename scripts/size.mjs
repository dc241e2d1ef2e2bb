// Weighs and runs small consumers of the built package, and fails if one is over its limit.
import { declared, gzipSize, runBundle } from "./bundle.mjs";
import { program, SCHEMAS, TREE, using } from "./consumers.mjs";

const [mini, root] = [program("readme", "vetlet/mini"), program("readme", "vetlet", "{ v }")];
const request = `new Request("http://localhost/", { method: "POST", body: JSON.stringify(data), headers: { "content-type": "application/json" } })`;
const handler = (parse) =>
  using("http", `${parse}, toResponse`, `await ${parse}(schema, ${request}).catch(toResponse)`);

/** What a program on mini may add, with its limit. None of it may bundle a class of the root. */
const ON_MINI = [
  ["`lazy`", "console.log(v.lazy(() => schema).parse(data));", 1300],
  [
    "A number, a boolean and a date from text",
    using(
      "mini/coerce",
      "number, boolean, date",
      'number().parse("1"), boolean().parse("on"), date().parse("2030-01-31")',
    ),
    1200,
  ],
  ["`coerce` of a whole schema", using("mini/coerce", "coerce", "coerce(schema).parse(data)"), 7310],
  ["`revive`", using("mini/coerce", "revive", "revive(schema).parse(data)")],
  ["`toJsonSchema`", using("json-schema", "toJsonSchema", "toJsonSchema(schema)"), 5700],
  ["`withMeta`", using("json-schema", "withMeta", 'withMeta(schema, { id: "User" }).parse(data)'), 500],
  ["`file`", using("mini/extras", "file", "file().check(data)"), 500],
  ["`bigint`", using("mini/extras", "bigint", "bigint().check(data)"), 500],
  ["`uuid`", using("mini/formats", "uuid", "uuid().check(data)"), 500],
  ["`errors`", using("errors", "flatten, prettify", "flatten([]), prettify([])"), 500],
  ["`parseJson` and `toResponse`", handler("parseJson"), 4150],
  ["`parseQuery`", using("http", "parseQuery", "await parseQuery(schema, `/?${new URLSearchParams(data)}`)")],
  ["`parseBody` and `toResponse`", handler("parseBody"), 19_880],
].map(([name, source, limit]) => ({ name: `${name}, on mini`, base: mini, source, limit }));

// `compile` gives a schema of the root, so it is the one add-on that brings that class.
const COMPILED = using("compile", "compile", "compile(schema).parse(data)");

const ON_ROOT = [
  ["`uuid`", using("formats", "uuid", "uuid().check(data)"), 500],
  ["`bigint`", using("extras", "bigint", "bigint().check(data)"), 500],
  ["`coerce`", using("coerce", "coerce", "coerce(schema).parse(data)")],
  ["`parseBody` and `toResponse`", handler("parseBody")],
  ["`json-schema`", using("json-schema", "toJsonSchema, withJsonSchema", "toJsonSchema(withJsonSchema(schema))")],
  ["`compile`", COMPILED],
].map(([name, source, limit]) => ({ name: `${name}, on the root's \`v\``, base: root, source, limit }));

// A consumer with a `base` is measured on top of that. One without a `limit` is only reported.
const consumers = [
  { name: '`import * as v from "vetlet/mini"`', source: mini, limit: 6300 },
  { name: "The same, with a seven-field form", schema: "form", source: program("form", "vetlet/mini") },
  { name: "The same, with a page of twenty features", schema: "page", source: program("page", "vetlet/mini") },
  { name: "The same, using everything", schema: "everything", source: program("everything", "vetlet/mini") },
  { name: '`import { v } from "vetlet/mini"`', source: program("readme", "vetlet/mini", "{ v }"), limit: 9300 },
  ...ON_MINI,
  { name: "`compile`, on mini", base: mini, source: COMPILED },
  { name: '`import * as v from "vetlet"`', source: program("readme", "vetlet"), limit: 13_260 },
  { name: '`import { v } from "vetlet"`', source: root, limit: 17_000 },
  ...ON_ROOT,
  { name: "A tree with three coerced fields and its JSON Schema, on zod/mini", source: TREE.zod },
  { name: "The same on mini", source: TREE.mini, limit: gzipSize(TREE.zod) - 1 },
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

for (const entry of ["formats", "mini/formats", "extras", "mini/extras"]) {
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

const schemaClassesIn = (source) =>
  declared(source).filter((declaration) => /^([A-Z]\w+)?Schema\d?$/.test(declaration));

// An email address is a `FormatSchema`, and in the root entry a plain `SchemaDefinition` is a `CustomSchema`.
const FOUR_TYPES = ["", "Email", "Format", "Number", "Object", "String"].map((type) => `${type}Schema`);
for (const [name, source, expected] of [
  ["vetlet/mini", mini + handler("parseJson") + using("mini/formats", "uuid"), FOUR_TYPES],
  ["vetlet", program("readme", "vetlet"), [...FOUR_TYPES, "CustomSchema"]],
]) {
  const found = schemaClassesIn(source);
  if (found.sort().join() !== expected.sort().join()) fail(`Four types of ${name} bring in ${found}`);
}

// Each class of the root extends its `Schema`, so a bundle that has any has a second class of that name.
const hasBothEntries = (source) => schemaClassesIn(source).filter((name) => /^Schema\d?$/.test(name)).length > 1;
if (!hasBothEntries(mini + using("extras", "file"))) fail("The root's Schema is not recognised");
for (const { name, source } of ON_MINI) if (hasBothEntries(mini + source)) fail(`${name} brings in the root`);
for (const { name, source } of ON_ROOT) if (hasBothEntries(root + source)) fail(`${name} brings in mini`);

// Each of these is declared by a part that the consumer must not bundle.
const all = declared(using("http", "parseBody"));
for (const [name, source, strangers] of [
  [
    "A JSON handler",
    mini + handler("parseJson") + using("mini/formats", "uuid"),
    ["Fields", "Pattern", "ParseContext"],
  ],
  ["A single field", mini + using("mini/coerce", "number, boolean, date"), ["Fields", "Attachment", "Detour"]],
  ["`coerce`", mini + using("mini/coerce", "coerce"), ["revived", "ParseContext"]],
  ["`toJsonSchema`", mini + using("json-schema", "toJsonSchema"), ["revived", "ParseContext"]],
]) {
  const found = declared(source);
  for (const stranger of strangers) {
    if (!all.includes(stranger)) fail(`${stranger} has been renamed`);
    if (found.includes(stranger)) fail(`${name} brings in ${stranger}`);
  }
}
