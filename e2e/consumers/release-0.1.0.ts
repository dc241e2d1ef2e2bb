// A program written against release 0.1.0 (commit cbb3875). It must compile and pass with every later one,
// so it is never edited.
import assert from "node:assert/strict";
import {
  ArraySchema,
  type Brand,
  type Context,
  CustomSchema,
  type Definition,
  DiscriminatedUnionSchema,
  type Email,
  EmailSchema,
  EnumSchema,
  FormatSchema,
  type Infer,
  type InferInput,
  type InferSchema,
  INVALID,
  type Invalid,
  type Issue,
  LazySchema,
  LiteralSchema,
  NumberSchema,
  ObjectSchema,
  type ParseOptions,
  type ParseResult,
  RecordSchema,
  type RefineOptions,
  type Rule,
  Schema,
  type SchemaDefinition,
  type SchemaLike,
  type Shape,
  StringSchema,
  TupleSchema,
  UnionSchema,
  v,
  validate,
  ValidationError,
} from "vetlet";
import { coerce } from "vetlet/coerce";
import { compile } from "vetlet/compile";
import { flatten, prettify } from "vetlet/errors";
import * as extras from "vetlet/extras";
import * as formats from "vetlet/formats";
import { type BodyOptions, json, parseBody, type Problem, toProblem, toResponse } from "vetlet/http";
import { toJsonSchema, withJsonSchema } from "vetlet/json-schema";

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <Actual, Expected>(proof: Equal<Actual, Expected>): boolean => proof;
const equal = (actual: unknown, expected: unknown): void => assert.deepEqual(actual, expected);
const labels = (issues: readonly Issue[] = []) => issues.map(({ path, code }) => `${path.join(".")} ${code}`.trim());
const faults = (schema: Schema<unknown>, input: unknown, options?: ParseOptions) =>
  labels(schema.safeParse(input, options).issues);

const User = v({
  name: v.string().trim().min(2).max(20),
  contact: v.email(),
  age: v.number().int().min(13).optional(),
  tags: v
    .array(v.enum(["a", "b"]))
    .unique()
    .default([]),
  home: { city: v.string().nullable() },
});
const given = { name: " Ada ", contact: "a@example.com", home: { city: null, extra: 1 } };
const parsed = { name: "Ada", contact: "a@example.com", tags: [], home: { city: null } };

export function parsing() {
  type Home = { city: string | null };
  same<Infer<typeof User>, { name: string; contact: Email; age?: number | undefined; tags: ("a" | "b")[]; home: Home }>(
    true,
  );
  same<InferInput<typeof User>["tags"], ("a" | "b")[] | undefined>(true);
  equal([User.parse(given), validate(User, given), compile(User).parse(given)], [parsed, parsed, parsed]);
  equal([given, {}].filter((input) => User.check(input)).length, 1);
  equal(User["~standard"].validate(given), { value: parsed });

  const result: ParseResult<unknown> = User.safeParse({ name: "A", age: 1.5, tags: ["c"], home: [] });
  equal(result.issues, [
    { code: "min", path: ["name"], message: "Must have at least 2 characters", params: { min: 2, unit: "character" } },
    { code: "required", path: ["contact"], message: "Required" },
    { code: "type", path: ["age"], message: "Must be an integer", params: { expected: "integer" } },
    { code: "enum", path: ["tags", 0], message: 'Must be "a" or "b"', params: { expected: ["a", "b"] } },
    { code: "type", path: ["home"], message: "Must be an object", params: { expected: "object" } },
  ]);
  assert(result.error instanceof ValidationError && result.error.issues === result.issues);
  equal(flatten(result.issues!).fieldErrors["tags[0]"], ['Must be "a" or "b"']);
  equal(prettify(result.issues!.slice(1, 2)), "✖ contact: Required");
  equal(User.safeParse({}, { maxIssues: 1, messages: ({ code }) => `${code}!` }).error?.message, "name: required!");
}

export function composition() {
  const Point = v({ x: v.number(), y: v.number().default(0) });
  equal([Point.partial().parse({}), Point.loose().parse({ x: 1, z: 2 })], [{}, { x: 1, y: 0, z: 2 }]);
  equal(faults(Point.strict().extend({ z: v.date() }).omit("y"), { x: 1, y: 1 }), ["z required", "y unknown_key"]);
  equal(faults(Point.partial().required().pick("x"), {}), ["x required"]);
  const Ordered = Point.refineFields(["x", "y"], ({ x, y }) => x < y);
  equal(faults(Ordered, { x: 1 }), ["y custom"]);
  equal(extras.deepPartial(v({ at: Point })).parse({ at: {} }), { at: {} });
  equal(extras.intersection(Point, { z: v.string() }).parse({ x: 1, z: "" }), { x: 1, y: 0, z: "" });

  const Tree: Schema<{ next?: unknown }> = new LazySchema(() => new ObjectSchema({ next: Tree.optional() }));
  equal(faults(Tree, { next: { next: {} } }, { maxDepth: 2 }), ["next.next too_deep"]);
  const All = new TupleSchema(
    [
      new UnionSchema([new NumberSchema(), new EmailSchema("No")]),
      new RecordSchema(new EnumSchema(["k"]), new ArraySchema(new CustomSchema<1>((value) => value === 1, "One"))),
      new DiscriminatedUnionSchema("kind", [{ kind: new LiteralSchema("a") }]),
    ],
    v.unknown(),
  );
  equal(
    All.safeParse(["x", { k: [2] }, { kind: "b" }]).error?.message,
    '[0]: No\n[1].k[0]: One\n[2].kind: Must be "a"',
  );
}

export function factoriesAsCallbacks() {
  const literals = (["a", "b"] as const).map(v.literal);
  const lists = [v.string()].map(v.array);
  same<typeof literals, LiteralSchema<"a" | "b">[]>(true);
  same<typeof lists, ArraySchema<StringSchema>[]>(true);
  const all: Schema<unknown>[] = [
    ...literals,
    ...lists,
    ...["first"].map(v.string),
    ...[{ required: "x" }].map(v.number),
    ...Array.from(["first"], v.boolean),
    ...["first"].map(v.date),
    ...["first"].map(extras.bigint),
    ...["first"].map(extras.file),
    ...[["a"]].map(v.enum),
    ...[{ a: v.string() }].map(v.object),
    ...[{ a: v.string() }].map(v),
    ...[[v.string()]].map(v.union),
    ...[() => v.string()].map(v.lazy),
    ...[v.string()].map(extras.set),
    ...[v.string()].map(json),
    ...[v.string()].map(coerce),
    ...[v.string()].map(compile),
  ];
  equal(new Set(all.map((schema) => schema.safeParse(undefined).error?.message)), new Set(["Required"]));
}

export async function callbacks() {
  const counts: number[] = [];
  const counting = (...args: unknown[]) => (counts.push(args.length), true);
  const options: RefineOptions = { code: "odd", message: "Odd", path: ["at"], params: { by: 2 } };
  v.custom(counting).refine(counting, options).parse(1);
  v({
    a: v
      .array(v.number())
      .unique(counting)
      .default(() => (counting(), [])),
  })
    .refineFields(["a"], counting)
    .parse({ a: [1] });
  equal(counts, [1, 1, 1, 1]);

  const convert = <T>(change: (text: string) => T): Schema<T, string> => v.string().transform(change);
  equal(convert(Number).pipe(v.number().min(2)).catch(7).parse("1"), 7);
  const Length = v.string().transform((text, ctx) => (text ? text.length : ctx.fail("empty", "Empty")));
  const Nested = v.string().transform((text, ctx) => ctx.child(v.number().max(1), Number(text), "n"));
  same<Infer<typeof Length> | Infer<typeof Nested>, number>(true);
  equal([faults(Length, ""), faults(Nested, "2")], [["empty"], ["n max"]]);
  const Free = v.string().refine(async (text) => text !== "root", options);
  equal(labels((await Free.safeParseAsync("root")).issues), ["at odd"]);
  equal(await Free.parseAsync("ada"), "ada");
  assert.throws(() => Free.parse("ada"), TypeError);
}

class Multiple extends Schema<number> {
  readonly #step: number;
  kind = "mine";
  rules = "mine";
  options = "mine";
  constructor(step: number) {
    super();
    this.#step = step;
  }
  protected read(input: unknown, ctx: Context): number | Invalid {
    if (typeof input !== "number") return ctx.expected("number", input);
    return input % this.#step ? ctx.fail("step", "No", { step: this.#step }) : input;
  }
  below(max: number) {
    return this.refine((n) => n < max, { code: "max" });
  }
}

class Boxed<T> extends Schema<{ boxed: T }, unknown> {
  constructor(item: Schema<T, unknown>) {
    super("boxed", Boxed, [item], { key: "inside" });
  }
  protected read(input: unknown, ctx: Context): { boxed: T } | Invalid {
    const { children, data } = ctx.def;
    const value = ctx.child(children[0]!, input, (data as { key: string }).key);
    return value === INVALID ? value : { boxed: value as T };
  }
}

class Name extends StringSchema {
  protected override read(input: unknown, ctx: Context) {
    return super.read(typeof input === "number" ? `#${input}` : input, ctx);
  }
  override min(limit: number, message?: string): this {
    return super.min(limit, message ?? "Short");
  }
}

class Distinct extends ArraySchema<NumberSchema> {
  protected override read(input: unknown, ctx: Context) {
    const items = super.read(input, ctx);
    return items === INVALID ? items : [...new Set(items)];
  }
}

class Unwrapped<S extends Shape> extends ObjectSchema<S> {
  protected override read(input: unknown, ctx: Context) {
    return super.read((input as { data: unknown }).data, ctx);
  }
}

class Logged extends NumberSchema {
  seen: unknown[] = [];
  override safeParse(input: unknown, options?: ParseOptions) {
    this.seen.push(input);
    return super.safeParse(input, options);
  }
}

export function subclasses() {
  const app = v.extend({ multiple: (step: number) => new Multiple(step) });
  const Small = app.multiple(3).below(10).describe("Small");
  assert(Small instanceof Multiple);
  equal([Small.kind, Small.rules, Small.options], ["mine", "mine", "mine"]);
  const Form = app({ n: Small, box: new Boxed(Small), name: new Name().min(3) });
  for (const schema of [Form, compile(Form)]) {
    equal(schema.parse({ n: 3, box: 6, name: 12 }), { n: 3, box: { boxed: 6 }, name: "#12" });
    equal(faults(schema, { n: 4, box: 12, name: 1 }), ["n step", "box.inside max", "name min"]);
  }
  equal(new Distinct(v.number()).max(1).parse([1, 1]), [1]);
  equal(faults(new Unwrapped({ a: v.string() }).strict(), { data: { b: 1 } }), ["a required", "b unknown_key"]);
  const logged = new Logged();
  equal([logged.parse(1), compile(logged).parse(2), logged.seen], [1, 2, [1, 2]]);

  const sku = new FormatSchema<string & Brand<"Sku">>("sku", "No SKU", (text) => /^[A-Z]+$/.test(text), "^[A-Z]+$");
  equal([sku.toUpperCase().parse("ab"), toJsonSchema(sku).pattern], ["AB", "^[A-Z]+$"]);
  const two: SchemaDefinition<2> = { check: (value) => value === 2, __type: 2 };
  const listOf = <S extends SchemaLike>(item: S, input: unknown): InferSchema<S>[] => v.array(item).parse(input);
  equal(listOf({ two }, [{ two: 2 }]), [{ two: 2 }]);
}

export function definitions() {
  const ruleOf = ({ code, params }: Rule) => (params ? [code, params] : code);
  const outline = ({ kind, children, rules }: Definition): unknown[] => [
    kind,
    ...rules.map(ruleOf),
    ...children.map((child) => outline(child["~def"])),
  ];
  const [text, textual] = [v.string(), ["string"]];
  const table: [Schema<unknown>, unknown[]][] = [
    [text.trim().min(3), ["string", "trim", ["min", { min: 3, unit: "character" }]]],
    [text.regex(/a/i).endsWith("z"), ["string", ["pattern", { pattern: "/a/i" }], ["pattern", { endsWith: "z" }]]],
    [v.email().trim(), ["string", "trim", ["format", { format: "email" }]]],
    [v.number().int().gt(1), ["number", ["type", { expected: "integer" }], ["min", { min: 1, exclusive: true }]]],
    [extras.bigint().max(1n), ["bigint", ["max", { max: "1" }]]],
    [v.literal(1).refine(Boolean, { code: "x", params: { y: 1 } }), ["enum", ["x", { y: 1 }]]],
    [v({ a: text, b: v.boolean() }).refineFields(["a"], Boolean), ["object", "custom", textual, ["boolean"]]],
    [v.array(text).unique(), ["array", "unique", textual]],
    [v.tuple([text], v.date()), ["tuple", textual, ["date"]]],
    [v.record(text, v.unknown()), ["record", textual, ["unknown"]]],
    [v.union([text, v.custom(Boolean)]), ["union", textual, ["custom"]]],
    [v.discriminatedUnion("k", [{ k: v.literal(1) }]), ["discriminatedUnion", ["object", ["enum"]]]],
    [text.nullish(), ["optional", ["nullable", textual]]],
    [text.default("").catch(""), ["catch", ["default", textual]]],
    [text.transform(String).pipe(text), ["pipe", ["transform", textual], textual]],
    [v.lazy(() => text), ["lazy"]],
    [coerce(json(text)), ["coerce", ["json", textual]]],
    [new Boxed(text), ["boxed", textual]],
    [new Multiple(1), [undefined]],
  ];
  for (const [schema, expected] of table) equal(outline(schema["~def"]), expected);
  assert.equal(v.array(text)["~def"].children[0], text);
  equal([new Name()["~def"].owner, new Boxed(text)["~def"].owner], [StringSchema, Boxed]);
  equal(new Boxed(text).describe("x")["~def"].data, { key: "inside" });
  equal(text.describe("x").meta({ title: "y" })["~def"].meta, { description: "x", title: "y" });
}

export async function addOns() {
  const Query = v({ page: v.number().min(1).default(1), tag: v.array(v.string()), on: v.boolean() });
  equal(coerce(Query).parse("page=&tag=a"), { page: 1, tag: ["a"], on: false });
  equal(json(Query).parse('{"tag":[],"on":true}'), { page: 1, tag: [], on: true });
  const post = (body: BodyInit) => new Request("http://localhost/", { method: "POST", body });
  const limits: BodyOptions = { maxBytes: 9 };
  equal(await parseBody(Query, post(new URLSearchParams("page=2")), limits), { page: 2, tag: [], on: false });
  const error = await parseBody(Query, post(new URLSearchParams("page=12345")), limits).catch((thrown) => thrown);
  const problem: Problem = toProblem(error);
  equal([problem.status, toResponse(error).status], [413, 413]);
  equal(toProblem(new ValidationError([{ code: "malformed", path: [], message: "Bad" }])).status, 400);

  equal(toJsonSchema(Query, { target: "openapi-3.0", io: "output" }).required, ["page", "tag", "on"]);
  equal(withJsonSchema(Query)["~standard"].jsonSchema.input({ target: "draft-07" }).type, "object");
  assert.throws(() => toJsonSchema(v.date()), TypeError);
  const app = v.extend({ ...formats, ...extras });
  equal(app.uuid({ version: 4 }, "No id").safeParse("x").error?.message, "No id");
  equal(app.url({ protocols: ["ftp"] }).check("ftp://example.com"), true);
  equal(app.map(v.string(), app.set(app.jsonValue())).check(new Map([["a", new Set([null])]])), true);
  equal(app.templateLiteral(["id_", v.number()]).check("id_1"), true);
  equal([app.keyOf(Query).values, app.nativeEnum({ A: 1 }).values], [["page", "tag", "on"], [1]]);
}
