import addFormats from "ajv-formats";
import Ajv2020 from "ajv/dist/2020";
import { RE2JS } from "re2js";
import { type Schema, v } from "vetlet";
import { coerce, revive } from "vetlet/coerce";
import * as extras from "vetlet/extras";
import { url, uuid } from "vetlet/formats";
import { toComponents, toJsonSchema, withJsonSchema } from "vetlet/json-schema";
import { forEachCase } from "../support/random";

const bare = (schema, options?) => ({ ...toJsonSchema(schema, options), $schema: undefined });
const roughly = (schema) => bare(schema, { unrepresentable: "approximate" });
const [string, number] = [{ type: "string" }, { type: "number" }];
const ajv = (options = {}) => addFormats(new Ajv2020({ strictTypes: false, strictTuples: false, ...options }));
const ref = (name) => ({ $ref: `#/$defs/${name}` });

describe("approximate", () => {
  test.each<[string, Schema<unknown>, object]>([
    ["a refinement", v.string().refine(Boolean).superRefine(Boolean).min(1), { ...string, minLength: 1 }],
    ["a rule after trim", v.string().trim().min(3), { ...string, minLength: 3 }],
    ["a pipe after trim", v.string().trim().pipe(v.string().max(3)), { ...string, maxLength: 3 }],
    ["catch", v.number().min(1).describe("Page").catch(1), { ...number, minimum: 1, description: "Page", default: 1 }],
    ["coerce", coerce(v.number()), number],
    ["revive and a date", revive(v.date().min(new Date(0))), { ...string, format: "date-time" }],
    ["a bigint", extras.bigint(), { ...string, pattern: "^-?[0-9]+$" }],
    ["a set", extras.set(v.string()), { type: "array", items: string }],
    ["a map", extras.map(v.number(), v.string()), { type: "object", additionalProperties: string }],
    ["a file", extras.file().maxSize(1), { ...string, format: "binary", contentMediaType: "application/octet-stream" }],
    ["a clean-up before a schema", v.unknown().transform(String).pipe(v.string()), string],
    ["a guard", v.custom(Boolean), {}],
  ])("%s", (_, schema, json) => expect(roughly(schema)).toEqual(json));

  test("never throws, and gives a valid schema", async () => {
    const judge = ajv();
    await forEachCase(400, { async: true }, ({ schema }) => {
      for (const io of ["input", "output"] as const) {
        expect(judge.validateSchema(toJsonSchema(schema, { io, unrepresentable: "approximate" }))).toBe(true);
        expect(
          toComponents({ Root: schema }, { io, unrepresentable: "approximate", target: "openapi-3.0" }),
        ).toHaveProperty("Root");
      }
    });
    const endless = (): Schema<unknown> => v.lazy(() => v({ next: endless().optional() }));
    expect(roughly(endless())).toMatchObject({ type: "object" });
  });

  test("is named by the error, beside the cause", () => {
    expect(() => toJsonSchema(v({ a: v.string().refine(Boolean) }))).toThrow(
      /^a: .* a refinement\. .*unrepresentable: "approximate"/,
    );
  });
});

test.each<[Schema<unknown>, string[]]>([
  [v.email(), ["a@b.co", "a.b+c@1-2.example", `${"a".repeat(64)}@${"b".repeat(63)}.c`]],
  [uuid({ version: 4 }), ["00000000-0000-4000-A000-000000000001"]],
  [url({ protocols: "any" }), ["a:b", "HTTPS://é.example"]],
  [extras.templateLiteral([v.string(), "/", v.string(), "/", v.number()]), ["a/b/c/1"]],
])("RE2 compiles the pattern, and it refuses no valid value (%#)", (schema, texts) => {
  const pattern = RE2JS.compile(toJsonSchema(schema).pattern as string);
  expect(texts.filter((text) => schema.check(text) && pattern.matcher(text).find())).toEqual(texts);
});

test("a default is exported only where a tool may fill it in", () => {
  const patch = {};
  ajv({ useDefaults: true }).compile(
    toJsonSchema(v({ n: v.number().default(1), m: v.number().default(1).nullable() }).partial()),
  )(patch);
  expect(patch).toEqual({});
  expect(
    bare(
      v
        .string()
        .transform((text) => text.split(","))
        .default([]),
    ),
  ).toEqual(string);
  expect(bare(v.string().transform(Number).prefault("1"))).toEqual({ ...string, default: "1" });
  expect(bare(v.number().default(1).nullable())).toEqual({ anyOf: [number, { type: "null" }], default: 1 });
});

test("loose, catchall and enums", () => {
  expect([bare(v({}).loose()), bare(extras.catchall(v({}), v.number()))]).toMatchObject([
    { additionalProperties: {} },
    { additionalProperties: number },
  ]);
  expect(
    [v.enum([1, 2]), v.literal(true), v.literal(null), v.enum(["a", null])].map((schema) => toJsonSchema(schema).type),
  ).toEqual(["number", "boolean", "null", ["string", "null"]]);
});

test("what can be merged is", () => {
  expect(bare(v.string().min(1).min(8).max(9).max(20))).toEqual({ ...string, minLength: 8, maxLength: 9 });
  expect(toJsonSchema(v.number().gt(1).min(2).max(5).lt(5), { target: "openapi-3.0" })).toEqual({
    ...number,
    minimum: 2,
    maximum: 5,
    exclusiveMaximum: true,
  });
  expect(bare(v.string().min(9).pipe(v.email()))).toEqual({ ...bare(v.email()), minLength: 9 });
  expect(
    bare(
      extras.intersection(
        v({ a: v.string().min(1) }).strict(),
        v({ a: v.string().max(2), b: v.number() }).meta({ id: "B" }),
      ),
    ),
  ).toEqual({
    type: "object",
    properties: { a: { ...string, minLength: 1, maxLength: 2 }, b: number },
    required: ["a", "b"],
    additionalProperties: false,
  });
});

describe.each(["id", "$id"])("meta({ %s })", (keyword) => {
  const User = v({ name: v.string(), age: v.number() }).meta({ [keyword]: "User", title: "A user" });

  test("is defined once, and is not handed down to other fields", () => {
    const json = toJsonSchema(
      v({ owner: User.describe("Owner"), guest: User.optional(), draft: User.omit("age"), patch: User.partial() }),
    );
    expect(json.properties).toMatchObject({
      owner: { ...ref("User"), description: "Owner" },
      guest: ref("User"),
      draft: { required: ["name"] },
      patch: { type: "object" },
    });
    expect(json.$defs).toEqual({
      User: { type: "object", properties: { name: string, age: number }, required: ["name", "age"], title: "A user" },
    });
    expect(ajv().compile(json)({ owner: { name: "" }, draft: { name: "" }, patch: {} })).toBe(false);
  });

  test("is written out at the root, and may be any text", () => {
    expect(ajv().compile(toJsonSchema(User)).schema).toMatchObject({ type: "object" });
    const judge = ajv().compile(toJsonSchema(v.array(v.number().meta({ [keyword]: "https://example.com/a b~.json" }))));
    expect([judge([1]), judge([""])]).toEqual([true, false]);
  });
});

test("a recursive object has its type at the root, through wrappers too", () => {
  const Tree: Schema<unknown> = v.lazy(() => v({ children: v.array(Tree) })).meta({ id: "Tree" });
  const tree = {
    type: "object",
    properties: { children: { type: "array", items: ref("Tree") } },
    required: ["children"],
  };
  for (const schema of [Tree, coerce(Tree), Tree.transform(String)])
    expect(roughly(schema)).toEqual({ ...tree, $defs: { Tree: tree } });
});

describe("OpenAPI", () => {
  const [Cat, Dog] = [
    v({ kind: v.literal("cat") }),
    v({ kind: v.enum(["dog", "pup"]), photo: extras.file() }),
  ] as const;
  const Pet = v.discriminatedUnion("kind", [Cat, Dog]);
  const at = (name) => `#/components/schemas/${name}`;

  test("3.1 has files, and a discriminator if every option has a name", () => {
    const exported = (cat, dog) => toJsonSchema(v.discriminatedUnion("kind", [cat, dog]), { target: "openapi-3.1" });
    const [NamedCat, NamedDog] = [Cat.meta({ id: "Cat" }), Dog.meta({ id: "Dog" })];
    expect(exported(Cat, Dog)).toMatchObject({
      oneOf: [{ type: "object" }, { properties: { photo: { format: "binary" } } }],
    });
    expect(exported(NamedCat, NamedDog).discriminator).toEqual({
      propertyName: "kind",
      mapping: { cat: "#/$defs/Cat", dog: "#/$defs/Dog", pup: "#/$defs/Dog" },
    });
    const Untagged = v({ kind: v.literal(undefined) }).meta({ id: "Untagged" });
    for (const json of [
      exported(Cat, Dog),
      exported(NamedCat, Dog),
      exported(NamedCat, Untagged),
      toComponents({ Pet, Cat }).Pet,
    ])
      expect(Object.keys(json).filter((key) => key !== "$defs")).toEqual(["oneOf"]);
  });

  test("3.0 has no $id", () => {
    const schema = v({ cat: Cat.meta({ $id: "Cat" }) }).meta({ $id: "Home" });
    expect(JSON.stringify(toJsonSchema(schema, { target: "openapi-3.0" }))).not.toContain("$id");
    expect(toJsonSchema(schema, { target: "openapi-3.1" }).$id).toBe("Home");
  });

  test.each(["openapi-3.0", "openapi-3.1"] as const)("toComponents for %s refers to what it defines", (target) => {
    const Node: Schema<unknown> = v.lazy(() => v({ next: Node.optional() }));
    const Owner = v({
      pet: Pet.describe("Their pet"),
      friends: v.array(v.lazy(() => Owner)),
      Node,
      hidden: v.lazy(() => v.number()),
      tag: v.string().meta({ id: "A tag" }),
    });
    const schemas = toComponents({ Owner, Pet, Cat, Dog, Node, Kitten: Cat }, { target });
    expect(Object.keys(schemas)).toEqual(["Owner", "Pet", "Cat", "Dog", "Node", "Kitten", "schema0", "A_tag"]);
    const references = [...JSON.stringify(schemas).matchAll(/"\$ref":"(.*?)"/g)].map(([, reference]) => reference);
    expect(new Set(references)).toEqual(new Set(["Owner", "Pet", "Cat", "Dog", "Node", "schema0", "A_tag"].map(at)));
    expect(schemas.Pet.discriminator).toEqual({
      propertyName: "kind",
      mapping: { cat: at("Cat"), dog: at("Dog"), pup: at("Dog") },
    });
    expect(schemas.Node).toEqual({ type: "object", properties: { next: { $ref: at("Node") } } });
  });
});

test("withJsonSchema approximates, takes libraryOptions, and survives describe and meta", () => {
  const { input, output } = withJsonSchema(v.date()).describe("When").meta({ title: "T" })["~standard"].jsonSchema;
  expect(input({ target: "openapi-3.1" })).toEqual({ ...string, format: "date-time", description: "When", title: "T" });
  for (const convert of [input, output])
    expect(() => convert({ target: "draft-07", libraryOptions: { unrepresentable: "throw" } })).toThrow("a date");
});

test("withJsonSchema validates what its input schema describes", () => {
  const schema = withJsonSchema(
    v({ at: v.date(), n: extras.bigint(), tags: extras.set(v.string()), by: extras.map(v.number(), v.date()) }),
  );
  const sent = { at: "1970-01-01T00:00:00Z", n: "-1", tags: ["a"], by: { 1: "1970-01-01T00:00:00Z" } };
  const value = { at: new Date(0), n: -1n, tags: new Set(["a"]), by: new Map([[1, new Date(0)]]) };
  expect([sent, value].map((input) => schema["~standard"].validate(input))).toEqual([{ value }, { value }]);
  expect(schema.safeParse(sent).success).toBe(false);
});

test("a method that keeps the class keeps jsonSchema, and it describes the new schema", () => {
  const base = withJsonSchema(v({ at: v.date(), name: v.string().optional() }));
  const { jsonSchema, validate } = base.refine(({ name }) => name !== "root").strict()["~standard"];
  const at = "1970-01-01T00:00:00Z";
  expect(jsonSchema.input({ target: "draft-07" }).additionalProperties).toBe(false);
  expect([validate({ at }), validate({ at, name: "root" })]).toMatchObject([
    { value: { at: new Date(0) } },
    { issues: [{ code: "custom" }] },
  ]);
  expect(withJsonSchema(v.string()).min(2)["~standard"].jsonSchema.output({ target: "draft-07" }).minLength).toBe(2);
});
