// Real documents, each with the outline of its schema.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import {
  array,
  boolean,
  nullable,
  number,
  object,
  oneOf,
  optional,
  record,
  string,
  union,
  unknown,
} from "./outline.js";

const require = createRequire(import.meta.url);
const { definitions } = require("@octokit/webhooks-schemas");

const outlines = new Map();
const resolve = (schema) => (schema.$ref ? resolve(definitions[schema.$ref.split("/").at(-1)]) : schema);

/** The outline of a JSON Schema. Formats and bounds are left out, and unknown keys are stripped. */
function outlineOf(reference) {
  const schema = resolve(reference);
  return outlines.get(schema) ?? outlines.set(schema, translate(schema)).get(schema);
}

/** One object for an `allOf`, in which a later part narrows the fields of an earlier one. */
function merged(schemas) {
  const parts = schemas.map(resolve).map((part) => (part.allOf ? merged(part.allOf) : part));
  const properties = {};
  for (const [key, field] of parts.flatMap((part) => Object.entries(part.properties ?? {}))) {
    const isNested = properties[key] && resolve(field).properties && resolve(properties[key]).properties;
    properties[key] = isNested ? merged([properties[key], field]) : field;
  }
  return { type: "object", properties, required: parts.flatMap((part) => part.required ?? []) };
}

function translate(schema) {
  if (schema.allOf) return translate(merged(schema.allOf));
  if (schema.enum || "const" in schema) return oneOf(...(schema.enum ?? [schema.const]));
  const all = schema.oneOf ?? [schema.type ?? []].flat().map((type) => ({ ...schema, type }));
  if (!all.length) return unknown;
  if (!schema.oneOf && all.length === 1) return ofType(all[0]);
  const options = all.filter(({ type }) => type !== "null").map(outlineOf);
  if (!options.length) return oneOf(null);
  const actions = options.map(({ fields }) => fields?.action?.values);
  const isTagged = actions.every((values) => values?.length === 1) && new Set(actions.flat()).size === actions.length;
  const choice = union(options, isTagged ? "action" : undefined);
  return options.length < all.length ? nullable(choice) : choice;
}

function ofType({ type, items, properties, required = [], additionalProperties }) {
  if (type === "array") return array(items && !Array.isArray(items) ? outlineOf(items) : unknown);
  if (type !== "object") return { string, number, integer: number, boolean, null: oneOf(null) }[type];
  if (!properties) return record(typeof additionalProperties === "object" ? outlineOf(additionalProperties) : unknown);
  const field = (key) => (required.includes(key) ? outlineOf(properties[key]) : optional(outlineOf(properties[key])));
  return object(Object.fromEntries(Object.keys(properties).map((key) => [key, field(key)])));
}

const reparse = (value) => JSON.parse(JSON.stringify(value));

/** GitHub's example payloads, each with the schema of its event. */
const webhooks = require("@octokit/webhooks-examples").flatMap(({ name, examples }) => {
  const schema = definitions[`${name}_event`] ?? definitions[`${name}$event`];
  return schema ? examples.map((example) => ({ outline: outlineOf(schema), input: reparse(example) })) : [];
});

const texts = record(string);
const person = union([string, object({ name: optional(string), email: optional(string), url: optional(string) })]);
const link = object({ type: optional(string), url: string, directory: optional(string) });
const allOptional = (fields) =>
  Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, optional(field)]));
const manifest = object({
  name: string,
  version: string,
  ...allOptional({
    description: string,
    keywords: array(string),
    homepage: string,
    bugs: union([string, object({ url: optional(string), email: optional(string) })]),
    license: string,
    author: person,
    contributors: array(person),
    funding: union([string, link, array(union([string, link]))]),
    repository: union([string, link]),
    type: oneOf("module", "commonjs"),
    main: string,
    module: string,
    types: string,
    exports: unknown,
    bin: union([string, texts]),
    files: array(string),
    sideEffects: union([boolean, array(string)]),
    private: boolean,
    scripts: texts,
    engines: texts,
    dependencies: texts,
    devDependencies: texts,
    peerDependencies: texts,
  }),
});

/** The manifest of each package that the project installs. */
const home = fileURLToPath(new URL("../node_modules/", import.meta.url));
const manifests = readdirSync(home)
  .filter((name) => !name.startsWith("."))
  .flatMap((name) => (name.startsWith("@") ? readdirSync(home + name).map((inner) => `${name}/${inner}`) : name))
  .map((name) => ({ outline: manifest, input: JSON.parse(readFileSync(`${home}${name}/package.json`, "utf8")) }));

/** Whether a value fits an outline. A few examples are older than their schema, and are left out by this. */
function fits(outline, value) {
  const { kind, values, item, options, fields } = outline;
  const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
  if (kind === "enum") return values.includes(value);
  if (kind === "optional") return value === undefined || fits(item, value);
  if (kind === "nullable") return value === null || fits(item, value);
  if (kind === "union") return options.some((option) => fits(option, value));
  if (kind === "array") return Array.isArray(value) && value.every((entry) => fits(item, entry));
  if (kind === "record") return isObject && Object.values(value).every((entry) => fits(item, entry));
  if (kind === "object") return isObject && Object.entries(fields).every(([key, field]) => fits(field, value[key]));
  return kind === "unknown" || typeof value === kind;
}

const valid = (documents) => documents.filter(({ outline, input }) => fits(outline, input));

export const real = { webhooks: valid(webhooks), manifests: valid(manifests) };
