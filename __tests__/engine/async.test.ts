import { type Context, type Infer, INVALID, Schema, v } from "vetlet";
import { chain, labels, sameType } from "../support/expect";

const no = async () => false;
const yes = async () => true;
const faults = async (schema, input, options?) => labels((await schema.safeParseAsync(input, options)).issues);

test.each(["parse", "safeParse", "check"] as const)("%s never takes a promise for true", (method) => {
  const thenable = () => ({ then: (resolve) => resolve(false) });
  for (const schema of [
    v.string().refine(no),
    v.string().refine(thenable),
    v.custom(no as never),
    v.string().refine(no).catch("x"),
  ]) {
    expect(() => schema[method]("a")).toThrow(
      expect.objectContaining({ name: "TypeError", message: expect.stringContaining("parseAsync") }),
    );
  }
});

test("refinements run side by side, and report in order with full paths", async () => {
  const waiting: (() => void)[] = [];
  const slow = (text) => new Promise((resolve) => waiting.push(() => resolve(text === "ok")));
  const result = faults(v({ list: v.array(v.string().refine(slow)), n: v.number() }), { list: ["x", "ok", "y"] });
  expect(waiting).toHaveLength(3);
  waiting.reverse().forEach((finish) => finish());
  expect(await result).toEqual(["list.0 custom", "list.2 custom", "n required"]);
});

test("parseAsync gives the value or rejects", async () => {
  await expect(v.string().trim().refine(yes).parseAsync(" a ")).resolves.toBe("a");
  await expect(v.string().refine(no, "Taken").parseAsync("a")).rejects.toThrow("Taken");
});

test("a field is reported once, at its first failed rule", async () => {
  expect(await faults(v.string().refine(no, { code: "first" }).refine(no).min(5), "a")).toEqual(["first"]);
  expect(await faults(v.string().refine(yes).min(5), "a")).toEqual(["min"]);
});

test("they choose an option and trigger catch; an abandoned option's are discarded", async () => {
  expect(await v.union([v.string().refine(no), v.email()]).parseAsync("a@example.com")).toBe("a@example.com");
  expect(await v.string().refine(no).catch("x").parseAsync("a")).toBe("x");
  const first = v({ a: v.string().refine(no), b: v.number() });
  expect(await faults(v.union([first, v({ a: v.string() })]), { a: "x" })).toEqual([]);
});

test("maxIssues and refineFields apply", async () => {
  expect(await faults(v.array(v.string().refine(no)), ["a", "b", "c"], { maxIssues: 2 })).toEqual([
    "0 custom",
    "1 custom",
  ]);
  expect(await faults(v({ a: v.string(), b: v.string() }).refineFields(["a", "b"], no), { a: "", b: "" })).toEqual([
    "b custom",
  ]);
});

test("a rejection propagates, and one that nobody awaits is handled", async () => {
  const error = new Error("down");
  await expect(
    v
      .string()
      .refine(() => Promise.reject(error))
      .safeParseAsync("a"),
  ).rejects.toBe(error);

  // Jest hides `unhandledRejection` from tests, so this looks for the handler itself.
  const rejected = Promise.reject(error);
  const then = jest.spyOn(rejected, "then");
  const abandoned = v({ a: v.string().refine(() => rejected), b: v.number() });
  await expect(v.union([abandoned, v.unknown()]).parseAsync({ a: "x" })).rejects.toBe(error);
  then.mockClear();
  expect(() => abandoned.parse({ a: "x" })).toThrow(TypeError);
  expect(then.mock.calls.map(([, onRejected]) => typeof onRejected)).toEqual(["function"]);
});

test("a transform may be async, and its type is the awaited one", async () => {
  const schema = v.string().transform(async (text, ctx) => (text ? text.length : ctx.fail("empty", "Empty")));
  const mixed = v.string().transform((text) => text || Promise.resolve(0));
  sameType<Infer<typeof schema>, number>(true);
  sameType<Infer<typeof mixed>, string | number>(true);
  expect([await schema.parseAsync("ab"), await faults(v({ a: schema }), { a: "" })]).toEqual([2, ["a empty"]]);
  expect(() => schema.parse("ab")).toThrow(new TypeError("An async callback needs parseAsync"));
});

test("no step runs before all before it has settled and passed", async () => {
  const later = jest.fn(() => true);
  const field = v.string().refine(no);
  const steps = [field.refine(later), field.transform(later), field.pipe(v.custom(later)), field.superRefine(later)];
  for (const schema of steps) expect(await faults(schema, "a")).toEqual(["custom"]);
  for (const schema of [v({ field }).refine(later), v({ field }).refineFields(["field"], later)])
    expect(await faults(schema, { field: "a" })).toEqual(["field custom"]);
  expect(later).not.toHaveBeenCalled();
});

test("a slow field does not hold up another field's next step", async () => {
  let release;
  const slow = v.string().refine(() => new Promise((resolve) => (release = resolve)));
  const fast = v
    .string()
    .refine(yes)
    .refine(() => (release(true), true));
  expect(await faults(v({ slow, fast }), { slow: "", fast: "" })).toEqual([]);
});

test.each([yes, () => true])("an array's max is checked before its items", async (verdict) => {
  const test = jest.fn<unknown, []>(verdict);
  expect(await faults(v.array(v.string().refine(test)).max(3), Array(50_000).fill(""))).toEqual(["max"]);
  expect(test).not.toHaveBeenCalled();
});

test("an edit to the input while the parse waits does not come back", async () => {
  const text = v.string().refine(yes);
  const Tagged = v.discriminatedUnion("k", [{ k: v.literal(1), text }, { k: v.literal(2) }]);
  const schema = v({
    text,
    n: v.number(),
    list: v.array(text),
    map: v.record(v.string(), text),
    at: v.date(),
    tagged: Tagged,
    clean: { n: v.number() },
  });
  const make = () => ({
    text: "a",
    n: 1,
    list: ["b", "c"],
    map: { k: "d" },
    at: new Date(0),
    tagged: { k: 1, text: "e" },
    clean: { n: 1 },
  });
  for (const parse of [
    (input) => schema.parseAsync(input),
    async (input) => ((await schema["~standard"].validate(input)) as { value }).value,
  ]) {
    const input = make();
    const pending = parse(input);
    input.list.unshift(7 as never);
    input.at.setTime(NaN);
    for (const part of [input.map, input.tagged, input.clean, input])
      Object.assign(part, { text: 7, n: "x", k: 2, extra: 1 });
    expect(await pending).toEqual(make());
  }
});

describe("a subclass's read works around an async child", () => {
  const reading = (read: (input, ctx: Context) => unknown) =>
    new (class extends Schema<unknown> {
      protected read = read;
    })();

  test("with its items side by side and each called once, though it builds them anew", async () => {
    const test = jest.fn(async ({ n }) => n > 0);
    const item = v({ n: v.number() }).refine(test);
    const pending = faults(
      reading((text, ctx) => JSON.parse(text).map((one, at) => ctx.child(item, one, at))),
      '[{"n":1},{"n":0},{"n":2}]',
    );
    expect(test).toHaveBeenCalledTimes(3);
    expect([await pending, test.mock.calls.length]).toEqual([["1 custom"], 3]);
  });

  test("where one child depends on another", async () => {
    const [kind, number, text] = [
      v.string().transform(async (text) => text.trim()),
      v.number(),
      v.string().refine(yes),
    ];
    const Dependent = reading((input, ctx) => {
      const type = ctx.child(kind, input.type, "type");
      return [
        ctx.child<unknown>(type === "number" ? number.refine(yes) : text, input.value, "value"),
        ctx.child(v({ type: text }), { type }),
      ];
    });
    expect(await Dependent.parseAsync({ type: " number", value: 1 })).toEqual([1, { type: "number" }]);
  });

  test("and what it reports of an unfinished child is dropped", async () => {
    const child = v.string().refine(yes);
    expect(
      await reading((input, ctx) => (ctx.child(child, input) === INVALID ? ctx.fail("x", "X") : 1)).parseAsync("a"),
    ).toBe(1);
  });
});

describe("limits", () => {
  const Node: Schema<unknown> = v.lazy(() => v({ next: Node.optional() }).refine(yes));

  test("256 levels are allowed, and no more", async () => {
    const Heavy: Schema<unknown> = v.lazy(() =>
      v.union([v.string(), v({ next: Heavy.nullable().optional() }).refine(yes)]),
    );
    for (const schema of [Node, Heavy]) {
      expect(await faults(schema, chain(256))).toEqual([]);
      expect((await schema.safeParseAsync(chain(257))).issues).toMatchObject([{ code: "too_deep" }]);
    }
    expect((await Node.safeParseAsync(chain(1e5), { maxDepth: Infinity })).issues).toMatchObject([
      { code: "too_deep" },
    ]);
  });

  test("a cycle that branches neither fans out nor waits for itself", async () => {
    const cycle = {};
    Object.assign(cycle, { a: cycle, b: cycle });
    const gate = v.unknown().refine(yes);
    const Early: Schema<unknown> = v.lazy(() => v({ gate, a: Early, b: Early }));
    const Late: Schema<unknown> = v.lazy(() => gate.pipe(v({ a: Late, b: Late })));
    for (const schema of [Early, Late])
      expect((await schema.safeParseAsync(cycle)).issues).toMatchObject([{ code: "too_deep" }]);
  });

  test("a recursive union does linear work", async () => {
    const seen = jest.fn(yes);
    const U: Schema<unknown> = v.lazy(() =>
      v.union([v({ next: U.optional() }).refine(no), v({ next: U.optional() }).refine(seen)]),
    );
    expect([await faults(U, chain(200)), seen.mock.calls.length]).toEqual([[], 200]);
  });

  test("very many items run in batches, each once and in order", async () => {
    let [running, most, calls] = [0, 0, 0];
    const item = v.number().transform(async (n) => {
      calls++;
      most = Math.max(most, ++running);
      await null;
      running--;
      return n + 1;
    });
    const output = await v.array(item).parseAsync([...Array(40_000).keys()]);
    expect([output.every((n, index) => n === index + 1), output.length, calls]).toEqual([true, 40_000, 40_000]);
    expect([most > 10_000, most < 40_000]).toEqual([true, true]);
  });

  test("a sparse array stops at 100 issues, and __proto__ is dropped", async () => {
    expect(await faults(v.array(v.string().refine(yes)), Object.assign(Array(2 ** 32 - 1), ["a"]))).toHaveLength(100);
    const output = await v
      .record(v.string(), v.unknown().refine(yes))
      .parseAsync(JSON.parse('{"__proto__":{"admin":1}}'));
    expect([Object.keys(output), "admin" in output]).toEqual([[], false]);
  });

  test("Standard Schema stays synchronous for a recursive schema without callbacks", () => {
    const Plain: Schema<unknown> = v.lazy(() => v({ next: Plain.optional() }));
    for (let round = 0; round < 2; round++) expect(Plain["~standard"].validate(chain(300))).toHaveProperty("issues");
  });
});

test("the items before the first that waits keep their results, and their callback runs once", async () => {
  const seen: number[] = [];
  const Doubled = v.array(
    v.number().transform((number) => {
      seen.push(number);
      return number === 3 ? Promise.resolve(6) : number * 2;
    }),
  );
  expect(await Doubled["~standard"].validate([1, 2, 3, 4])).toEqual({ value: [2, 4, 6, 8] });
  expect(seen).toEqual([1, 2, 3, 4]);
});
