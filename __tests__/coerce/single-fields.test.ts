import { type Infer, type InferInput, type NumberSchema, v as root } from "vetlet";
import * as rootCoerce from "vetlet/coerce";
import { compile } from "vetlet/compile";
import { templateLiteral } from "vetlet/extras";
import * as v from "vetlet/mini";
import * as coerce from "vetlet/mini/coerce";
import { labels, sameType } from "../support/expect";

const outcome = (schema, input: unknown) => {
  const { data, issues } = schema.safeParse(input);
  return issues ? issues.map(({ message }) => message).join() : data;
};

// The two entries run the same calls, and differ only in their types.
describe.each([
  ["mini", v, coerce],
  ["the root", root as unknown as typeof v, rootCoerce as unknown as typeof coerce],
])("single fields of %s", (_, v, coerce) => {
  test.each([
    ["number", 1.5, 1.5],
    ["number", " -1.5e1 ", -15],
    ["number", "0x10", "Must be a number"],
    ["number", "1,5", "Must be a number without a comma"],
    ["number", "9007199254740993", "Must be a number small enough to be exact"],
    ["boolean", false, false],
    ["boolean", "false", false],
    ["boolean", "ON", true],
    ["boolean", "maybe", "Must be a boolean"],
    ["date", new Date(5), new Date(5)],
    ["date", "2030-01-31T10:00", new Date("2030-01-31T10:00Z")],
    ["date", "2030-02-30", "Must be a day that the month has"],
    ["date", "tomorrow", "Must be a date as YYYY-MM-DD"],
  ] as const)("%s reads %p as coerce does", (kind, input, expected) => {
    expect(outcome(coerce[kind](), input)).toEqual(expected);
    expect(coerce[kind]().safeParse(input).issues).toEqual(coerce.coerce<unknown>(v[kind]()).safeParse(input).issues);
  });

  test.each(["number", "boolean", "date"] as const)(
    "%s converts nothing but text, and blank text is absent",
    (kind) => {
      const field: v.Schema<unknown, unknown> = coerce[kind]();
      for (const input of [null, [], ["1"], {}, 1n]) expect(labels(field.safeParse(input).issues)).toEqual(["type"]);
      for (const blank of ["", " \t", undefined, NaN, new Date(NaN)]) {
        expect(
          [field, field.optional(), field.default("x"), field.nullish()].map((schema) => outcome(schema, blank)),
        ).toEqual(["Required", undefined, "x", undefined]);
      }
      expect([field.nullable().parse(""), outcome(field.nullable(), undefined)]).toEqual([null, "Required"]);
      expect(field.catch("caught").optional().parse("")).toBe("caught");
    },
  );

  test("rules see the value, and messages are the user's", () => {
    const port = coerce.number({ required: "Give a port", invalid: "No port" }).int().min(1);
    expect(["80", "0", "1.5", "", "1,5"].map((text) => outcome(port, text))).toEqual([
      80,
      "Must be at least 1",
      "Must be an integer",
      "Give a port",
      "No port",
    ]);
    expect(port).toBeInstanceOf(v.number().constructor);
    expect(outcome(["a"].map(coerce.number)[0], "x")).toBe("Must be a number");
  });

  test("in lists and unions", () => {
    expect(v.array(coerce.number().default(0)).parse(["1", "", 2])).toEqual([1, 0, 2]);
    expect(v.object({ a: v.union([coerce.number(), v.string()]) }).parse({ a: "1" })).toEqual({ a: 1 });
    const limit = v.union([coerce.number(), v.literal("all")]);
    expect(["5", "all", "x", ""].map((text) => outcome(limit, text))).toEqual([
      5,
      "all",
      'Must be a number or "all"',
      "Required",
    ]);
    expect(limit.default(10).parse("")).toBe(10);
    expect(
      v
        .union([coerce.number(), coerce.boolean(), v.array(v.string())])
        .optional()
        .parse(" "),
    ).toBe(undefined);
  });

  test("an option that takes blank text gets it", () => {
    for (const option of [v.string(), v.literal(""), v.unknown()])
      expect(v.union([coerce.number(), option]).optional().parse("")).toBe("");
    expect(
      v
        .union([coerce.number().nullable(), v.literal("all")])
        .optional()
        .parse(""),
    ).toBe(null);
  });

  test("inside coerce and revive", () => {
    const Query = v.object({
      page: coerce.number().min(1).default(1),
      ids: v.array(coerce.number()),
      all: coerce.boolean(),
      at: coerce.date().optional(),
    });
    expect(coerce.coerce(Query).parse("page=&ids=1&ids=2")).toEqual({ page: 1, ids: [1, 2], all: false });
    expect(labels(coerce.coerce(Query).safeParse("page=0&at=x").issues)).toEqual(["page min", "at type"]);
    expect(coerce.revive(Query).parse({ page: "2", ids: [], all: "no", at: "2030-01-31" })).toEqual({
      page: 2,
      ids: [],
      all: false,
      at: new Date("2030-01-31"),
    });
  });

  test("compiled, they give the same", () => {
    const fields = [
      coerce.number().int().min(1),
      coerce.number().default(3),
      coerce.boolean().optional(),
      coerce.date().nullable(),
      v.array(coerce.number()),
      v.union([coerce.number(), v.string()]),
      v.union([coerce.boolean(), v.literal("all")]).optional(),
    ];
    for (const field of fields) {
      const schema = v.object({ field });
      const compiled = compile(schema);
      for (const input of [2, 0, "2", "0", "", " ", "on", "all", "2030-01-31", true, null, undefined, ["1", 2]])
        expect(outcome(compiled, { field: input })).toEqual(outcome(schema, { field: input }));
    }
  });
});

test("the root's own methods and add-ons", async () => {
  const count = rootCoerce.number().gt(0).multipleOf(2);
  expect(root({ count: count.optional() }).required().safeParse({ count: "" }).issues?.[0].code).toBe("required");
  expect(count.prefault("4").parse("")).toBe(4);
  expect(outcome(rootCoerce.date().min(new Date("2030-01-01")), "2029-12-31")).toMatch("Must not be before");
  expect(["2px", "3px", "px"].map((text) => templateLiteral([count, "px"]).check(text))).toEqual([true, false, false]);
  expect(await root({ count: count.refine(async (n) => n < 9) }).parseAsync({ count: "8" })).toEqual({ count: 8 });
});

test("a field of one entry is a member of the other", () => {
  expect(root({ a: coerce.number().default(1), b: coerce.boolean() }).parse({ a: "", b: "1" })).toEqual({
    a: 1,
    b: true,
  });
  expect(root({ a: coerce.number() }).partial().parse({ a: "" })).toEqual({});
  expect(v.object({ a: rootCoerce.number() }).partial().parse({ a: "" })).toEqual({});
});

test("mini's coerce and revive give mini schemas", () => {
  const [coerced, revived] = [coerce.coerce(v.number()), coerce.revive(root.date())];
  sameType<typeof coerced, v.Schema<number, unknown>>(true);
  sameType<typeof revived, v.Schema<Date, unknown>>(true);
  expect([coerced, revived].map((schema) => schema instanceof v.Schema)).toEqual([true, true]);
  expect([coerced.parse("1"), revived.parse("2030-01-31")]).toEqual([1, new Date("2030-01-31")]);
});

test("the input type is text or the plain type, through any chain", () => {
  const Small = v.object({
    n: coerce.number().int().min(1),
    b: coerce.boolean().optional(),
    d: coerce.date().default(new Date(0)),
  });
  const Large = root({
    n: rootCoerce.number().lt(9).describe("N"),
    b: rootCoerce.boolean().optional(),
    d: rootCoerce.date().max(new Date(9)).default(new Date(0)),
  });
  type Input = { n: string | number; b?: string | boolean | undefined; d?: string | Date | undefined };
  type Output = { n: number; b?: boolean | undefined; d: Date };
  sameType<InferInput<typeof Small>, Input>(true);
  sameType<InferInput<typeof Large>, Input>(true);
  sameType<Infer<typeof Small>, Output>(true);
  sameType<Infer<typeof Large>, Output>(true);
  expect([Small.parse({ n: "1" }), Large.parse({ n: "1" })]).toEqual(Array(2).fill({ n: 1, d: new Date(0) }));

  // A rule that a plain type gains must be declared for its field too.
  type Missing<Plain, Field> = Exclude<keyof Plain, keyof Field>;
  sameType<Missing<NumberSchema, rootCoerce.CoercedNumberSchema>, never>(true);
  sameType<Missing<ReturnType<typeof root.boolean>, rootCoerce.CoercedBooleanSchema>, never>(true);
  sameType<Missing<ReturnType<typeof root.date>, rootCoerce.CoercedDateSchema>, never>(true);
  sameType<Missing<v.NumberSchema, coerce.CoercedNumberSchema>, never>(true);
  sameType<Missing<v.BooleanSchema, coerce.CoercedBooleanSchema>, never>(true);
  sameType<Missing<v.DateSchema, coerce.CoercedDateSchema>, never>(true);
  // @ts-expect-error mini has no such rule
  expect(coerce.number().gt).toBe(undefined);
});
