import { isChange, kindOf } from "../core/definition.js";
import { describeIssue, type Issue, type Path } from "../core/issues.js";
import type { Schema } from "../core/schema.js";
import { assert, copy, fromKeys, isObject, toParam } from "../core/values.js";
import type { Layout } from "../schemas/fields.js";
import type { Resolve } from "../schemas/lazy.js";
import { isPlainScalar, type JsonSchema, keywordsFor } from "./keywords.js";

/** What `toJsonSchema` writes. */
export interface JsonSchemaOptions {
  /** The dialect. `draft-2020-12` by default. */
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
  /** Whether to describe what parsing accepts, the default, or what it gives. */
  readonly io?: "input" | "output" | undefined;
  /** Whether what cannot be expressed throws, the default, or is left unchecked. */
  readonly unrepresentable?: "throw" | "ignore" | undefined;
}

type Any = Schema<unknown>;

const isJson = (value: unknown): boolean =>
  Array.isArray(value) || isObject(value) ? Object.values(value).every(isJson) : toParam(value) === value;

// Asking the schema is the one way that is right for every wrapper and subclass.
function tryParse(schema: Any, input?: unknown): { success: boolean; data?: unknown } {
  try {
    return schema.safeParse(input);
  } catch {
    // An async refinement was reached, so the input got past everything before it.
    return { success: true };
  }
}

/** The JSON Schema of a schema. Throws a `TypeError` that names the path of what cannot be expressed. */
export function toJsonSchema(root: Schema<unknown>, options: JsonSchemaOptions = {}): JsonSchema {
  const { target = "draft-2020-12", io, unrepresentable } = options;
  const modern = target === "draft-2020-12";
  const openApi = target === "openapi-3.0";
  const output = io === "output";
  assert(modern || openApi || target === "draft-07", `Unknown target ${target}`);

  const home = modern ? "$defs" : "definitions";
  const names = new Map<Any, string>();
  const definitions: JsonSchema = {};

  const unknown = (what: string | undefined, path: Path): JsonSchema => {
    const message = `JSON Schema cannot express ${what}`;
    assert(unrepresentable === "ignore", describeIssue({ path, message } as Issue));
    return {};
  };

  // Before 2020-12, whatever stands beside a `$ref` is ignored.
  const annotate = (json: JsonSchema, notes: JsonSchema): JsonSchema =>
    json.$ref && !modern && Object.keys(notes).length ? { allOf: [json], ...notes } : { ...json, ...notes };

  const constrain = (json: JsonSchema, keywords: JsonSchema): JsonSchema =>
    Object.keys(keywords).some((key) => key !== "type" && key in json)
      ? { ...json, allOf: [...((json.allOf as JsonSchema[]) ?? []), keywords] }
      : annotate(json, keywords);

  const listing = (values: unknown[]): JsonSchema => {
    if (!values.length) return { not: {} };
    // OpenAPI 3.0 has no null type. There null is a value of another type that is marked `nullable`.
    const isText = values.every((value) => typeof value === "string" || (openApi && value === null));
    return { ...(isText && { type: "string", ...(values.includes(null) && { nullable: true }) }), enum: values };
  };

  const isRequired = (schema: Any): boolean => {
    const { success, data } = tryParse(schema);
    return !success || (output && data !== undefined);
  };

  const structure = (schema: Any, path: Path): JsonSchema => {
    const def = schema["~def"];
    const { children, data } = def;
    const kind = kindOf(def);
    const inner = (index = 0, key?: string | number): JsonSchema =>
      convert(children[index]!, key === undefined ? path : [...path, key]);
    const all = (): JsonSchema[] => children.map((_, index) => inner(index));

    switch (kind) {
      case "string":
      case "number":
      case "boolean":
        return { type: kind };
      case "unknown":
        return {};
      case "never":
        return listing([]);
      case "enum": {
        const values = [...new Set(data as unknown[])].filter((value) => value !== undefined);
        return isJson(values) ? listing(values) : unknown(kind, path);
      }
      case "object": {
        const [keys, mode] = data as Layout;
        const required = keys.filter((_, index) => isRequired(children[index]!));
        return {
          type: kind,
          properties: fromKeys(keys, (key, index) => inner(index, key)),
          ...(required.length && { required }),
          ...(mode === "strict" && { additionalProperties: false }),
        };
      }
      case "record": {
        const [propertyNames, values] = [inner(), inner(1, "*")];
        const json = { type: "object", additionalProperties: values };
        if (Object.keys(propertyNames).join() === "type") return json;
        if (!openApi) return { ...json, propertyNames };
        const keys = propertyNames.enum as string[] | undefined;
        if (keys) return { ...json, properties: fromKeys(keys, () => values), additionalProperties: false };
        return { ...json, ...unknown(kind, path) };
      }
      case "array":
      case "tuple": {
        const fixed = data as number;
        const items = children.map((_, index) => inner(index, index));
        const rest = items[fixed];
        const prefix = items.slice(0, fixed);
        const minItems = children.slice(0, fixed).map(isRequired).lastIndexOf(true) + 1;
        const json = { type: "array", ...(minItems > 0 && { minItems }), ...(rest ? {} : { maxItems: fixed }) };
        if (!fixed) return { ...json, items: rest ?? {} };
        if (openApi) return { ...json, items: { anyOf: items } };
        return modern
          ? { ...json, prefixItems: prefix, items: rest ?? false }
          : { ...json, items: prefix, additionalItems: rest ?? false };
      }
      case "union":
      case "discriminatedUnion":
        return { anyOf: all() };
      case "intersection":
        return { allOf: all() };
      case "optional":
      case "required":
        return inner();
      case "nullable": {
        const json = inner();
        const isSimple = openApi && json.type && !json.enum && !json.allOf && !json.not;
        return isSimple ? { ...json, nullable: true } : { anyOf: [json, openApi ? listing([null]) : { type: "null" }] };
      }
      case "default":
      case "catch":
        if (!output) return annotate(kind === "catch" ? {} : inner(), isJson(data) ? { default: copy(data) } : {});
        // Nothing checks a stand-in, so it may be a value that the schema would refuse.
        return isJson(data) && JSON.stringify(tryParse(children[0]!, data).data) !== JSON.stringify(data)
          ? { anyOf: [inner(), listing([copy(data)])] }
          : inner();
      case "transform":
        // A transform that takes the context may refuse the value.
        return output
          ? unknown(kind, path)
          : { ...inner(), ...((data as () => unknown).length > 1 && unknown(kind, path)) };
      case "pipe":
        if (output) return inner(1);
        return isPlainScalar(children[0]!["~def"]) ? { allOf: all() } : { ...inner(), ...unknown(kind, path) };
      case "lazy": {
        const resolved = (data as Resolve)();
        if (!names.has(resolved)) {
          const name = `schema${names.size}`;
          names.set(resolved, name);
          definitions[name] = convert(resolved, path);
        }
        return { $ref: `#/${home}/${names.get(resolved)}` };
      }
    }
    if (output && (kind === "coerce" || kind === "json")) return inner();
    return openApi && kind === "file" ? { type: "string", format: "binary" } : unknown(kind ?? "a subclass", path);
  };

  const convert = (schema: Any, path: Path): JsonSchema => {
    const def = schema["~def"];
    const { jsonSchema, ...notes } = def.meta ?? {};
    if (jsonSchema) return annotate(jsonSchema as JsonSchema, notes);
    const kind = kindOf(def);
    let json = structure(schema, path);
    // A rule describes the input only before the first change, and the output only after the last.
    const changes = def.rules.map(isChange);
    def.rules.forEach((rule, index) => {
      if (!kind || kind === "file" || changes[index] || (output && changes.includes(true, index))) return;
      const changed = !output && changes.slice(0, index).includes(true);
      const keywords = changed ? undefined : keywordsFor(rule, def, openApi);
      json = constrain(json, keywords ?? unknown(`the rule ${rule.code} here`, path));
    });
    if (json.type === "integer") {
      json.minimum = Math.max((json.minimum as number) ?? Number.MIN_SAFE_INTEGER, Number.MIN_SAFE_INTEGER);
      json.maximum = Math.min((json.maximum as number) ?? Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    }
    return annotate(json, notes);
  };

  const json = convert(root, []);
  const $schema = modern ? "https://json-schema.org/draft/2020-12/schema" : "http://json-schema.org/draft-07/schema#";
  return annotate(json, { ...(!openApi && { $schema }), ...(names.size && { [home]: definitions }) });
}
