import { runInNewContext } from "node:vm";
import * as root from "vetlet";
import { coerce } from "vetlet/coerce";
import { compile } from "vetlet/compile";
import { bigint, deepPartial, instanceOf, intersection, never } from "vetlet/extras";
import * as mini from "vetlet/mini";
import { faults, labels, messages } from "../support/expect";

class Decimal {
  digits = "1.5";
  get [Symbol.toStringTag]() {
    return "Decimal";
  }
}

describe.each([
  ["the root", root as unknown as typeof mini],
  ["mini", mini],
])("in %s", (_, v) => {
  const messageOf = (schema: mini.Schema<unknown>, input: unknown) => schema.safeParse(input).error?.message;

  test("an instance is an object, however its class is tagged", () => {
    const classWith = (tag: PropertyDescriptor) => {
      class Tagged {
        digits = "1.5";
      }
      Object.defineProperty(Tagged.prototype, Symbol.toStringTag, tag);
      return new Tagged();
    };
    const instances = [
      new Decimal(),
      new (class extends Decimal {})(),
      classWith({ value: "Money" }),
      classWith({ value: "Request", writable: true, configurable: true }),
      Object.assign(Object.create({ [Symbol.toStringTag]: "Decimal" }), { digits: "1.5" }),
    ];
    const Amount = v.object({ digits: v.literal("1.5") });
    for (const schema of [Amount, v.record(v.string(), v.string()), v.discriminatedUnion("digits", [Amount])])
      for (const instance of instances) expect(JSON.stringify(schema.parse(instance))).toBe('{"digits":"1.5"}');
  });

  test("a type of the language or the platform is no object", () => {
    const retagged = (Base: new () => object) =>
      new (class extends Base {
        get [Symbol.toStringTag]() {
          return "Mine";
        }
      })();
    const values = [
      ...runInNewContext(`[[], new Set(), new Map(), new WeakMap(), new Date(), /a/, new Error(), Promise.resolve(),
        new Uint8Array(), new ArrayBuffer(0), Object(1n), [].keys(), (function* () {})(), new Intl.Locale("en")]`),
      ...[new Request("http://localhost/"), new Response(), new Headers(), new FormData(), new URLSearchParams()],
      ...[new URL("http://localhost/"), new Blob(), new File([], "a"), new ReadableStream(), Buffer.from("a")],
      ...[Set, Array, Date, Error, Headers].map(retagged),
    ];
    expect(values.filter(v.object({}).check)).toEqual([]);
  });

  test("a method that a subclass keeps reads with the schema it was taken from", () => {
    const User = v.object({ name: v.string() });
    class Not extends v.Schema<unknown> {
      readonly #test: (input: unknown) => boolean;
      constructor(inner: mini.Schema<unknown>) {
        super();
        this.#test = inner.check;
      }
      protected read(input: unknown, ctx: mini.Context) {
        return this.#test(input) ? ctx.fail("not", "Not this") : input;
      }
    }
    class Keeping extends v.Schema<unknown> {
      test = User.check;
      protected read(input: unknown, ctx: mini.Context) {
        return this.test(input) ? input : ctx.expected("user", input);
      }
    }
    const text = Object.assign(v.string(), { test: User.check });
    const inputs = [{ name: "a" }, "a"];
    for (const schema of [new Keeping(), new Keeping().refine(() => true), new Not(new Not(User))])
      expect(inputs.map((input) => schema.check(input))).toEqual([true, false]);
    expect(inputs.map((input) => text.min(1).test(input))).toEqual([true, false]);
    expect(v.Schema.prototype.check.call(new Not(User), "a")).toBe(true);
  });

  test("a wrapper may pass on a schema that was chained from the original", () => {
    class Anything extends v.Schema<unknown> {
      protected read(input: unknown) {
        return input;
      }
    }
    for (const schema of [v.unknown(), new Anything()] as mini.Schema<unknown>[]) {
      const { check } = schema;
      const wrapped = function (this: unknown, input: unknown) {
        return check.call(this, input);
      };
      for (const own of [wrapped, check]) {
        Object.assign(schema, { check: own });
        expect([schema.check(0), schema.refine(Boolean).check(0)]).toEqual([true, false]);
      }
    }
  });

  test("a union never splices a user's message into its own", () => {
    class Even extends v.Schema<number> {
      protected read(_input: unknown, ctx: mini.Context): mini.Invalid {
        return ctx.fail("type", "Odd one", { expected: "even number" });
      }
    }
    const colour = v.custom(() => false, "Not a colour");
    const said = [colour, v.custom(() => false, { invalid: () => "No" }), new Even(), v.union([colour, v.date()])].map(
      (option) => messageOf(v.union([v.number(), option]), "x"),
    );
    expect(said).toEqual([
      "Must be a number or a valid value",
      "Must be a number or a valid value",
      "Must be a number or an even number",
      "Must be a number or a valid value or a date",
    ]);
    expect(messageOf(v.union([colour]), "x")).toBe("Not a colour");
    expect(messageOf(v.union([v.number(), v.enum(["1", 1n, undefined])]), NaN)).toBe(
      'Must be a finite number or "1" or 1 or undefined',
    );
  });

  test("a TypeError says what was wrong and what to write", () => {
    const Point = v.object({ x: v.number(), y: v.number() });
    const tagged = v.object({ kind: v.literal("a") });
    const mistakes: [() => unknown, string][] = [
      [() => Point.pick({ x: true } as never), 'pick takes keys, not an object: write pick("a", "b")'],
      [() => Point.omit(["x"] as never), 'omit takes keys, not an object: write omit("a", "b")'],
      [() => Point.partial("z" as never), "Unknown key z: use one of x, y"],
      [() => Point.refine(Boolean).extend({ x: v.string() }), "extend would drop a rule: call it before refine"],
      [() => v.object({ a: v.string as never }), "Expected a schema or a shape at a, such as v.string()"],
      [() => v.object(Point as never), "Expected a shape, not a schema: pass its .shape"],

      [() => v.discriminatedUnion("x", [Point]), "Each option needs a tag: give it x: v.literal(…)"],
      [
        () => v.discriminatedUnion("kind", [tagged, tagged]),
        "Two options have the tag a: give each its own, or use union",
      ],
      [() => v.unknown().default(new Decimal()), "Cannot copy an instance: pass a factory, as in () => new X()"],
    ];
    for (const [mistake, message] of mistakes) expect(mistake).toThrow(new TypeError(message));
    expect(() => v.union(Point as never)).toThrow(/^union takes a list.*, such as \[a, b]$/);
  });

  test("the caller of parse is among the first three frames", () => {
    class Overriding extends v.StringSchema {
      override safeParse(input: unknown) {
        return super.safeParse(input);
      }
    }
    const Deep = v.object({ a: v.array(v.string()) });
    for (const parse of [Deep.parse, new Overriding().parse]) {
      const theCaller = () => parse({ a: [1] });
      expect(theCaller).toThrow(expect.objectContaining({ stack: expect.stringMatching(NEAR_THE_TOP) }));
    }
    const theCaller = () => v.validate(Deep, 1);
    expect(theCaller).toThrow(expect.objectContaining({ stack: expect.stringMatching(NEAR_THE_TOP) }));
  });

  test("a numeric key can be named as a number", () => {
    const Replies = v.object({ 200: v.string(), 404: v.number() });
    const input = { 200: "a", 404: 1 };
    expect([Replies.pick(200).parse(input), Replies.omit(200).parse(input)]).toEqual([{ 200: "a" }, { 404: 1 }]);
    expect(labels(Replies.partial(200).safeParse({}).issues)).toEqual(["404 required"]);
    const Tagged = v.discriminatedUnion(0, [{ 0: v.literal("a") }, { 0: v.literal("b") }]);
    expect([Tagged.check({ 0: "b" }), Tagged.safeParse({ 0: "c" }).issues?.[0].path]).toEqual([true, ["0"]]);
  });
});

const NEAR_THE_TOP = /^.*(\n.*){0,2}\n +at (async )?theCaller/;

test("the caller of parseAsync is among the first three frames", async () => {
  const theCaller = async () => void (await root.string().parseAsync(1));
  await expect(theCaller()).rejects.toHaveProperty("stack", expect.stringMatching(NEAR_THE_TOP));
});

test("the root's other methods take numeric keys", () => {
  const Replies = root.object({ 200: root.string().optional(), 404: root.number() });
  expect(faults(Replies.required(200), { 404: 1 })).toEqual(["200 required"]);
  const ruled = Replies.refineFields([404], (value) => value[404] > 1);
  expect(ruled.omit(200).safeParse({ 404: 1 }).issues?.[0].path).toEqual(["404"]);
  const Rows = root.array({ 0: root.string(), 1: root.number() }).unique(0);
  const rows = (...names: string[]) => names.map((name, index) => ({ 0: name, 1: index }));
  expect([Rows.check(rows("a", "b")), Rows.check(rows("a", "a"))]).toEqual([true, false]);
});

test("a union still names the types of the add-ons, and those of mini", () => {
  const schema = root.union([instanceOf(URL), never(), mini.literal(1n)]);
  for (const one of [schema, compile(schema)])
    expect(messages(one, "x")).toEqual(["Must be an instance of URL or left out or 1"]);
  const Query = coerce(root.object({ a: root.union([root.number(), root.date()]) }));
  expect(messages(Query, new URLSearchParams("a=1&a=2"))).toEqual(["Must be given only once"]);
});

test("an intersection does not merge two tagged instances into a plain object", () => {
  const amount = root.string().transform(() => new Decimal());
  expect(intersection(amount, amount).check("1.5")).toBe(false);
});

test("the root's TypeErrors name the wrong argument", () => {
  const mistakes: [() => unknown, string][] = [
    [() => root.string().min(-1), "A length must be a whole number, 0 or more, not -1"],
    [() => root.string().regex("a" as never), 'regex takes a RegExp, such as /^a/, not "a"'],
    [() => root.string().startsWith(1 as never), "startsWith takes a string, not 1"],
    [() => root.number().max(NaN), "The limit must be a number, not NaN"],
    [() => bigint().max(1 as never), "The limit must be a bigint, such as 10n, not 1"],
    [() => root.lazy(root.string() as never), "lazy takes a function, not an object"],
    [() => root.enum("a" as never), "enum takes a list of one or more, such as [a, b]"],
    [() => root.tuple(root.string() as never), "tuple takes a list, such as [a, b]"],
    [() => deepPartial(root.object({}).refine(Boolean)), "deepPartial would drop a rule: call it before refine"],
  ];
  for (const [mistake, message] of mistakes) expect(mistake).toThrow(new TypeError(message));
});
