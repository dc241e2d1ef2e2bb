// Measures small consumers of the built package, and fails if one is over its limit.
import { bundle, gzipSize } from "./bundle.mjs";

const using = (entry, names) => `import { ${names} } from "vetlet/${entry}"; console.log(${names});`;

const readme = (entry) => `import { v } from "${entry}";
  console.log(v({ username: v.string().min(3), age: v.number().int(), contact: v.email() }).parse(globalThis.data));`;
const classesOf = (entry) => `import { EmailSchema, NumberSchema, ObjectSchema, StringSchema } from "${entry}";
  console.log(new ObjectSchema({ username: new StringSchema().min(3), age: new NumberSchema().int(), contact: new EmailSchema() }).parse(globalThis.data));`;
const form = `import { v } from "vetlet/mini";
  console.log(v({ name: v.string().min(2).max(50).regex(/^[a-z]+$/), contact: v.email(), age: v.number().int().min(13).max(120), news: v.boolean(),
    plan: v.enum(["free", "pro"]).nullable(), tags: v.array(v.string()).min(1).max(5).optional(), code: v.custom(Boolean) }).safeParse(globalThis.data));`;
const root = readme("vetlet");
const withCoerce = root + using("coerce", "coerce, revive");

// A consumer with a `base` is measured on top of that. One without a `limit` runs on servers, and is only reported.
const consumers = [
  { name: "`vetlet/mini`: `v`", source: readme("vetlet/mini"), limit: 2000 },
  { name: "`vetlet/mini`: four classes", source: classesOf("vetlet/mini"), limit: 1650 },
  { name: "`vetlet/mini`: a form with every type", source: form, limit: 2095 },
  { name: "`vetlet`: `v`", source: root, limit: 13_590 },
  { name: "`vetlet`: four classes", source: classesOf("vetlet"), limit: 9860 },
  { name: "`errors`", base: root, source: using("errors", "flatten, prettify"), limit: 500 },
  { name: "`uuid`", base: root, source: using("formats", "uuid"), limit: 500 },
  { name: "`bigint`", base: root, source: using("extras", "bigint"), limit: 500 },
  { name: "`coerce`", base: root, source: using("coerce", "coerce"), limit: 5290 },
  {
    name: "`http`, besides `coerce`",
    base: withCoerce,
    source: using("http", "parseBody, json, toResponse, toProblem"),
  },
  { name: "`json-schema`", base: root, source: using("json-schema", "toJsonSchema, withJsonSchema") },
  { name: "`compile`", base: root, source: using("compile", "compile") },
];

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

console.log("| Consumer | gzip bytes | CI limit |\n| --- | --: | --: |");
for (const { name, base, source, limit } of consumers) {
  const size = base ? gzipSize(base + source) - gzipSize(base) : gzipSize(source);
  console.log(`| ${name} | ${base ? "+" : ""}${size} | ${limit ?? ""} |`);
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

// In the root entry, an email address is a `FormatSchema`, and a plain `SchemaDefinition` a `CustomSchema`.
for (const [entry, more] of [
  ["vetlet/mini", []],
  ["vetlet", ["Custom", "Format"]],
]) {
  const found = declared(classesOf(entry)).filter((name) => /^[A-Z]\w+Schema$/.test(name));
  const expected = ["Email", "Number", "Object", "String", ...more].map((name) => `${name}Schema`);
  if (found.sort().join() !== expected.sort().join()) fail(`Four classes of ${entry} bring in ${found}`);
}
