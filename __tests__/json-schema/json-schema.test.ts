import assert from "node:assert/strict";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import Ajv2020 from "ajv/dist/2020";
import { FormatSchema, type Schema, StringSchema, v } from "vetlet";
import { coerce } from "vetlet/coerce";
import * as extras from "vetlet/extras";
import * as formats from "vetlet/formats";
import { toJsonSchema, withJsonSchema } from "vetlet/json-schema";
import { sameType } from "../support/expect";
import { forEachCase } from "../support/random";
import { exportsOf } from "../support/exports";

const OPTIONS = { strictTypes: false, strictTuples: false, code: { optimize: false } };
const judges = { "draft-2020-12": addFormats(new Ajv2020(OPTIONS)), "draft-07": addFormats(new Ajv(OPTIONS)) };
const bare = (schema, options?) => ({ ...toJsonSchema(schema, options), $schema: undefined });
const openApi = { target: "openapi-3.0" } as const;

test.each(["draft-2020-12", "draft-07"] as const)(
  "Ajv on %s gives vetlet's verdict, and accepts its results",
  async (target) => {
    const seen = { good: 0, bad: 0 };
    await forEachCase(300, { json: true }, ({ schema, sample }) => {
      const [input, output] = (["input", "output"] as const).map((io) =>
        judges[target].compile(toJsonSchema(schema, { target, io })),
      );
      for (let round = 0; round < 20; round++) {
        const text = JSON.stringify(sample()) ?? "null";
        const { success, data } = schema.safeParse(JSON.parse(text));
        seen[success ? "good" : "bad"]++;
        assert.equal(input(JSON.parse(text)), success, `input ${text}`);
        if (success) assert.ok(output(data), `output for ${text}`);
      }
    });
    expect(Math.min(seen.good, seen.bad)).toBeGreaterThan(1500);
  },
);

test("a default is optional on input and required on output", () => {
  const schema = v({ n: v.number().default(1).describe("Count"), s: v.string().optional() });
  expect(toJsonSchema(schema)).toStrictEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: { n: { type: "number", default: 1, description: "Count" }, s: { type: "string" } },
  });
  expect(toJsonSchema(schema, { io: "output" }).required).toEqual(["n"]);
});

test("tuples, null and exclusive bounds take each target's form", () => {
  const [string, number] = [{ type: "string" }, { type: "number" }];
  const tuple = v.tuple([v.string()], v.number());
  expect(bare(tuple)).toEqual({ type: "array", minItems: 1, prefixItems: [string], items: number });
  expect(bare(tuple, { target: "draft-07" })).toEqual({
    type: "array",
    minItems: 1,
    items: [string],
    additionalItems: number,
  });
  expect(toJsonSchema(tuple, openApi)).toEqual({ type: "array", minItems: 1, items: { anyOf: [string, number] } });
  expect(bare(v.string().nullable())).toEqual({ anyOf: [string, { type: "null" }] });
  expect(toJsonSchema(v.number().gt(1).nullable(), openApi)).toEqual({
    ...number,
    minimum: 1,
    exclusiveMinimum: true,
    nullable: true,
  });
  expect(toJsonSchema(v.literal("a").nullable(), openApi)).toEqual({
    anyOf: [
      { ...string, enum: ["a"] },
      { ...string, nullable: true, enum: [null] },
    ],
  });
  expect(toJsonSchema(v.enum(["a", null]), openApi)).toEqual({ ...string, nullable: true, enum: ["a", null] });
  expect(toJsonSchema(extras.file().maxSize(1), openApi)).toEqual({ ...string, format: "binary" });
  expect(() => toJsonSchema(tuple, { target: "draft-04" as never })).toThrow("draft-04");
});

test("recursion becomes $ref", () => {
  const Node: Schema<unknown> = v.lazy(() => v({ next: Node.optional() }));
  const ref = { $ref: "#/$defs/schema0" };
  const node = { type: "object", properties: { next: ref } };
  expect(bare(Node)).toEqual({ ...node, $defs: { schema0: node } });
});

class Mine extends StringSchema {
  protected override read = () => "";
}

test.each<[string, Schema<unknown>]>([
  ["a refinement", v.string().refine(Boolean)],
  ["a refinement that looks built in", v.string().refine(Boolean, { code: "min", params: { min: 1 } })],
  ["a rule over fields", v({ a: v.string() }).refineFields(["a"], Boolean)],
  ["a regex flag", v.string().regex(/a/i)],
  ["a regex that the u flag would change", v.string().regex(new RegExp("\\p{L}"))],
  ["a regex that the u flag refuses", v.string().regex(new RegExp("\\-"))],
  ["a rule after trim", v.string().trim().min(1)],
  ["a format with trim", v.email().trim()],
  ["a format without a pattern", new FormatSchema("mine", "m", Boolean)],
  ["unique objects", v.array({}).unique()],
  ["unique after a subclass", v.array(new Mine().meta({ jsonSchema: {} })).unique()],
  ["a transform that may fail", v.string().transform((_, ctx) => ctx.fail("x", "x"))],
  ["a pipe after a change", v.string().trim().pipe(v.string().min(1))],
  ["a date", v.date()],
  ["a bigint literal", v.literal(1n)],
  ["a set", extras.set(v.string())],
  ["a guard", v.custom(Boolean)],
  ["coercion", coerce(v.number())],
  ["a subclass", new Mine().min(1)],
])("%s throws with its path, unless ignored or given", (_, schema) => {
  const inside = (member) => v({ items: v.array({ x: member }) });
  expect(() => toJsonSchema(inside(schema))).toThrow(/^items\[0\]\.x: JSON Schema cannot express/);
  expect(judges["draft-2020-12"].validateSchema(toJsonSchema(inside(schema), { unrepresentable: "ignore" }))).toBe(
    true,
  );
  expect(bare(schema.meta({ jsonSchema: { type: "null" }, title: "T" }))).toEqual({ type: "null", title: "T" });
});

test("the error for a subclass names the cure", () => {
  expect(() => toJsonSchema(new Mine())).toThrow("cannot express a subclass until withMeta gives it a jsonSchema");
});

test("a rule is exported only on the side of a change where it holds", () => {
  expect(bare(v.string().min(2).trim())).toEqual({ type: "string", minLength: 2 });
  expect(bare(v.string().min(2).trim().max(5), { io: "output" })).toEqual({ type: "string", maxLength: 5 });
  expect(bare(v.string().transform(Number).pipe(v.number()), { io: "output" })).toEqual({ type: "number" });
  expect(() => toJsonSchema(v.string().transform(Number), { io: "output" })).toThrow("transform");
});

test.each(exportsOf(formats))("%s is exported with a pattern that Ajv takes", (name) => {
  const judge = judges["draft-2020-12"].compile(toJsonSchema(formats[name]()));
  const texts = [
    "",
    "a",
    "1.2.3",
    "1.2.3.4",
    "::1",
    "a@b.co",
    "https://a.b",
    "P1D",
    "2024-02-29",
    "01:02:03Z",
    "+123",
    "a b",
  ];
  expect(texts.filter((text) => judge(text))).toEqual(texts.filter((text) => formats[name]().check(text)));
});

test("withJsonSchema is a Standard Schema and a Standard JSON Schema", () => {
  const base = v({ n: v.number().default(1) });
  const schema = withJsonSchema(base);
  const standard: StandardJSONSchemaV1<{ n?: number | undefined }, { n: number }> & StandardSchemaV1 = schema;
  sameType<StandardJSONSchemaV1.InferOutput<typeof schema>, { n: number }>(true);
  const { jsonSchema, validate } = standard["~standard"];
  expect([validate({}), schema.parse({})]).toEqual([{ value: { n: 1 } }, { n: 1 }]);
  expect(jsonSchema.output({ target: "draft-07" })).toEqual(toJsonSchema(base, { target: "draft-07", io: "output" }));
  expect(jsonSchema.input(openApi)).toEqual(toJsonSchema(base, openApi));
  expect(() => jsonSchema.input({ target: "other" })).toThrow(TypeError);
  for (const other of [base, schema.optional()]) expect(other["~standard"]).not.toHaveProperty("jsonSchema");
});
