import {
  type Context,
  FormatSchema,
  type Infer,
  INVALID,
  type Invalid,
  NumberSchema,
  ObjectSchema,
  Schema,
  StringSchema,
  v,
} from "vetlet";
import { faults, sameType } from "../support/expect";

class EvenSchema extends Schema<number> {
  protected read(input: unknown, ctx: Context): number | Invalid {
    return typeof input === "number" && input % 2 === 0 ? input : ctx.fail("even", "Must be even");
  }
  small() {
    return this.refine((n) => n < 100, "Too large");
  }
}

declare module "../../src/v" {
  interface V {
    assigned(): EvenSchema;
  }
}

test("v.extend gives a new, callable, typed facade", () => {
  const app = v.extend({ even: () => new EvenSchema() }).extend({ name: () => v.string().min(1) });
  const schema = app({ n: app.even().small().optional(), name: app.name() });
  sameType<Infer<typeof schema>, { n?: number | undefined; name: string }>(true);
  expect([faults(schema, { n: 3, name: "" }), faults(schema, { n: 102, name: "a" })]).toEqual([
    ["n even", "name min"],
    ["n custom"],
  ]);
  // @ts-expect-error v is untouched
  expect(v.even).toBeUndefined();
});

test("assigning to v works too", () => {
  v.assigned = () => new EvenSchema();
  expect(v.extend({}).assigned().small().parse(2)).toBe(2);
});

test("chaining keeps the class, its state and its private fields", () => {
  class Multiple extends Schema<number> {
    #step: number;
    kind = "mine";
    rules = "mine";
    options = "mine";
    constructor(step: number) {
      super();
      this.#step = step;
    }
    protected read(input: unknown, ctx: Context) {
      return (input as number) % this.#step === 0 ? (input as number) : ctx.fail("step", "No");
    }
  }
  const schema = new Multiple(3)
    .refine((n) => n > 0)
    .describe("x")
    .brand<"M">();
  expect(schema).toBeInstanceOf(Multiple);
  expect([schema.kind, schema.rules, schema.options]).toEqual(["mine", "mine", "mine"]);
  expect([6, 4, 0].map((n) => faults(schema, n))).toEqual([[], ["step"], ["custom"]]);
});

test("a subclass of StringSchema keeps both sets of methods", () => {
  class Name extends StringSchema {
    capitalised() {
      return this.regex(/^[A-Z]/);
    }
  }
  expect(faults(new Name().trim().capitalised().min(2).capitalised(), " A ")).toEqual(["min"]);
});

test("an overridden read is always called, as a method or as a field", () => {
  class Doubled extends NumberSchema {
    protected override read(input: unknown, ctx: Context) {
      const value = super.read(input, ctx);
      return value === INVALID ? value : value * 2;
    }
  }
  class Blank extends StringSchema {
    protected override read = () => "";
  }
  const schema = v({ a: new Doubled(), b: v.array(new Doubled().min(0)), c: new Blank().optional() });
  expect(schema.parse({ a: 1, b: [2], c: "x" })).toEqual({ a: 2, b: [4], c: "" });
});

test("a subclass of ObjectSchema keeps its read through strict and extend", () => {
  class Wrapped extends ObjectSchema<{ a: StringSchema }> {
    #key = "data";
    protected override read(input: unknown, ctx: Context) {
      ctx.child(v.unknown(), input);
      return super.read((input as object)[this.#key], ctx);
    }
  }
  const schema = new Wrapped({ a: v.string() }).strict().extend({ b: v.number() });
  expect(faults(schema, { data: { a: "x", c: 1 } })).toEqual(["b required", "c unknown_key"]);
});

test("ctx.child files issues under its key, and a recorded issue always fails", () => {
  class Careless extends Schema<unknown> {
    protected read(input: unknown, ctx: Context) {
      return input === "silent" ? INVALID : [ctx.child(v.string(), input, "inner")];
    }
  }
  const schema = v({ outer: new Careless() });
  expect(schema.parse({ outer: "a" })).toEqual({ outer: ["a"] });
  expect([faults(schema, { outer: 1 }), faults(schema, { outer: "silent" })]).toEqual([
    ["outer.inner type"],
    ["outer custom"],
  ]);
});

test("FormatSchema makes a format that is checked after trim", () => {
  const sku = new FormatSchema("sku", "Must be a SKU", (text) => /^[A-Z]{3}$/.test(text));
  expect(sku.trim().toUpperCase().parse(" abc ")).toBe("ABC");
  expect(sku.safeParse("a").issues).toEqual([
    { code: "format", path: [], message: "Must be a SKU", params: { format: "sku" } },
  ]);
});
