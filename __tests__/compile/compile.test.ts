import assert from "node:assert/strict";
import { type Schema, StringSchema, v } from "vetlet";
import { compile } from "vetlet/compile";
import * as mini from "vetlet/mini";
import { chain, faults, sameType } from "../support/expect";
import { forEachCase } from "../support/random";

const OPTIONS = [
  undefined,
  { maxIssues: 1 },
  { maxIssues: 2, maxDepth: 2 },
  { messages: ({ path }) => `${path}` },
  { copy: true },
  { allRules: true },
];

describe("compiled equals interpreted: value, issues, their order and user callbacks", () => {
  const agree = (count, options, runs) =>
    forEachCase(count, options, async ({ schema, sample, calls }) => {
      const compiled = compile(schema);
      const observe = async (run, target, input) => {
        calls.length = 0;
        const result = await run(target, input);
        // What a sync call has left running must not be counted for the next.
        if (options.async) await new Promise(setImmediate);
        return { result, calls: options.async ? [...calls].sort() : [...calls] };
      };
      for (let round = 0; round < 8; round++) {
        const input = sample();
        for (const run of runs)
          assert.deepEqual(await observe(run, compiled, input), await observe(run, schema, input));
      }
    });
  const parse = (schema, input) => {
    try {
      return [schema.parse(input)];
    } catch (error) {
      return (error as Error).message;
    }
  };

  test("sync", () =>
    agree(800, {}, [
      ...OPTIONS.map((options) => (schema, input) => schema.safeParse(input, options)),
      parse,
      (schema, input) => schema.check(input),
      (schema, input) => v.union([v({ a: schema, b: v.string() }), v.tuple([schema])]).safeParse([input]),
      (schema, input) => v.union([schema, v({ z: v.string(), y: v.string() })]).safeParse(input),
    ]));

  test("async", () => agree(400, { async: true }, [parse, (schema, input) => schema.safeParseAsync(input)]));
});

test("generated code really runs, also as a member of another schema", () => {
  const compiled = compile(v({ a: v.string().min(1) }));
  sameType<typeof compiled, ReturnType<typeof v<{ a: StringSchema }>>>(true);
  // The interpreter gives a clean object back; generated code makes a new one.
  const input = { a: "x" };
  const results = [
    compiled.parse(input),
    v.array(compiled).parse([input])[0],
    v({ inner: compiled.optional() }).parse({ inner: input }).inner,
    compile(v.lazy(() => v({ a: v.string() })).transform((value) => value)).parse(input),
  ];
  for (const result of results) expect([result, result === input]).toEqual([input, false]);
});

test("chaining never runs stale code", () => {
  const compiled = compile(v({ a: v.string() }));
  const input = { a: "x", b: 1 };
  for (const schema of [compiled.refine(() => false), compiled.strict(), compiled.extend({ c: v.string() })]) {
    expect([schema.check(input), schema.safeParse(input).success, v.array(schema).check([input])]).toEqual([
      false,
      false,
      false,
    ]);
  }
  expect(faults(v({ a: compile(v.string()).min(2) }), { a: "x" })).toEqual(["a min"]);
});

test.each(['"', "'", "`", "${process.exit(1)}", "\n", "\u2028", "\\", "*/", '"]+process.exit(1)+["', "\ud800"])(
  "%j stays data",
  (text) => {
    const option = v({ [text]: v.literal(text), other: v.string().refine(Boolean, text).default(text) }).strict();
    const schema = compile(v.discriminatedUnion(text as never, [option]));
    expect(schema.parse({ [text]: text })).toEqual({ [text]: text, other: text });
    expect(schema.safeParse({ [text]: text, other: "" }).issues).toEqual([
      { code: "custom", path: ["other"], message: text },
    ]);
  },
);

test("a polluted Object.prototype fills in no field", () => {
  const schema = compile(v({ admin: v.boolean() }));
  Object.defineProperty(Object.prototype, "admin", { value: true, writable: true, configurable: true });
  try {
    expect([faults(schema, {}), schema.check({})]).toEqual([["admin required"], false]);
  } finally {
    delete Object.prototype["admin"];
  }
});

test("values compared by identity get the interpreter's verdict", () => {
  const same = { a: "x" };
  for (const item of [v({ a: v.string() }), v.lazy(() => v({ a: v.string() }))]) {
    expect(faults(compile(v.array(item).unique()), [same, same])).toEqual(["unique"]);
  }
});

test("a pipe reports in the interpreter's order", () => {
  const schema = v({ a: v.number(), b: v.number() }).pipe(v.record(v.string(), v.string()));
  expect(faults(compile(schema), { b: 1, a: 1 })).toEqual(["b type", "a type"]);
});

test("a default's factory is not called after a failure", () => {
  const factory = jest.fn(() => "d");
  const schema = compile(
    v
      .string()
      .transform((text) => text || undefined)
      .optional()
      .refine(Boolean)
      .default(factory),
  );
  expect([faults(schema, ""), factory.mock.calls]).toEqual([["custom"], []]);
});

test("a sparse object with callbacks gives clean input back in its own order, and else builds in the shape's", () => {
  const some = v.string().optional();
  const schema = compile(v({ a: some.refine(() => true), b: some, c: v.string().trim().optional(), d: some }));
  const clean = { c: "c", a: "a" };
  const hiding = Object.defineProperty({ ...clean }, "b", { value: "b" });
  for (let round = 0; round < 3; round++) {
    expect(schema.parse(clean)).toBe(clean);
    expect(Object.keys(schema.parse(clean, { copy: true }))).toEqual(["a", "c"]);
    expect(Object.keys(schema.parse({ ...clean, extra: 1 }))).toEqual(["a", "c"]);
    expect(Object.entries(schema.parse({ c: " c", a: "a" })).join()).toBe("a,a,c,c");
    expect(Object.keys(schema.parse(hiding))).toEqual(["a", "b", "c"]);
  }
});

test("limits hold", () => {
  const U: Schema<unknown> = v.lazy(() =>
    v.union([
      { next: U.optional(), a: v.string() },
      { next: U.optional(), b: v.string() },
    ]),
  );
  expect(compile(U).check(chain(200, { b: "x" }))).toBe(true);
  expect(compile(U).safeParse(chain(1e5)).issues).toMatchObject([{ code: "too_deep" }]);
  expect(faults(compile(v.array({ a: v.string() })), Array(1e6).fill({}))).toHaveLength(100);
});

test("a schema that shares its parts does not blow up the code", () => {
  let schema: Schema<unknown> = v.string();
  for (let level = 0; level < 40; level++) schema = v({ a: schema, b: schema }).optional();
  expect(faults(compile(schema), { a: { b: 1 } })).toEqual(["a.b type"]);
});

test("a subclass's own parse is still called", () => {
  class Logged extends StringSchema {
    override parse(input: unknown) {
      return `${super.parse(input)}!`;
    }
  }
  expect(compile(new Logged()).parse("a")).toBe("a!");
});

test("where code generation is or becomes forbidden, the interpreter does the work", () => {
  const schema = v({ a: v.string() });
  const early = compile(v.lazy(() => schema));
  const forbidden = jest.spyOn(globalThis, "Function").mockImplementation(() => {
    throw new EvalError();
  });
  try {
    expect(compile(schema)).toBe(schema);
    expect(faults(early, {})).toEqual(["a required"]);
  } finally {
    forbidden.mockRestore();
  }
});

test("code is generated at the first use, and once for a schema wherever it is used", () => {
  const Address = v({ city: v.string() });
  const generations = jest.spyOn(globalThis, "Function");
  const sources = () =>
    generations.mock.calls.map((args) => args.at(-1)!).filter((source) => source.includes('"city"'));
  try {
    const [User, Order] = [compile(v({ home: Address, work: Address })), compile(v({ to: v.array(Address) }))];
    expect(sources()).toHaveLength(0);
    User.parse({ home: { city: "a" }, work: { city: "b" } });
    Order.parse({ to: [{ city: "c" }] });
    expect(sources()).toHaveLength(1);
  } finally {
    generations.mockRestore();
  }
});

test("wide and sparse objects equal the interpreter too", async () => {
  const optional = Object.fromEntries([..."pqrstuv"].map((key) => [key, v.number().optional()]));
  const wide = Object.fromEntries(Array.from({ length: 160 }, (_, n) => [`w${n}`, v.string().optional()]));
  await forEachCase(300, {}, ({ schema, sample }, seed) => {
    const base = v({ ...optional, a: schema, ...(seed % 4 === 0 && wide) });
    const outer = [base, base.strict(), base.loose()][seed % 3];
    const compiled = compile(outer);
    for (let round = 0; round < 10; round++) {
      const input = {
        ...(round % 2 && { r: 1 }),
        ...(round % 5 && { a: sample() }),
        ...(round % 3 === 0 && { other: [] }),
      };
      for (const options of [undefined, { copy: true }])
        assert.deepEqual(compiled.safeParse(input, options), outer.safeParse(input, options));
      assert.equal(compiled.check(input), outer.check(input));
    }
  });
});

describe("mini", () => {
  test("a schema and a member get code, and a member is still copied", () => {
    const Place = () => mini.object({ town: mini.string(), tags: mini.array(mini.string()) });
    const place = { town: "a", tags: ["b"] };
    for (const [schema, input] of [
      [compile(Place()), place],
      [compile(v({ place: Place() })), { place }],
      [compile(v({ place: Place().refine(Boolean) })), { place }],
    ] as const) {
      const generations = jest.spyOn(globalThis, "Function");
      try {
        const output = schema.parse(input);
        expect(output).toEqual(input);
        expect(generations.mock.calls.some((args) => args.at(-1)!.includes('"town"'))).toBe(true);
        if ("place" in output) expect(output.place.tags).not.toBe(place.tags);
      } finally {
        generations.mockRestore();
      }
    }
  });

  test("options reach through a member", () => {
    const schema = v({ inner: mini.object({ a: mini.string().min(2).regex(/x/), b: mini.number() }) });
    for (const options of OPTIONS)
      assert.deepEqual(
        compile(schema).safeParse({ inner: { a: "" } }, options),
        schema.safeParse({ inner: { a: "" } }, options),
      );
  });

  test("a getter of a class is no field", () => {
    class Row {
      get id() {
        return 1;
      }
    }
    expect(faults(compile(mini.object({ id: mini.number() })), new Row())).toEqual(["id required"]);
  });
});

test("no edit during a wait reaches what generated code has shared", async () => {
  const Inner = v({ list: v.array(v({ n: v.number() }).loose()), pair: v.tuple([v.array(v.number())]) }).loose();
  const schema = compile(v({ inner: Inner, late: v.unknown().refine(async () => true) }));
  const make = () => ({ inner: { list: [{ n: 1 }], pair: [[1]] } });
  const input = make();
  const pending = schema["~standard"].validate(input);
  input.inner.list[0].n = input.inner.pair[0][0] = 2;
  expect(await pending).toEqual({ value: make() });
});

test("a transform cannot write to what a lazy remembers for the next option", () => {
  const Box = v.lazy(() => compile(v({ inner: v({ list: v.array(v.number()) }) })));
  const spoiling = Box.transform((box) => box.inner.list.push(2)).refine(() => false);
  const schema = v.union([spoiling, Box.transform((box) => box.inner.list)]);
  expect(schema.parse({ inner: { list: [1] } })).toEqual([1]);
});

test("a lazy that cannot be resolved, or never ends, matters only to a value that gets there", () => {
  const broken = v.lazy((): Schema<unknown> => {
    throw new RangeError();
  });
  const schema = compile(v({ a: v.string(), b: broken.optional() }));
  expect(schema.parse({ a: "x" })).toEqual({ a: "x" });
  expect(() => schema.parse({ a: "x", b: 1 })).toThrow(RangeError);
  const endless = (): Schema<unknown> => v({ next: v.lazy(endless).optional() });
  expect(compile(endless()).check(chain(5, {}))).toBe(true);
});

test("a large schema is left to the engine, unless all its objects can be read by name", () => {
  const wide = v(Object.fromEntries(Array.from({ length: 160 }, (_, n) => [`w${n}`, v.string()])));
  const loose = wide.loose();
  expect([compile(loose) === loose, compile(wide) === wide]).toEqual([true, false]);
});
