// However a value comes to be read, each callback is called once for it, in order and with the same arguments.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { type Context, INVALID, type Schema, v } from "vetlet";
import { compile } from "vetlet/compile";
import { labels } from "../support/expect";
import { cases, forEachCase } from "../support/random";

const show = (value, sorted = false) => inspect(value, { depth: null, sorted });
const partsOf = (value) => (value instanceof Map || value instanceof Set ? [...value].flat() : Object.values(value));
const objectsIn = (value) => (typeof value === "object" && value ? [value, ...partsOf(value).flatMap(objectsIn)] : []);

/** A value as text, and which of the input's objects are in it. */
const describeAgainst = (given: unknown[], value) => [
  show(value),
  objectsIn(value)
    .filter((one) => given.includes(one))
    .map((one) => given.indexOf(one))
    .sort(),
];

const asItIs = <S extends Schema<unknown>>(schema: S) => schema;

const standard = (schema, input, libraryOptions?) => schema["~standard"].validate(input, { libraryOptions });
const WAYS = [
  (schema, input) => schema.safeParse(input),
  (schema, input) => schema.safeParse(input, { copy: true, allRules: true }),
  (schema, input) => schema.safeParse(input, { maxIssues: 1 }),
  (schema, input) => schema.check(input),
  (schema, input) => schema.safeParseAsync(input),
  standard,
  standard,
  (schema, input) => standard(schema, input, { maxIssues: 2, context: "mine" }),
];

describe.each([false, true])("with async callbacks: %s", (async) => {
  /** All that a user can see of one parse by a new schema. The `thrower`th call throws. */
  async function observe(seed, prepare, way, input, thrower, tell) {
    let log: unknown[] | undefined = undefined;
    function onCall(name, [value, ctx, ...more]) {
      // `unique` maps over the items, and so passes their index.
      const rest = name === "key" ? [] : [ctx?.def.kind, ctx?.context, more];
      if (log?.push([name, tell(value), ...rest]) === thrower) throw new Error(name);
    }
    const { schema } = cases(seed, { async, onCall });
    const prepared = prepare(schema);
    log = [];
    const outcome = await (async () => way(prepared, input))().catch((error) => `${error}`);
    // What a sync call has left running must be counted too.
    if (async) await new Promise(setImmediate);
    return [outcome.issues ?? tell(outcome.data ?? outcome.value ?? outcome), log];
  }

  test("a later parse equals the first: result, key order, sharing, and each call with its arguments", async () => {
    let calls = 0;
    await forEachCase(1200, { async }, async ({ sample, source }, seed) => {
      if (!/refine|transform|custom|default|catch|unique/i.test(source)) return;
      for (const [round, way] of [...WAYS, ...WAYS].entries()) {
        const input = sample();
        const given = objectsIn(input);
        // A promise that rejects while nothing waits for it would end the process.
        const thrower = round < WAYS.length || async ? 0 : (seed + round) % 4;
        const both = (prepare, tell) =>
          [(same) => same, prepare].reduce(
            async (before, one) => [...(await before), await observe(seed, one, way, input, thrower, tell)],
            [],
          );
        // Async callbacks take a random time, which an earlier parse would shift.
        const warmed = (schema) => (async || schema["~standard"].validate(input), schema);
        const [first, later] = await both(warmed, (value) => describeAgainst(given, value));
        assert.deepEqual(later, first, `Round ${round}: ${show(input)}`);
        calls += first[1].length;
        // Generated code may copy what the interpreter shares.
        const [plain, compiled] = await both(compile, (value) => show(value, true));
        assert.deepEqual(compiled, plain, `Round ${round}, compiled: ${show(input)}`);
      }
    });
    expect(calls).toBeGreaterThan(2000);
  });
});

describe.each([
  ["interpreted", asItIs],
  ["compiled", compile],
] as [string, typeof asItIs][])("%s", (_, prepare) => {
  test("input that is new at each read has each callback run once, and leaves no rejection unhandled", async () => {
    const fresh = (value) =>
      typeof value === "object" ? new Proxy(value, { get: (target, key) => fresh(target[key]) }) : value;
    const test = jest.fn(async ({ n }) => n > 0);
    const Row = v({ n: v.number().refine(async () => true) }).refine(test);
    const schema = prepare(v({ first: Row, rows: v.array(Row), code: v.string() }));
    const make = () => ({ first: { n: 1 }, rows: [{ n: 0 }, { n: 2 }], code: 1 });
    const getters = Object.keys(make()).map((key) => [key, { get: () => make()[key], enumerable: true }]);
    for (const input of [fresh(make()), Object.defineProperties({}, Object.fromEntries(getters))]) {
      for (let round = 0; round < 3; round++) {
        expect(labels((await standard(schema, input)).issues)).toEqual(["rows.0 custom", "code type"]);
        expect(test.mock.calls.splice(0).map(([{ n }]) => n)).toEqual([1, 0, 2]);
      }
    }
  });

  test("what an earlier callback has written is kept over a wait", async () => {
    const Stamped = v({ n: v.number() })
      .refine((row) => Object.assign(row, { n: 2 }))
      .refine(async () => true);
    for (const way of [standard, (target, given) => target.safeParseAsync(given)]) {
      const { value, data = value } = await way(prepare(v({ row: Stamped })), { row: { n: 1 } });
      expect(data).toEqual({ row: { n: 2 } });
    }
  });

  test("what a callback has written to its value is not read again", async () => {
    const Login = v({ password: v.string(), confirm: v.string() }).refine((login) =>
      Reflect.deleteProperty(login, "confirm"),
    );
    const schema = prepare(v({ login: Login, code: v.string().refine(async (code) => code === "1") }));
    const input = (code) => ({ login: { password: "a", confirm: "a" }, code });
    for (const way of [standard, (target, given) => target.safeParseAsync(given)]) {
      const { value, data = value } = await way(schema, input("1"));
      expect(data).toEqual({ login: { password: "a" }, code: "1" });
      expect(labels((await way(schema, input("2"))).issues)).toEqual(["code custom"]);
    }
  });

  test("an edit during a wait reaches nothing that was read before it", async () => {
    const text = v.string().refine(Boolean);
    const Row = v({ tags: v.array(v.string()), at: v.date(), name: text, n: v.string().transform(Number) });
    const schema = prepare(
      v({
        rows: v.array(Row.refineFields(["name"], Boolean).refine(Boolean)),
        names: v.array(text).refine(Boolean),
        nested: v.array(v({ tags: v.array(v.string()), name: text })),
        plain: v({ list: v.array(v.number()) }),
        late: v.string().superRefine((given, ctx) => ctx.child(v.string().refine(waits), given)),
        later: v.string().refine(waits),
      }),
    );
    async function waits() {
      return true;
    }
    const make = (n) => ({
      rows: [{ tags: ["a"], at: new Date(0), name: "a", n }],
      names: ["a"],
      nested: [{ tags: ["a"], name: "a" }],
      plain: { list: [1] },
      late: "a",
      later: "a",
    });
    for (const target of [schema, prepare(schema.omit("late"))]) {
      const input = make("1");
      const pending = standard(target, input);
      for (const list of [input.rows[0].tags, input.nested[0].tags, input.names, input.plain.list, input.rows])
        list.length = 0;
      expect({ late: "a", ...(await pending).value }).toEqual(make(1));
    }
  });

  test("a callback keeps its context after it has given a promise", async () => {
    const report = async (text: string, ctx: Context) => {
      await null;
      ctx.fail("mine", `${ctx.context}`);
      ctx.child(
        v.number().refine(async () => true),
        text,
        "n",
      );
    };
    const schema = prepare(v({ a: v.string().superRefine(report), b: v.string().superRefine(report) }));
    expect(labels((await standard(schema, { a: "", b: "" })).issues)).toEqual([
      "a mine",
      "a.n type",
      "b mine",
      "b.n type",
    ]);
  });

  test("a transform may give a symbol, or refuse without a word", () => {
    const symbol = Symbol();
    const change = jest.fn((text) => (text ? symbol : INVALID));
    const schema = prepare(v.array(v.string().transform(change)));
    expect([schema.parse(["a"]), labels(schema.safeParse(["a", ""]).issues)]).toEqual([[symbol], ["1 custom"]]);
    expect(change.mock.calls.map(([text]) => text)).toEqual(["a", "a", ""]);
    expect(change.mock.contexts).toEqual(Array(3).fill(undefined));
  });
});
