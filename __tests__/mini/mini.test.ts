import assert from "node:assert/strict";
import { inspect } from "node:util";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import * as root from "vetlet";
import { compile } from "vetlet/compile";
import { flatten, prettify } from "vetlet/errors";
import * as rootFormats from "vetlet/formats";
import { parseBody, toResponse } from "vetlet/http";
import * as mini from "vetlet/mini";
import * as miniFormats from "vetlet/mini/formats";
import { labels, sameType } from "../support/expect";
import { program } from "../support/programs";
import { exportsOf } from "../support/exports";

const { v } = mini;

test("a program gives the same values, order, issues and messages when its import becomes vetlet", () => {
  let accepted = 0;
  for (let seed = 1; seed <= 3000 * Number(process.env.FUZZ ?? 1); seed++) {
    const [small, large] = [program(mini, miniFormats, seed), program(root, rootFormats, seed)];
    for (let round = 0; round < 12; round++) {
      const input = small.sample();
      const [ours, theirs] = [small, large].map(({ schema }) => {
        // Mini always copies, which is how the root too gives the shape's order.
        const { data, issues, error } = schema.safeParse(input, { copy: true });
        return { data: inspect(data, { depth: null }), issues, message: error?.message, check: schema.check(input) };
      });
      assert.deepEqual(ours, theirs, `Seed ${seed}, round ${round}`);
      accepted += +ours.check;
    }
  }
  expect(accepted).toBeGreaterThan(8000);
});

test("and the same types", () => {
  const small = v({ a: v.email(), b: v.array({ c: v.enum(["x", 1]) }).optional(), d: v.number().nullable() });
  const large = root.v({
    a: root.v.email(),
    b: root.v.array({ c: root.v.enum(["x", 1]) }).optional(),
    d: root.v.number().nullable(),
  });
  sameType<mini.Infer<typeof small>, { a: root.Email; b?: { c: "x" | 1 }[] | undefined; d: number | null }>(true);
  sameType<mini.InferSchema<typeof small>, root.Infer<typeof large>>(true);
  sameType<StandardSchemaV1.InferInput<typeof small>, StandardSchemaV1.InferInput<typeof large>>(true);
  // @ts-expect-error it has no async
  expect(small.parseAsync).toBeUndefined();
  expect(mini.validate(small, { a: "a@b.co", d: null })).toEqual(large.parse({ a: "a@b.co", d: null }));
});

test("every method and type infers what the root's does", () => {
  const Small = v({
    a: v.string().nullish(),
    b: v.number().default(1),
    c: v.date().catch(new Date(0)),
    d: v
      .string()
      .transform((text, ctx) => (text ? text.length : ctx.fail("a", "b")))
      .pipe(v.literal(1)),
    e: v.string().brand<"E">(),
    f: v.record(v.enum(["k"]), v.unknown()),
    g: v.union([v.boolean(), { n: v.number() }]),
    h: v.discriminatedUnion("k", [{ k: v.literal("x") }, v({ k: v.literal("y") })]),
    i: miniFormats.uuid(),
  });
  type Output = {
    a?: string | null | undefined;
    b: number;
    c: Date;
    d: 1;
    e: string & root.Brand<"E">;
    f: { k?: unknown };
    g: boolean | { n: number };
    h: { k: "x" } | { k: "y" };
    i: string & root.Brand<"Uuid">;
  };
  sameType<mini.Infer<typeof Small>, Output>(true);
  const Some = Small.pick("b", "c", "d").omit("c").extend({ z: v.string() });
  sameType<mini.InferInput<typeof Some>, { b?: number | undefined; d: string; z: string }>(true);
  const [all, one, open] = [Some.partial(), Some.partial("z").strict(), Some.pick("z").loose()];
  sameType<mini.Infer<typeof all>, { b?: number | undefined; d?: 1 | undefined; z?: string | undefined }>(true);
  sameType<mini.Infer<typeof one>, { b: number; d: 1; z?: string | undefined }>(true);
  sameType<mini.Infer<typeof open>, { z: string } & { [key: string]: unknown }>(true);
  expect([Some.shape.z.min(1).check(""), v.enum(["a", 1]).values, Small.shape.h.options[1].shape.k.values]).toEqual([
    false,
    ["a", 1],
    ["y"],
  ]);
  // @ts-expect-error no such field
  expect(() => Some.pick("y")).toThrow(TypeError);
  // @ts-expect-error not of the output type
  v.number().default("1");
});

test("it never drops a rule silently", () => {
  const Refined = v({ a: v.string(), b: v.string() }).refine(({ a, b }) => a === b);
  for (const [method, change] of Object.entries({
    pick: () => Refined.pick("a"),
    omit: () => Refined.omit("a"),
    partial: () => Refined.partial(),
    extend: () => Refined.extend({ a: v.number() }),
  }))
    expect(change).toThrow(new TypeError(`${method} would drop a rule: call it before refine`));
  expect(Refined.extend({ c: v.unknown() }).loose().omit().check({ a: "", b: "x" })).toBe(false);
  for (const options of [
    [{ k: v.string() }],
    [{ k: v.literal(1) }, { k: v.enum([1]) }],
    [v({ k: v.literal(1).catch(1) })],
  ])
    expect(() => v.discriminatedUnion("k", options as { k }[])).toThrow(TypeError);
});

test.each<[string, (member) => unknown]>([
  ["a field", (a) => v({ a })],
  ["an added field", (a) => v({}).extend({ a })],
  ["an item", (item) => v.array(item)],
  ["a record's key", (key) => v.record(key, v.string())],
  ["a record's value", (value) => v.record(v.string(), value)],
  ["an option", (option) => v.union([option])],
  ["a tagged option", (option) => v.discriminatedUnion("k", [option])],
  ["the end of a pipe", (next) => v.string().pipe(next)],
])("%s that mini cannot run is a TypeError at definition", (_, define) => {
  const foreign = { "~standard": { version: 1, vendor: "other", validate: () => ({ issues: [{ message: "No" }] }) } };
  for (const member of [foreign, { ...foreign, check() {}, safeParse: () => ({ success: false }) }])
    expect(() => define(member)).toThrow(
      new TypeError("Another library's schema needs the root entry, vetlet, in place of vetlet/mini"),
    );
  for (const member of [v.string, "text", 1, null, undefined, [v.string()]])
    expect(() => define(member)).toThrow(TypeError);
});

test("a schema is no shape, and a key must name a field, as in the root", () => {
  for (const entry of [mini, root as unknown as typeof mini]) {
    const User = entry.object({ password: entry.string() });
    expect(() => User.extend(User as never)).toThrow(new TypeError("Expected a shape, not a schema: pass its .shape"));
    for (const method of ["pick", "omit", "partial"])
      expect(() => User[method]("pasword")).toThrow(new TypeError("Unknown key pasword: use one of password"));
  }
});

test("a promise is a TypeError that names the cure, and its rejection is handled", () => {
  const rejected = Promise.reject(new Error("down"));
  const handled = jest.spyOn(rejected, "catch");
  const late = () => rejected;
  const all = [
    v.string().refine(late),
    v.string().superRefine(late),
    v
      .string()
      .transform(late)
      .catch(rejected.then as never),
    v.custom(late as never),
    v.number().catch(late as never),
    v
      .string()
      .transform(() => undefined)
      .default(late as never),
  ];
  for (const schema of all)
    expect(() => schema.parse("a")).toThrow(new TypeError("An async callback needs vetlet in place of vetlet/mini"));
  expect(handled).toHaveBeenCalledTimes(all.length);
});

test("check reads no field after the first issue", () => {
  const getter = jest.fn(() => 1);
  const input = Object.defineProperty({ a: 1 }, "b", { get: getter, enumerable: true });
  expect(mini.object({ a: mini.string(), b: mini.number() }).check(input)).toBe(false);
  expect(getter).not.toHaveBeenCalled();
});

test("a stand-in is copied for each use", () => {
  const Tags = v.array(v.string()).default([]);
  Tags.parse(undefined).push("a");
  expect(Tags.parse(undefined)).toEqual([]);
});

test("a root schema inside it gives its parsed value and its issues", () => {
  const schema = v({
    a: root.v.string().trim().min(1),
    b: root.v.number().default(1),
    c: v.string().pipe(root.v.string().startsWith("c")),
  });
  sameType<mini.Infer<typeof schema>, { a: string; b: number; c: string }>(true);
  expect(schema.parse({ a: " x ", c: "c" })).toEqual({ a: "x", b: 1, c: "c" });
  expect(labels(schema.safeParse({ a: " ", c: "" }).issues)).toEqual(["a min", "c pattern"]);
});

test("a subclass keeps its read and its private fields through strict and extend", () => {
  class Wrapped extends mini.ObjectSchema<{ a: mini.StringSchema }> {
    #key = "data";
    protected override read(input: unknown, ctx: mini.Context) {
      ctx.child(v.unknown(), input);
      return super.read((input as object)[this.#key], ctx);
    }
  }
  const schema = new Wrapped({ a: v.string() }).strict().extend({ b: v.number() });
  expect(labels(schema.safeParse({ data: { a: "x", c: 1 } }).issues)).toEqual(["b required", "c unknown_key"]);
});

test("both entries export each factory by name, and both have every format", () => {
  for (const entry of [mini, root]) {
    const names = Object.keys(entry.v).filter((name) => name !== "extend");
    expect(names.filter((name) => entry[name] !== entry.v[name])).toEqual([]);
    expect(names.length).toBeGreaterThan(13);
  }
  expect(Object.keys(miniFormats)).toEqual(Object.keys(rootFormats));
  for (const name of exportsOf(rootFormats))
    expect(miniFormats[name]().safeParse("§").issues).toEqual(rootFormats[name]().safeParse("§").issues);
  expect([
    miniFormats.url({ protocols: ["ftp"] }).check("ftp://a.example"),
    miniFormats.uuid({}, "Id").safeParse("").issues![0].message,
  ]).toEqual([true, "Id"]);
});

test("it is as safe as the root", () => {
  const issuesOf = (schema, input) => labels(schema.safeParse(input).issues);
  expect(issuesOf(v({ a: v.number() }), Object.create({ a: 1 }))).toEqual(["a required"]);
  expect([NaN, Infinity].flatMap((n) => issuesOf(v.number(), n))).toEqual(["type", "type"]);
  expect([[], new Map(), null].flatMap((input) => issuesOf(v({}), input))).toEqual(["type", "type", "type"]);
  expect(issuesOf(v.array(v.string()), Array(2 ** 32 - 1))).toHaveLength(100);
  expect(
    "admin" in v({ ["__proto__"]: { admin: v.boolean() } }).parse(JSON.parse('{"__proto__":{"admin":true}}')),
  ).toBe(false);
  for (const schema of [v({}).loose(), v.record(v.string(), v.unknown())])
    expect("admin" in schema.parse(JSON.parse('{"__proto__":{"admin":true}}'))).toBe(false);
  const many = Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`\n${n}`, n]));
  for (const schema of [v({}).strict(), v.record(v.string(), v.string())])
    expect(schema.safeParse(many).error!.message.split("\n")).toHaveLength(100);
});

test("extend gives a new facade", () => {
  const app = v.extend({ name: () => v.string().min(1) });
  expect([app({ name: app.name() }).check({ name: "" }), typeof v.name]).toEqual([false, "string"]);
});

test("its errors are the root's", () => {
  const result = v({ list: v.array(v.string()) }).safeParse({ list: [1] });
  const { error, issues } = result;
  expect([
    error instanceof root.ValidationError,
    error instanceof mini.ValidationError,
    error === result.error,
  ]).toEqual([true, true, true]);
  expect([flatten(issues!).fieldErrors["list[0]"], prettify(issues!), toResponse(error).status]).toEqual([
    ["Must be a string"],
    "✖ list[0]: Must be a string",
    422,
  ]);
});

test("the root takes it wherever it takes a member", async () => {
  const Item = v({ n: v.number().min(1), k: v.enum(["m"]) });
  const good = { n: 1, k: "m" };
  const schema = root.v({
    list: root.v.array(Item),
    record: root.v.record(v.string().min(1), Item.optional()),
    union: root.v.union([v.string(), Item]),
    tagged: root.v.discriminatedUnion("k", [{ k: root.v.literal("r") }, Item]),
    piped: root.v.unknown().pipe(Item),
    maybe: v.string().optional(),
  });
  type Item = { n: number; k: "m" };
  sameType<
    root.Infer<typeof schema>,
    {
      list: Item[];
      record: Record<string, Item | undefined>;
      union: string | Item;
      tagged: { k: "r" } | Item;
      piped: Item;
      maybe?: string | undefined;
    }
  >(true);
  const around = (item) => ({ list: [item], record: { a: item }, union: item, tagged: item, piped: item });
  expect(schema.parse(around({ ...good, extra: 1 }))).toStrictEqual(around(good));
  expect(labels(schema.safeParse(around({ ...good, n: 0 })).issues)).toEqual(
    ["list.0", "record.a", "union", "tagged", "piped"].map((path) => `${path}.n min`),
  );
  expect(schema.shape.maybe.default("x").parse(undefined)).toBe("x");

  const body = await parseBody(
    Item,
    new Request("http://localhost/", {
      method: "POST",
      body: JSON.stringify(good),
      headers: { "content-type": "application/json" },
    }),
  );
  sameType<typeof body, Item>(true);
  expect(body).toEqual(good);
});

test("a subclass that copies itself reads its changed field, also after a rule and through an add-on", () => {
  class Money extends mini.Schema<string, number> {
    currency = "EUR";
    protected read(input: unknown) {
      return `${input} ${this.currency}`;
    }
    in(currency: string): this {
      return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { currency });
    }
  }
  const base = new Money();
  const all = [base, base.in("USD"), base.in("USD").refine(Boolean), base.refine(Boolean).in("GBP")];
  const expected = ["1 EUR", "1 USD", "1 USD", "1 GBP"];
  expect(all.map(({ parse }) => parse(1))).toEqual(expected);
  expect(all.map((schema) => compile(schema).parse(1))).toEqual(expected);
});

test("a subclass's own getter outlasts a field that came later, and its arguments are its own", () => {
  const withGetter = (Base, name) =>
    Object.defineProperty(class extends Base {}.prototype, name, { get: () => "mine" });
  const make = (Base, name, ...args) =>
    new (withGetter(Base, name).constructor as new (...args) => typeof Base)(...args);
  const Tagged = make(mini.ObjectSchema, "shape", { k: make(mini.EnumSchema, "values", ["a"]) }).strict();
  const unions = [mini, root].map((entry) => make(entry.DiscriminatedUnionSchema, "options", "k", [Tagged]));
  expect([Tagged.shape, ...unions.map(({ options }) => options)]).toEqual(["mine", "mine", "mine"]);
  expect(unions.map((union) => union.parse({ k: "a" }))).toEqual([{ k: "a" }, { k: "a" }]);
  const text = make(mini.StringSchema, "other", { required: true }, "b", { c: 1 });
  expect([text.parse("a"), text.safeParse(undefined).error.message]).toEqual(["a", "Required"]);
});

test("each failed result has its own error, which is built once and survives a spread", () => {
  const [text, number] = [v.string().safeParse(1), v.number().safeParse("1")];
  expect([text.error?.message, number.error?.message]).toEqual(["Must be a string", "Must be a number"]);
  expect(Object.keys(text)).toEqual(["success", "issues", "error"]);
  expect({ ...text }.error).toBe(text.error);
  expect(text.error?.issues).toBe(text.issues);
});
