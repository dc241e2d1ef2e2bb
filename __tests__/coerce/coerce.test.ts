import { inspect } from "node:util";
import fc from "fast-check";
import { type Context, type Infer, NumberSchema, ObjectSchema, Schema, v } from "vetlet";
import { coerce } from "vetlet/coerce";
import * as extras from "vetlet/extras";
import { uuid } from "vetlet/formats";
import { faults, labels, messages, sameType } from "../support/expect";
import { forEachCase, seeded } from "../support/random";

const tagged = v.discriminatedUnion("k", [
  v({ k: v.literal(1), n: v.number(), on: v.boolean() }),
  v({ k: v.literal("b"), "a.b": v.date() }),
]);
const [day, noon] = [new Date("2024-02-29T00:00Z"), new Date("2024-02-29T12:00Z")];

/** A field `x`, a query, and the value it gives or the issue it has. */
const table: [Schema<unknown>, string, { value: unknown } | string][] = [
  [v.string(), "x=+a+", { value: " a " }],
  [v.string(), "x=a&x=b", "x type"],
  [v.string(), "x=&x=b", { value: "b" }],
  [v.string(), "x.y=a", "x type"],
  [v.number(), "x=+-1.5+", { value: -1.5 }],
  [v.number(), "x=.5e1", { value: 5 }],
  [v.number(), "x=007", { value: 7 }],
  ...["0x10", "1,5", "12px", "1e999", "Infinity", "1_0", "١", "9007199254740993", "1&x=1"].map(
    (text): [Schema<unknown>, string, string] => [v.number(), `x=${text}`, "x type"],
  ),
  [extras.bigint(), "x=+9007199254740993", { value: 9007199254740993n }],
  [extras.bigint(), "x=0x10", "x type"],
  [extras.bigint(), "x=1.5", "x type"],
  ...["true", "1", "ON", "Yes", "0&x=1"].map((text): [Schema<unknown>, string, { value: unknown }] => [
    v.boolean(),
    `x=${text}`,
    { value: true },
  ]),
  ...["False", "0", "off", "NO", "1&x=0"].map((text): [Schema<unknown>, string, { value: unknown }] => [
    v.boolean(),
    `x=${text}`,
    { value: false },
  ]),
  [v.boolean(), "x=maybe", "x type"],
  [v.date(), "x=2024-02-29", { value: day }],
  [v.date(), "x=2024-02-29T12:00", { value: noon }],
  [v.date(), "x=2024-02-29T13:30:00.000%2B01:30", { value: noon }],
  ...["2023-02-29", "2024-04-31T00:00Z", "2024-01-01T25:00", "03/04/2025", "1"].map(
    (text): [Schema<unknown>, string, string] => [v.date(), `x=${text}`, "x type"],
  ),
  [v.literal(1), "x=1", { value: 1 }],
  [v.literal(true), "x=0&x=on", { value: true }],
  [v.enum([1, "1", 2]), "x=1", { value: "1" }],
  [v.enum([undefined, 2, true, 1]), "x=1", { value: true }],
  [v.enum(["a", null]), "x=null", "x enum"],
  [v.union([v.number(), v.boolean(), v.string()]), "x=no", { value: false }],
  [v.union([v.number(), v.array(v.number())]), "x=1&x=2", { value: [1, 2] }],
  [tagged, "x.k=1&x.n=2", { value: { k: 1, n: 2, on: false } }],
  [tagged, "x[k]=b&x.a.b=2024-02-29", { value: { k: "b", "a.b": day } }],
  [tagged, "x.k=c", "x.k enum"],
  [v.array(v.string()), "x=a", { value: ["a"] }],
  [v.array(v.number()), "x=1&x=&x=2", { value: [1, 2] }],
  [v.array(v.number()), "x[]=1&x[]=2", { value: [1, 2] }],
  [v.array(v.string()), "x[999999999]=c&x[10]=b&x[9]=a", { value: ["a", "b", "c"] }],
  [v.array(v.string()), "x[name]=a", "x type"],
  [v.array({ sku: v.string(), n: v.number() }), "x[0].sku=a&x[1].sku=&x[0][n]=1", { value: [{ sku: "a", n: 1 }] }],
  [v.array({ a: v.string(), b: v.string() }), "x[].a=1&x[].b=2", "x type"],
  [v.tuple([v.number().optional(), v.boolean()]), "x=&x=on", { value: [undefined, true] }],
  [v({ a: v.number(), b: v.number() }), "x.a=1&x[b]=2&x.c=3", { value: { a: 1, b: 2 } }],
  [v({ a: v.number() }), "x=1&x.a=1", "x type"],
  [
    v({ "a.b": v.number(), a: v({ b: v.number().optional(), c: v.number() }) }),
    "x.a.b=1&x.a.c=2",
    { value: { "a.b": 1, a: { c: 2 } } },
  ],
  [v({}).strict(), "x.a.b=1&x.blank=", "x.a unknown_key"],
  [v({}).loose(), "x.a.b=1&x.c=2&x.c=3", { value: { a: { b: "1" }, c: ["2", "3"] } }],
  [v.record(v.string(), v.number()), "x[a]=1&x.example.com=2", { value: { a: 1, "example.com": 2 } }],
  [v.record(v.string(), { n: v.number() }), "x.a.n=1", { value: { a: { n: 1 } } }],
  [extras.set(v.number()), "x=1&x=2", { value: new Set([1, 2]) }],
  [extras.map(v.number(), v.boolean()), "x[1]=on", { value: new Map([[1, true]]) }],
  [extras.nativeEnum({ A: 1 }), "x=1", { value: 1 }],
  [extras.intersection({ a: v.number() }, { b: v.boolean() }), "x.a=1", { value: { a: 1, b: false } }],
  [extras.jsonValue(), "x.a[0]=1", { value: { a: ["1"] } }],
  [uuid().trim(), "x=+00000000-0000-0000-0000-000000000001", { value: "00000000-0000-0000-0000-000000000001" }],
];

/** The same schema as an instance of a subclass that adds nothing. */
const subclassed = (schema) => Object.setPrototypeOf(schema.meta({}), class extends schema.constructor {}.prototype);

describe.each<[string, (schema) => Schema<unknown>]>([
  ["plain", (schema) => schema],
  ["optional", (schema) => schema.optional()],
  ["nullable", (schema) => schema.nullable()],
  ["default", (schema) => schema.default("unused")],
  ["lazy", (schema) => v.lazy(() => schema)],
  ["refined", (schema) => schema.refine(() => true)],
  ["transformed", (schema) => schema.transform((value) => value).pipe(v.unknown())],
  ["subclassed", subclassed],
  ["coerced already", (schema) => coerce(schema)],
])("%s", (_, wrap) => {
  test.each(table.map(([schema, query, expected]) => ({ schema, query, expected })))(
    "$query",
    ({ schema, query, expected }) => {
      const { data, issues } = coerce(v({ x: wrap(schema) })).safeParse(query);
      expect(issues ? labels(issues).join() : { value: data.x }).toEqual(expected);
    },
  );
});

test("messages name the cause", () => {
  expect(messages(coerce(v.number()), "1,5")![0]).toMatch(/comma/);
  expect(messages(coerce(v.date()), "03/04/2025")![0]).toMatch(/YYYY-MM-DD/);
  expect(messages(coerce(v({ a: v.string() })), "a=1&a=2")![0]).toMatch(/once/);
  expect(faults(coerce(v({ a: v.string() })), "a=%E9")).toEqual(["malformed"]);
});

test("takes every kind of source", () => {
  const schema = coerce(v({ n: v.number(), tag: v.array(v.string()) }));
  sameType<Infer<typeof schema>, { n: number; tag: string[] }>(true);
  const form = new FormData();
  form.append("n", "1");
  form.append("tag", "100%");
  const query = "n=1&tag=100%";
  for (const source of [
    form,
    query,
    `?${query}`,
    new URLSearchParams(query),
    new URL(`https://example.com/?${query}#x`),
    { n: "1", tag: "100%" },
    { n: ["1"], "tag[]": ["100%"] },
    { n: 1, tag: ["100%"] },
  ]) {
    expect(schema.parse(source)).toEqual({ n: 1, tag: ["100%"] });
  }
  expect([coerce(v.number()).parse("5"), coerce(v.string()).parse("a=b"), faults(schema, null)]).toEqual([
    5,
    "a=b",
    ["type"],
  ]);
});

describe("what is absent", () => {
  const schema = coerce(
    v({
      on: v.boolean(),
      list: v.array(v.string()),
      prefs: { news: v.lazy(() => v.boolean()).refine(() => true) },
      maybe: v.boolean().optional(),
      usual: v.boolean().default(true),
      n: v.number().optional(),
    }),
  );

  test("in a form is unticked or empty", () => {
    expect(schema.parse("n=+&on=")).toStrictEqual({ on: false, list: [], prefs: { news: false }, usual: true });
  });

  test("in a record is required", () =>
    expect(faults(schema, { on: "" })).toEqual(["on required", "list required", "prefs required"]));

  test("never becomes text, 0 or a date", () => {
    for (const target of [v.string(), v.number(), v.date()]) {
      expect(["", " ", undefined].flatMap((x) => faults(coerce(v({ x: target })), { x }))).toEqual(
        Array(3).fill("x required"),
      );
    }
    for (const target of [v.string(), v.number(), v.date()])
      expect(faults(coerce<unknown>(target), null)).toEqual(["type"]);
  });

  test("is not made up for a union, a partial or a recursive object", () => {
    const Node = v({ next: v.lazy(() => Node).nullable(), either: v.union([v.boolean(), v.array(v.string())]) });
    expect(faults(coerce(Node), "")).toEqual(["next required", "either required"]);
    expect(coerce(v({ on: v.boolean(), list: v.array(v.string()) }).partial()).parse("")).toStrictEqual({});
  });

  test("includes an empty file input, but not an empty file", () => {
    const form = new FormData();
    form.append("none", new File([], ""));
    form.append("empty", new File([], "a.txt"));
    const parsed = coerce(v({ none: extras.file().optional(), empty: v.array(extras.file()) })).parse(form);
    expect([Object.keys(parsed), parsed.empty[0].name]).toEqual([["empty"], "a.txt"]);
  });
});

test("environment variables", () => {
  Object.assign(process.env, { DEBUG: "false", PORT: "" });
  expect(coerce(v({ PORT: v.number().int().default(3000), DEBUG: v.boolean() })).parse(process.env)).toEqual({
    PORT: 3000,
    DEBUG: false,
  });
});

test("conversion issues are reported beside the others, and can be caught", () => {
  const schema = coerce(v({ a: v.string(), b: v.number(), c: v.number().catch(0), d: v.number().min(5) }));
  expect(faults(schema, "b=1,5&c=1,5&d=1")).toEqual(["a required", "b type", "d min"]);
});

describe("a subclass that overrides read", () => {
  class Cents extends NumberSchema {
    protected override read(input: unknown, ctx: Context) {
      return super.read(typeof input === "string" && input.startsWith("$") ? +input.slice(1) * 100 : input, ctx);
    }
  }
  class Dollars extends NumberSchema {
    protected override read(input: unknown, ctx: Context) {
      return super.read(typeof input === "string" ? +input * 100 : input, ctx);
    }
  }

  test("sees the text first, and a converted value only if it refuses the type", () => {
    const schema = coerce(v({ a: new Cents(), b: new Cents(), c: new Dollars().max(500) }));
    expect(schema.parse("a=$2&b=2&c=2")).toEqual({ a: 200, b: 2, c: 200 });
    expect(faults(schema, "a=1&b=1&c=6")).toEqual(["c max"]);
  });

  test("keeps its read when it has fields", () => {
    class Stamped extends ObjectSchema<{ n: NumberSchema }> {
      #stamp = 10;
      protected override read(input: unknown, ctx: Context) {
        const value = super.read(input, ctx);
        return typeof value === "object" ? { n: value.n + this.#stamp } : value;
      }
    }
    expect(coerce(new Stamped({ n: v.number() })).parse("n=1")).toEqual({ n: 11 });
  });

  test("of Schema itself gets plain data", () => {
    class Raw extends Schema<unknown> {
      protected read = (input: unknown) => input;
    }
    expect(coerce(v({ a: new Raw(), b: new Raw() })).parse("a=1&b[c]=2")).toEqual({ a: "1", b: { c: "2" } });
  });
});

describe("hostile keys", () => {
  const open = [
    v({}).loose(),
    v.record(v.string(), v.unknown()),
    v.record(v.string(), v.record(v.string(), v.unknown())),
  ];

  test("change no prototype", () => {
    for (const schema of open) {
      const output = coerce(schema).parse("__proto__[x]=1&constructor[prototype][x]=1&a.__proto__.x=1");
      expect([Object.keys(output), "x" in output, "x" in (output.a as object), "x" in {}]).toEqual([
        ["constructor", "a"],
        false,
        false,
        false,
      ]);
    }
  });

  test.each(["[a]", ".a"])("nested 10,000 deep with %s are an issue", (step) => {
    for (const schema of open) expect(faults(coerce(schema), `a${step.repeat(1e4)}=1`)).toEqual(["too_deep"]);
  });

  test("repeated 100,000 times are each read once", () => {
    const test = jest.fn(() => true);
    const query = "a=1&".repeat(1e5);
    expect(coerce(v({ a: v.array(v.number().refine(test)) })).parse(query).a).toHaveLength(1e5);
    expect(test).toHaveBeenCalledTimes(1e5);
    expect(faults(coerce(v({ a: v.number() })), query)).toEqual(["a type"]);
  });

  test("to a recursive union cost linear work", () => {
    const seen = jest.fn(() => true);
    const next = v
      .lazy(() => U)
      .optional()
      .refine(seen);
    const U = v.union([
      { next, a: v.number() },
      { next, b: v.number() },
    ]);
    const query = Array.from({ length: 100 }, (_, level) => `${"next.".repeat(level)}b=1`).join("&");
    expect(coerce(U).check(query)).toBe(true);
    expect(seen).toHaveBeenCalledTimes(200);
  });

  test("never make any schema throw, or leak an internal value", async () => {
    const { pick, below } = seeded(1);
    const name = () =>
      pick(["a", "b", "c", "kind", "next"]) +
      Array.from({ length: below(4) }, () =>
        pick([".a", "[b]", "[0]", "[]", "[", "]", ".", ".kind", "[__proto__]", "[99999999999]"]),
      ).join("");
    const values = ["", "1", "x", "on", "a", "2024-01-01", ...fc.sample(fc.string(), { seed: 1, numRuns: 5 })];
    let accepted = 0;
    await forEachCase(500, {}, ({ schema }) => {
      const coerced = coerce(v({ a: schema }).loose());
      for (let round = 0; round < 10; round++) {
        const query = new URLSearchParams(Array.from({ length: below(5) }, () => [name(), pick(values)]));
        const result = coerced.safeParse(query);
        accepted += +result.success;
        if (coerced.check(query) !== result.success || /Fields|Symbol/.test(inspect(result, { depth: null })))
          throw new Error(`${query}`);
      }
    });
    expect(accepted).toBeGreaterThan(500);
  });
});
