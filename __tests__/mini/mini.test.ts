import assert from "node:assert/strict";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import * as root from "vetlet";
import { flatten, prettify } from "vetlet/errors";
import { parseBody, toResponse } from "vetlet/http";
import * as mini from "vetlet/mini";
import { labels, sameType } from "../support/expect";
import { seeded } from "../support/random";

const { v } = mini;

/** A random program and its inputs, the same for a seed whichever entry runs it. */
function program({ v, Schema, StringSchema, INVALID }, seed: number) {
  const { below, pick, chance } = seeded(seed);
  const junk = [null, true, 0, 1.5, -3, 1e16, "", "a", "😀😀", "abcd", "a@b.co", [], [1], {}, { a: 1 }];
  const many = (limit, make) => Array.from({ length: below(limit) }, make);
  const chained = (schema, steps) =>
    (many(4, () => pick(steps)) as [string, ...unknown[]][]).reduce(
      (from, [method, ...args]) => from[method](...args, ...(chance(0.2) ? ["Mine"] : [])),
      schema,
    );
  const lengths = [0, 1, 2, 3].flatMap((limit) => [
    ["min", limit],
    ["max", limit],
  ]);
  class Pair extends Schema {
    #item;
    constructor(item) {
      super();
      this.#item = item;
    }
    read(input, ctx) {
      if (input === 0) return INVALID;
      return typeof input === "boolean"
        ? ctx.expected("object", input)
        : [ctx.child(this.#item, input, "first"), ctx.child(this.#item, input)];
    }
  }
  class Shout extends StringSchema {
    read(input, ctx) {
      return super.read(typeof input === "string" ? `${input}!` : input, ctx);
    }
  }
  const leaves = [
    () => chained(pick([v.string, v.email, () => new Shout()])(), [...lengths, ["regex", /^a/g]]),
    () => chained(v.number(), [...lengths, ["int"]]),
    () => v.boolean(),
    () => v.enum(pick([["a", 0, null, true], [..."abcdefghijklm"]])),
    () => v.custom((value) => typeof value === "number", pick([undefined, "Mine"])),
  ];
  function any(depth: number): { schema; sample } {
    if (!depth || chance(0.2)) return { schema: pick(leaves)(), sample: () => pick(junk) };
    const [a, b] = [any(depth - 1), any(depth - 1)];
    const object = () =>
      Object.fromEntries(
        [
          ["b", b.sample()],
          ["a", a.sample()],
          ["__proto__", {}],
        ].filter(() => chance(0.8)),
      );
    const [schema, sample] = pick<() => [unknown, () => unknown]>([
      () => [v({ a: a.schema, b: b.schema, toString: v.string().optional() }), object],
      () => [v.array({ a: { check: (value) => value !== 0 }, b: b.schema }), () => many(3, object)],
      () => [chained(v.array(a.schema), lengths), () => many(chance(0.05) ? 300 : 5, a.sample)],
      () => [a.schema[pick(["optional", "nullable"])](), a.sample],
      () => [a.schema.refine((value) => value !== "a" && value?.length !== 1), a.sample],
      () => [new Pair(a.schema).refine(Boolean), a.sample],
    ])();
    return { schema, sample: () => (chance(0.1) ? pick(junk) : sample()) };
  }
  const { schema, sample } = any(3);
  return Array.from({ length: 12 }, () => {
    const input = sample();
    const { success, data, issues, error } = schema.safeParse(input);
    return { success, data, issues, message: error?.message, check: schema.check(input) };
  });
}

test("a program gives the same values, issues and messages when its import becomes vetlet", () => {
  let accepted = 0;
  for (let seed = 1; seed <= 1500; seed++) {
    const results = program(mini, seed);
    assert.deepEqual(results, program(root, seed), `Seed ${seed}`);
    accepted += results.filter(({ success }) => success).length;
  }
  expect(accepted).toBeGreaterThan(1500);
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
  // @ts-expect-error it has no defaults
  expect(small.default).toBeUndefined();
  expect(mini.validate(small, { a: "a@b.co", d: null })).toEqual(large.parse({ a: "a@b.co", d: null }));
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
  for (const schema of [v.string().refine(async () => false), v.custom((async () => false) as never)])
    expect(() => schema.check("a")).toThrow(TypeError);
  expect(v({ a: root.v.string().min(2) }).check({ a: "x" })).toBe(false);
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
