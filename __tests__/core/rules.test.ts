import { type Context, type Infer, type InferInput, type Invalid, Schema, v, withState } from "vetlet";
import { url } from "vetlet/formats";
import { faults, labels, messages, sameType } from "../support/expect";

test("superRefine keeps the class, and reports any number of issues at any path", async () => {
  const report = ({ list }: { list: number[] }, ctx: Context) =>
    list.forEach((n, at) => n < 0 && ctx.fail("sign", "No", { n: 1 }, ["list", at]));
  const base = v({ list: v.array(v.number()) });
  const input = { order: { list: [-1, 1, -2], x: 1 } };
  const expected = ["order.list.0 sign", "order.list.2 sign"];
  expect(faults(v({ order: base.superRefine(report).loose() }), input)).toEqual(expected);
  const late = base.superRefine(async (value, ctx) => report(await value, ctx));
  expect(labels((await v({ order: late }).safeParseAsync(input)).issues)).toEqual(expected);
  expect(() => late.parse({ list: [] })).toThrow(TypeError);
  expect(
    v
      .string()
      .superRefine(() => false)
      .min(1)
      .parse("a"),
  ).toBe("a");
});

test("refine's options may be a function of the value, and its test gets one argument", () => {
  const test = jest.fn(() => false);
  const schema = v.number().refine(test, (n) => (n ? { code: "odd", path: ["at"] } : "Zero"));
  expect([faults(schema, 1), messages(schema, 0), test.mock.calls]).toEqual([["at odd"], ["Zero"], [[1], [0]]]);
  expect(
    messages(
      v({ a: v.number() }).refineFields(["a"], test, ({ a }) => `Not ${a}`),
      { a: 2 },
    ),
  ).toEqual(["Not 2"]);
});

test("context reaches read, transform and superRefine, also through Standard Schema", async () => {
  class Who extends Schema<unknown> {
    protected read = (_: unknown, ctx: Context) => ctx.context;
  }
  const schema = v({ read: new Who(), change: v.union([v.unknown().transform((_, ctx) => ctx.context)]) }).superRefine(
    (_, ctx) => ctx.context === "ada" || ctx.fail("who", "Who"),
  );
  const value = { read: "ada", change: "ada" };
  expect([schema.parse({}, { context: "ada" }), await schema.parseAsync({}, { context: "ada" })]).toEqual([
    value,
    value,
  ]);
  expect([schema["~standard"].validate({}, { libraryOptions: { context: "ada" } }), faults(schema, {})]).toEqual([
    { value },
    ["who"],
  ]);
  expect([{}].map(schema["~standard"].validate)).toMatchObject([{ issues: [{ code: "who" }] }]);
});

test("allRules reports every built-in rule, and calls no callback after a failure", () => {
  const later = jest.fn(() => true);
  const Password = v.string().min(8).refine(later).trim().regex(/\d/).includes(" ");
  expect(faults(v({ password: Password.transform(later) }), { password: " a " }, { allRules: true })).toEqual([
    "password min",
    "password pattern",
    "password pattern",
  ]);
  expect([faults(Password, 1, { allRules: true }), faults(Password, "a"), later.mock.calls]).toEqual([
    ["type"],
    ["min"],
    [],
  ]);
});

test("prefault stands in for undefined, and is then parsed", () => {
  const Config = v({ port: v.number().default(80) }).prefault({});
  sameType<Infer<typeof Config>, { port: number }>(true);
  sameType<InferInput<typeof Config>, { port?: number | undefined } | undefined>(true);
  expect([Config.parse(undefined), Config.parse(undefined), Config.parse({ port: 1 })]).toEqual([
    { port: 80 },
    { port: 80 },
    { port: 1 },
  ]);
  expect([
    url().prefault("https://example.com").parse(undefined),
    faults(
      url().prefault(() => "no"),
      undefined,
    ),
  ]).toEqual(["https://example.com", ["format"]]);
  expect(url().default("https://example.com").parse(undefined)).toBe("https://example.com");
});

test("a generic helper keeps its type through an object and a transform", () => {
  const direct = <T>(s: Schema<T, unknown>, x: unknown): T => v({ data: s }).parse(x).data;
  const changed = <T>(s: Schema<T, unknown>) => v({ data: s }).transform(({ data }) => data);
  const results = [direct(v.number(), { data: 1 }), changed(v.string()).parse({ data: "a" })] as const;
  sameType<typeof results, readonly [number, string]>(true);
  expect(results).toEqual([1, "a"]);
});

describe("withState", () => {
  class Money extends Schema<string, unknown> {
    readonly currency: string = "EUR";
    protected read(input: unknown, ctx: Context): string | Invalid {
      return typeof input === "number" ? `${input} ${this.currency}` : ctx.expected("number", input);
    }
    in(currency: string): this {
      return withState(this, { currency });
    }
  }

  test("gives a copy whose read sees the changes, with its rules and notes", () => {
    const euros = new Money().refine((text) => !text.startsWith("0")).describe("Price");
    const dollars = euros.in("USD").refine(Boolean);
    expect([euros.parse(1), v({ a: dollars }).parse({ a: 1 }).a, faults(dollars, 0), dollars["~def"].meta]).toEqual([
      "1 EUR",
      "1 USD",
      ["custom"],
      { description: "Price" },
    ]);
    // @ts-expect-error no such field
    withState(euros, { colour: "red" });
    // @ts-expect-error not the field's type
    withState(euros, { currency: 1 });
  });

  test("refuses a read that could not see them", () => {
    class Arrow extends Money {
      protected override read = () => this.currency;
    }
    expect(() => new Arrow().in("USD")).toThrow(/as a method/);
  });
});
