import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  type Brand,
  type Email,
  type Infer,
  type InferInput,
  type InferSchema,
  type Schema,
  v,
  validate,
  ValidationError,
} from "vetlet";
import { deepFreeze, faults, sameType } from "../support/expect";

test("the smallest use", () => {
  const data: unknown = { username: "ada", age: 36, contact: "ada@example.com" };
  const user = validate(v({ username: v.string(), age: v.number(), contact: v.email() }), data);
  sameType<typeof user, { username: string; age: number; contact: Email }>(true);
  expect(user).toEqual(data);
  // @ts-expect-error only parsing makes an Email
  user.contact = "ada@example.com";
});

test("the type assertion itself can fail", () => {
  // @ts-expect-error differs in optionality
  sameType<{ a?: string }, { a: string }>(true);
  // @ts-expect-error any is not a string
  expect(sameType<ReturnType<typeof JSON.parse>, string>(true)).toBe(true);
});

test("parse throws a ValidationError, and safeParse builds it on first read", () => {
  expect(() => v.string().parse(1)).toThrow(ValidationError);
  const result = v.string().safeParse(1);
  if (result.success) throw new Error("accepted");
  expect(Object.keys(result)).toEqual(["success", "issues"]);
  expect(result.error).toBe(result.error);
  expect(result.error.issues).toEqual([
    { code: "type", path: [], message: "Must be a string", params: { expected: "string" } },
  ]);
  expect(v.string().safeParse("a")).toStrictEqual({ success: true, data: "a" });
});

test("check guards the input type and stops at the first issue", () => {
  const second = jest.fn(() => true);
  const schema = v({ a: v.string().transform(Number), b: v.number().refine(second) });
  expect(schema.check({ a: 1, b: 1 })).toBe(false);
  expect(second).not.toHaveBeenCalled();
  const input: unknown = { a: "1", b: 1 };
  if (!schema.check(input)) throw new Error("refused");
  sameType<typeof input, { a: string; b: number }>(true);
});

test("schemas are immutable, and __type is absent", () => {
  const base = v.string();
  expect(base.min(3).check("a")).toBe(false);
  expect(base.describe("x").meta({ title: "y" })["~def"].meta).toEqual({ description: "x", title: "y" });
  expect([base.check("a"), base["~def"].meta, "__type" in base]).toEqual([true, undefined, false]);
  expect(v.array(base.min(3))["~def"].children[0]["~def"]).toMatchObject({
    kind: "string",
    rules: [{ code: "min", params: { min: 3 } }],
  });
});

test("optional, nullable and nullish", () => {
  const [optional, nullable, nullish] = [v.number().optional(), v.number().nullable(), v.number().nullish()] as const;
  sameType<Infer<typeof optional>, number | undefined>(true);
  sameType<Infer<typeof nullable>, number | null>(true);
  sameType<Infer<typeof nullish>, number | null | undefined>(true);
  const accepted = (schema) => [1, undefined, null, "1"].filter((value) => schema.check(value));
  expect([optional, nullable, nullish].map(accepted)).toEqual([
    [1, undefined],
    [1, null],
    [1, undefined, null],
  ]);
});

describe.each(["default", "catch"] as const)("%s", (method) => {
  test("never shares a mutable value, with another parse or with the caller", () => {
    const original = { tags: [] as string[], at: new Date(0), seen: new Map([["a", [1]]]), ids: new Set([1]) };
    const schema = v.custom<typeof original>(Boolean)[method](original);
    for (const value of [original, schema.parse(undefined)]) {
      value.tags.push("x");
      value.at.setTime(5);
      value.seen.get("a")!.push(2);
      value.ids.clear();
    }
    expect(schema.parse(undefined)).toEqual({
      tags: [],
      at: new Date(0),
      seen: new Map([["a", [1]]]),
      ids: new Set([1]),
    });
  });

  test("calls a factory each time, and wants one for an instance", () => {
    let count = 0;
    const schema = v.number()[method](() => ++count);
    expect([schema.parse(undefined), schema.parse(9), schema.parse(undefined)]).toEqual([1, 9, 2]);
    expect(() => v.custom<object>(Boolean)[method](new URL("https://example.com"))).toThrow(/factory/);
  });
});

test("default stands in for undefined only; catch for any failure", () => {
  const withDefault = v.number().optional().default(1);
  sameType<Infer<typeof withDefault>, number>(true);
  sameType<InferInput<typeof withDefault>, number | undefined>(true);
  expect(faults(withDefault, null)).toEqual(["type"]);
  expect(faults(v({ a: v.number(), b: v.number().catch(0), c: v.number() }), { b: "x" })).toEqual([
    "a required",
    "c required",
  ]);
  expect(v({ b: v.number().catch(0) }).parse({ b: "x" })).toEqual({ b: 0 });
  // @ts-expect-error a default has the schema's type
  v.number().default("1");
});

test("refine keeps the class, takes options, and narrows with a guard", () => {
  const schema = v
    .string()
    .refine((text) => text !== "x", { message: "No", code: "banned", path: ["deep"], params: { why: 1 } })
    .min(1);
  expect(v({ a: schema }).safeParse({ a: "x" }).issues).toEqual([
    { code: "banned", path: ["a", "deep"], message: "No", params: { why: 1 } },
  ]);
  const narrowed = v
    .string()
    .refine((text): text is "a" | "b" => text === "a" || text === "b")
    .min(1);
  const parsed = narrowed.parse("a");
  sameType<typeof parsed, "a" | "b">(true);
  sameType<InferSchema<{ a: typeof narrowed }>, { a: "a" | "b" }>(true);
  expect(
    v
      .string()
      .refine(() => false, "")
      .safeParse("a").issues,
  ).toStrictEqual([{ code: "custom", path: [], message: "" }]);
});

test("a rule or transform sees only what passed all before it", () => {
  const later = jest.fn(() => true);
  expect(faults(v.string().min(3).max(1).refine(later).transform(later), "ab")).toEqual(["min"]);
  expect(faults(v({ a: v.string() }).refine(later), {})).toEqual(["a required"]);
  expect(later).not.toHaveBeenCalled();
});

test("transform and pipe change the value and the type", () => {
  const schema = v
    .string()
    .transform((text, ctx) => (text ? text.length : ctx.fail("empty", "Empty")))
    .pipe(v.number().max(2));
  sameType<Infer<typeof schema>, number>(true);
  sameType<InferInput<typeof schema>, string>(true);
  expect([schema.parse("ab"), faults(schema, ""), faults(schema, "abc")]).toEqual([2, ["empty"], ["max"]]);
  expect(v({ n: v.number().transform(Math.abs) }).parse({ n: -0 })).toEqual({ n: 0 });
});

test("brand and readonly change only the type", () => {
  const id = v.string().brand<"UserId">().min(1);
  sameType<Infer<typeof id>, string & Brand<"UserId">>(true);
  // @ts-expect-error another brand
  const other: string & Brand<"OrderId"> = id.parse("a");
  const list = v.array(v.string()).readonly();
  const point = v({ x: v.number() }).readonly();
  sameType<Infer<typeof list>, readonly string[]>(true);
  sameType<Infer<typeof point>, { readonly x: number }>(true);
  expect([other, Object.isFrozen(list.parse([]))]).toEqual(["a", false]);
});

test("generic helpers infer exactly", () => {
  const page = <S extends Schema<unknown>>(item: S) => v({ items: v.array(item) });
  const run = <T>(schema: Schema<T, unknown>, input: unknown) => schema.parse(input);
  const result = run(page(v({ id: v.number() })), { items: [{ id: 1 }] });
  sameType<typeof result, { items: { id: number }[] }>(true);
  expect(result.items[0].id).toBe(1);
});

test("frozen input is never written to, and unchanged parts are shared", () => {
  const input = deepFreeze({
    name: " a ",
    extra: 1,
    list: [{ n: undefined }],
    same: { tags: ["x"] },
    map: { k: " b " },
  });
  const output = v({
    name: v.string().trim(),
    list: v.array({ n: v.number().default(1) }),
    same: { tags: v.array(v.string()) },
    map: v.record(v.string(), v.string().trim()),
  }).parse(input);
  expect(output).toEqual({ name: "a", list: [{ n: 1 }], same: { tags: ["x"] }, map: { k: "b" } });
  expect(output.same).toBe(input.same);
});

test("an exception from user code goes through unchanged, past unions and catch", () => {
  const error = new RangeError("mine");
  const boom = (): boolean => {
    throw error;
  };
  for (const schema of [v.string().refine(boom), v.string().transform(boom), v.custom(boom)]) {
    expect(() => v.union([schema, v.unknown()]).catch(1).safeParse("a")).toThrow(error);
  }
});

test("Standard Schema is synchronous unless an async refinement ran", async () => {
  const schema = v({
    a: v
      .string()
      .refine(async (text) => text === "ok")
      .transform((text) => text.length),
  });
  const standard: StandardSchemaV1<{ a: string }, { a: number }> = schema;
  sameType<StandardSchemaV1.InferOutput<typeof schema>, { a: number }>(true);
  const { version, vendor, validate } = standard["~standard"];
  expect([version, vendor, validate({})]).toEqual([
    1,
    "vetlet",
    { issues: [{ code: "required", path: ["a"], message: "Required" }] },
  ]);
  await expect(validate({ a: "ok" })).resolves.toEqual({ value: { a: 2 } });
  await expect(validate({ a: "no" })).resolves.toMatchObject({ issues: [{ path: ["a"] }] });
});

test.each<[string, () => unknown]>([
  ["a NaN bound", () => v.number().min(NaN)],
  ["a missing bound", () => v.number().lt(undefined!)],
  ["a NaN length", () => v.string().min(NaN)],
  ["a negative length", () => v.array(v.string()).max(-1)],
  ["a fractional length", () => v.string().length(1.5)],
  ["an invalid date", () => v.date().min(new Date(NaN))],
  ["a step of zero", () => v.number().multipleOf(0)],
  ["text for a regex", () => v.string().regex("a" as never)],
  ["a missing prefix", () => v.string().startsWith(undefined!)],
  ["an undefined member", () => v({ a: undefined! })],
  ["an uncalled factory", () => v({ a: v.string as never })],
  ["a schema for a shape", () => v({}).extend(v({}) as never)],
  ["a field named __proto__", () => v({ ["__proto__"]: v.string() })],
  ["an undefined item", () => v.array(undefined!)],
  ["an undefined option", () => v.union([v.string(), undefined!])],
  ["no options", () => v.union([])],
  ["no values", () => v.enum([])],
  ["a missing test", () => v.string().refine(undefined!)],
  ["a missing guard", () => v.custom(undefined!)],
  ["a pipe to nothing", () => v.string().pipe(undefined!)],
  ["a lazy without a function", () => v.lazy(v.string() as never)],
  ["one tag twice", () => v.discriminatedUnion("k", [v({ k: v.literal("a") }), v({ k: v.enum(["b", "a"]) })])],
  ["a tag that is no literal", () => v.discriminatedUnion("k", [v({ k: v.string() })])],
  ["an unknown key", () => v({ a: v.string() }).pick("b" as never)],
])("%s is a TypeError when the schema is defined", (_, define) => {
  expect(define).toThrow(TypeError);
});
