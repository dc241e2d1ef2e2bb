import assert from "node:assert/strict";
import { inspect } from "node:util";
import {
  ArraySchema,
  type Context,
  CustomSchema,
  DiscriminatedUnionSchema,
  INVALID,
  LazySchema,
  ObjectSchema,
  RecordSchema,
  Schema,
  TupleSchema,
  UnionSchema,
  v,
} from "vetlet";
import { compile } from "vetlet/compile";
import { intersection, map, set } from "vetlet/extras";
import { parseBody } from "vetlet/http";
import { labels } from "../support/expect";
import { cases, forEachCase } from "../support/random";

const no = async () => false;
const yes = async () => true;
const validate = (schema, input) => schema["~standard"].validate(input);
const ways = {
  parseAsync: (schema, input) => schema.parseAsync(input),
  standard: async (schema, input) => (await validate(schema, input)).value,
};

describe("a parse in which nothing waits", () => {
  test("shares what parse shares, with its callbacks and in its result", () => {
    const seen: unknown[] = [];
    const row = v({ at: v.date(), tags: v.array(v.string()) }).refine((value) => seen.push(value));
    const schema = v({ rows: v.array(row).refine((value) => seen.push(value)) });
    const input = { rows: [{ at: new Date(0), tags: ["a"] }] };
    for (let round = 0; round < 3; round++) {
      expect(validate(schema, input).value).toBe(input);
      expect(seen.splice(0).map((value) => [input.rows[0], input.rows].indexOf(value as never))).toEqual([0, 1]);
    }
  });

  test("copies nothing of a body", async () => {
    const decoded = jest.spyOn(JSON, "parse");
    const request = new Request("http://localhost/", {
      method: "POST",
      body: "[1]",
      headers: { "content-type": "application/json" },
    });
    expect(await parseBody(v.array(v.number().refine(Boolean)), request)).toBe(decoded.mock.results.at(-1)!.value);
    decoded.mockRestore();
  });

  test("calls each callback once, also if only a late one gives a promise", async () => {
    const check = jest.fn((n) => n < 3 || Promise.resolve(n < 4));
    const { issues } = await validate(v.array(v.number().refine(check)), [1, 2, 3, 4, 0]);
    expect([labels(issues), check.mock.calls.flat()]).toEqual([["3 custom"], [1, 2, 3, 4, 0]]);
  });
});

describe.each(Object.entries(ways))("an edit to the input while %s waits", (_, parse) => {
  const Box = () => v({ n: v.number() });
  const Refused = () => v({}).refine(no);
  const Tree = v.lazy(() => v({ n: v.number().refine(Boolean) }));

  test.each([
    ["a union's second option", () => v.union([Refused(), { box: Box() }])],
    [
      "a tag after it",
      () =>
        v
          .union([Refused(), v.discriminatedUnion("k", [{ k: v.literal(1), box: Box() }])])
          .transform((value) => ({ box: value["box"] })),
    ],
    ["what lazy remembers", () => v.union([v({ box: Tree }).refine(no), { box: Tree }])],
    [
      "a pipe",
      () =>
        v
          .unknown()
          .refine(yes)
          .pipe(v({ box: Box() })),
    ],
    [
      "a rule on the whole",
      () =>
        v({ box: Box() })
          .refine(yes)
          .refine(({ box }) => box.n === 1),
    ],
    [
      "a rule over fields",
      () =>
        v({ box: Box() })
          .refineFields(["box"], yes)
          .refineFields(["box"], ({ box }) => box.n === 1),
    ],
    ["a field before the one that waits", () => v({ box: Box().refine(Boolean), none: v.unknown().refine(yes) })],
  ])("does not reach %s", async (_, make) => {
    for (const schema of [make(), compile(make())]) {
      for (let round = 0; round < 3; round++) {
        const input = { k: 1, box: { n: 1 } };
        const pending = parse(schema, input);
        input.box.n = input.k = 2;
        expect(await pending).toEqual({ box: { n: 1 } });
      }
    }
  });

  test("does not reach a callback that has had to queue", async () => {
    const input = Array.from({ length: 31_000 }, () => ({ n: 1 }));
    const pending = parse(v.array({ n: v.number().refine(yes) }), input);
    input.pop()!.n = 2;
    expect([(await pending).length, (await pending).at(-1)]).toEqual([31_000, { n: 1 }]);
  });

  test("does not reach collections, and leaves what is opaque as it is", async () => {
    const [opaque, made] = [{}, {}];
    const fields = {
      m: map(v.string(), Box()),
      s: set(Box()),
      at: v.date(),
      u: v.unknown(),
      t: v.string().transform(() => made),
    };
    const make = () => ({ m: new Map([["a", { n: 1 }]]), s: new Set([{ n: 1 }]), at: new Date(0), u: opaque, t: "" });
    for (const schema of [v({ ...fields, last: v.unknown().refine(yes) }), v.union([Refused(), fields])]) {
      const input = make();
      const pending = parse(schema, input);
      for (const box of [...input.m.values(), ...input.s]) box.n = 2;
      input.m.clear();
      input.at.setTime(5);
      const output = await pending;
      expect([output, output.u === opaque, output.t === made]).toEqual([{ ...make(), t: made }, true, true]);
    }
  });
});

test("a transform's own edit does reach the next schema", async () => {
  const filled = v.unknown().transform(async (value) => Object.assign(value!, { n: 1 }));
  const piped = filled.pipe(v({ n: v.number() }));
  for (const schema of [piped, v.union([v({}).refine(no), piped])])
    expect(await schema.parseAsync({})).toEqual({ n: 1 });
});

test("whatever the schema, a late promise after it keeps later edits out of its result", async () => {
  const spoil = (value, seen = new Set()) => {
    if (typeof value !== "object" || !value || seen.has(value)) return;
    seen.add(value);
    Object.values(value).forEach((part) => spoil(part, seen));
    if (Array.isArray(value) || value.constructor === Object) value.spoilt = true;
  };
  let checked = 0;
  await forEachCase(1500, {}, async ({ schema, sample, source }) => {
    // These give their input back without describing it.
    if (/unknown|loose|jsonValue/.test(source)) return;
    for (const Pair of [
      v.tuple([schema, v.unknown().refine(yes)]),
      v.tuple([compile(schema), v.unknown().refine(yes)]),
    ]) {
      for (let round = 0; round < 3; round++) {
        let input;
        try {
          input = structuredClone([sample()]);
        } catch {
          continue;
        }
        const pending = validate(Pair, input);
        spoil(input);
        const { value } = await pending;
        checked += +(typeof value?.[0] === "object");
        assert.doesNotMatch(inspect(value, { depth: null }), /spoilt/);
      }
    }
  });
  expect(checked).toBeGreaterThan(500);
});

test("a compiled schema waits as the interpreter does", async () => {
  await forEachCase(800, {}, async (sync, seed) => {
    const late = cases(seed, { async: true });
    const compiled = compile(late.schema);
    for (let round = 0; round < 4; round++) {
      const input = sync.sample();
      const { success, data, issues } = sync.schema.safeParse(input, { copy: true });
      const result = await compiled["~standard"].validate(input, { libraryOptions: { copy: true } });
      assert.equal(inspect(result, { depth: null }), inspect(success ? { value: data } : { issues }, { depth: null }));
    }
  });
});

describe("super.read gives a whole value or INVALID", () => {
  const item = (test) => v.number().refine(test);
  test.each([
    ["object", ObjectSchema, (test) => [{ a: item(test), b: v.string() }], (n) => ({ a: n, b: "" })],
    ["array", ArraySchema, (test) => [item(test)], (n) => [1, n]],
    ["tuple", TupleSchema, (test) => [[item(test)]], (n) => [n]],
    ["record", RecordSchema, (test) => [v.string(), item(test)], (n) => ({ a: n })],
    ["union", UnionSchema, (test) => [[{ a: item(test) }]], (n) => ({ a: n })],
    [
      "tagged",
      DiscriminatedUnionSchema,
      (test) => ["k", [{ k: v.literal(1), a: item(test) }]],
      (n) => ({ k: 1, a: n }),
    ],
    ["lazy", LazySchema, (test) => [() => ({ a: item(test) })], (n) => ({ a: n })],
    ["custom", CustomSchema, (test) => [test], (n) => n],
  ])("%s", async (_, Base, argumentsFor, make) => {
    const seen: unknown[] = [];
    class Spy extends (Base as unknown as new (...args) => { read(input, ctx): unknown }) {
      override read(input: unknown, ctx: Context) {
        const value = super.read(input, ctx);
        if (value !== INVALID) seen.push(value);
        return value;
      }
    }
    const schemaFor = (test) => new Spy(...argumentsFor(test)) as unknown as Schema<unknown>;
    const [sync, late] = [schemaFor(Boolean), schemaFor(async (n) => n > 0)];
    for (let round = 0; round < 3; round++) {
      for (const parse of [(x) => sync.safeParse(x), (x) => validate(sync, x), (x) => late.safeParseAsync(x)]) {
        expect([labels((await parse(make(0))).issues).length, (await parse(make(1))).issues]).toEqual([1, undefined]);
        expect(seen.splice(0)).toEqual([make(1)]);
      }
    }
  });
});

test("a callback's ctx.child may wait, before its own await or after", async () => {
  const Positive = v.number().refine(async (n) => n > 0);
  const early = v.number().transform((n, ctx) => ctx.child(Positive, n, "n"));
  const late = v.number().transform(async (n, ctx) => (await null, ctx.child(Positive, n, "n")));
  for (const schema of [early, late])
    expect([await schema.parseAsync(1), labels((await schema.safeParseAsync(0)).issues)]).toEqual([1, ["n custom"]]);
});

test("rules over different fields run side by side, and one over a refused field does not run", async () => {
  const release: ((verdict: boolean) => void)[] = [];
  const slow = () => new Promise((resolve) => release.push(resolve));
  const dependent = jest.fn(yes);
  const schema = v({ a: v.number(), b: v.number(), c: v.number() })
    .refineFields(["a"], slow)
    .refineFields(["a", "c"], dependent)
    .refineFields(["b"], slow);
  const pending = schema.safeParseAsync({ a: 1, b: 1, c: 1 });
  expect(release).toHaveLength(2);
  release.reverse().forEach((settle) => settle(false));
  expect([labels((await pending).issues), dependent.mock.calls]).toEqual([["a custom", "b custom"], []]);
});

describe("no two places share a callback's result", () => {
  let ids = 0;
  const Id = v.lazy(() => v.unknown().transform(() => ++ids));
  const Node: Schema<unknown> = v.lazy(() => v({ child: Node.optional() }).transform(({ child }) => [++ids, child]));
  const Nested = v.tuple([v.unknown(), Node]);
  const shared = {};

  test.each([
    ["null", v.array(Id), [null, null]],
    ["one object twice", v.array(Id), [shared, shared]],
    ["one object inside another and beside it", v.array(Node), [shared, { child: shared }, shared]],
  ])("%s", async (_, list, input) => {
    const refused = (schema, verdict) => schema.refine(() => verdict);
    const sync = [
      list,
      v.union([list]),
      v.union([refused(list, false), list]),
      v.union([refused(Nested, false), list]),
    ];
    const results = [
      ...sync.map((schema) => schema.parse(input)),
      ...(await Promise.all(
        [...sync, v.union([refused(list, Promise.resolve(false)), list])].map((schema) => schema.parseAsync(input)),
      )),
    ];
    for (const result of results) {
      const found = (result as unknown[]).flat(9).filter(Boolean);
      expect(new Set(found).size).toBe(found.length);
    }
  });

  test("nor where an abandoned option read only the inner one", () => {
    const Inner = v.tuple([v.unknown(), Node]).refine(() => false);
    const [first, [, second]] = v.union([Inner, v.array(Node)]).parse([shared, { child: shared }]) as number[][];
    expect(first).not.toEqual(second);
  });

  test("and work stays linear, on a chain that is listed twice and across two types", () => {
    const seen = jest.fn(() => false);
    const options = () => v.union([v({ next: A.optional() }).refine(seen), v({ next: B.optional() })]);
    const [A, B]: Schema<unknown>[] = [v.lazy(options), v.lazy(options)];
    let chain = {};
    for (let level = 0; level < 60; level++) chain = { next: chain };
    expect(v.union([v.array(A)]).safeParse([chain, chain]).success).toBe(true);
    expect(seen.mock.calls.length).toBeLessThan(250);
  });
});

test("copying changes no verdict of unique", async () => {
  const Rows = v.array({ user: { id: v.number() } }).unique("user");
  const user = { id: 1 };
  for (const [rows, expected] of [
    [[{ user }, { user }], ["unique"]],
    [[{ user }, { user: { id: 1 } }], []],
  ]) {
    for (const schema of [Rows, Rows, Rows.transform(String), compile(Rows)]) {
      const results = [
        schema.safeParse(rows),
        schema.safeParse(rows, { copy: true }),
        await schema.safeParseAsync(rows),
      ];
      expect(results.map(({ issues }) => labels(issues))).toEqual([expected, expected, expected]);
    }
  }
});

test("compile calls a refinement in a recursive intersection once for each level", () => {
  const seen = jest.fn(() => true);
  const T: Schema<unknown> = v.lazy(() =>
    intersection(v({ next: T.optional() }), v({ next: T.optional() })).refine(seen),
  );
  let chain = {};
  for (let level = 1; level < 10; level++) chain = { next: chain };
  for (const schema of [T, compile(T), compile(T)]) {
    seen.mockClear();
    schema.parse(chain);
    expect(seen).toHaveBeenCalledTimes(10);
  }
});

test("no edit reaches the many rows that were shared before a late promise", async () => {
  const rows = () => Array.from({ length: 10_000 }, (_, id) => ({ id, tags: ["a"] }));
  const Rows = v.array({
    id: v.number().refine((id) => id < 9999 || Promise.resolve(true)),
    tags: v.array(v.string()),
  });
  const input = rows();
  const result = Rows["~standard"].validate(input);
  for (const row of input) row.id = row.tags.push("edited");
  expect(await result).toEqual({ value: rows() });
});
