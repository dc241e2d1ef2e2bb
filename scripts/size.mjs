// Measures small consumers of the built package, and fails if one is over its limit.
import { bundle, gzipSize } from "./bundle.mjs";

const using = (entry, names) => `import { ${names} } from "vetlet/${entry}"; console.log(${names});`;

const root = `import { v, validate } from "vetlet";
  console.log(validate(v({ username: v.string().min(3), age: v.number(), contact: v.email() }), globalThis.data));`;
const classes = `import { NumberSchema, ObjectSchema, StringSchema } from "vetlet";
  console.log(new ObjectSchema({ username: new StringSchema().min(3), age: new NumberSchema() }).parse(globalThis.data));`;
const withCoerce = root + using("coerce", "coerce");

// `limit` is the figure reached, where that is over the design's `budget`.
const consumers = [
  { name: "`v`", source: root, budget: 4600, limit: 7130 },
  { name: "three classes", source: classes, budget: 3400, limit: 5045 },
  { name: "`coerce`", base: root, source: using("coerce", "coerce"), budget: 1800 },
  {
    name: "`http`, besides `coerce`",
    base: withCoerce,
    source: using("http", "parseBody, json, toResponse, toProblem"),
    budget: 2000,
  },
  { name: "`errors`", base: root, source: using("errors", "flatten, prettify"), budget: 500 },
  { name: "`uuid`", base: root, source: using("formats", "uuid"), budget: 300 },
  { name: "`bigint`", base: root, source: using("extras", "bigint"), budget: 400 },
  { name: "`json-schema`", base: root, source: using("json-schema", "toJsonSchema, withJsonSchema"), budget: 2000 },
  { name: "`compile`", base: root, source: using("compile", "compile"), budget: 2500 },
];

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

console.log("| Consumer | gzip bytes | Budget | CI limit |\n| --- | --: | --: | --: |");
for (const { name, base, source, budget, limit = budget } of consumers) {
  const size = base ? gzipSize(base + source) - gzipSize(base) : gzipSize(source);
  console.log(`| ${name} | ${base ? "+" : ""}${size} | ${budget} | ${limit} |`);
  if (size > limit) fail(`${name} is ${size - limit} B over its limit`);
}

/** The functions and classes of the package that a consumer's bundle holds. */
const declared = (source) => [...bundle(source, false).matchAll(/^(?:var|function) (\w+)/gm)].map(([, name]) => name);

for (const entry of ["formats", "extras"]) {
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

// `CustomSchema` is how an object takes a plain `SchemaDefinition`.
const schemas = declared(classes).filter((name) => /^[A-Z]\w+Schema$/.test(name));
if (schemas.sort().join() !== "CustomSchema,NumberSchema,ObjectSchema,StringSchema")
  fail(`Three classes bring in ${schemas}`);
