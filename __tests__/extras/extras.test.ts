import { runInNewContext } from "node:vm";
import { type Infer, type Schema, v } from "vetlet";
import {
  bigint,
  deepPartial,
  file,
  instanceOf,
  intersection,
  type JsonValue,
  jsonValue,
  keyOf,
  map,
  nativeEnum,
  never,
  set,
  templateLiteral,
} from "vetlet/extras";
import { uuid } from "vetlet/formats";
import { chain, faults, sameType, verdicts } from "../support/expect";

test("bigint", () => {
  verdicts(bigint().min(1n).max(2n), [1n, 2n], [0n, 3n, 1, "1"]);
  expect(JSON.stringify(bigint().min(1n).safeParse(0n).issues)).toContain('"params":{"min":"1"}');
  expect(() => bigint().min(NaN as never)).toThrow(TypeError);
});

test("file", () => {
  const make = (type, size = 1) => new File([new Uint8Array(size)], "a", { type });
  verdicts(
    file().maxSize(2).type(["image/*", "Text/Plain"]),
    [make("image/png", 2), make("text/plain; charset=utf-8")],
    [make("image/png", 3), make("text/html"), make(""), new Blob([]), { name: "a", size: 1, type: "image/png" }],
  );
});

test("map and set", () => {
  const [prices, tags] = [map(v.string().trim(), v.number()), set(v.string().trim())] as const;
  sameType<Infer<typeof prices>, Map<string, number>>(true);
  sameType<Infer<typeof tags>, Set<string>>(true);
  expect([prices.parse(runInNewContext('new Map([[" a", 1]])')), tags.parse(new Set([" a"]))]).toEqual([
    new Map([["a", 1]]),
    new Set(["a"]),
  ]);
  expect([
    faults(
      prices,
      new Map<unknown, unknown>([
        ["a", "x"],
        [1n, 1],
      ]),
    ),
    faults(tags, new Set(["a", 1])),
  ]).toEqual([["a type", "1 type"], ["1 type"]]);
  verdicts(prices, [], [{}, [], new Set(), Object.create(Map.prototype)]);
});

test("instanceOf and never", () => {
  const schema = v({ at: instanceOf(URL), legacy: never().optional() });
  sameType<Infer<typeof schema>, { at: URL; legacy?: undefined }>(true);
  expect([faults(schema, { at: new URL("a:b") }), faults(schema, { at: "a:b", legacy: 1 })]).toEqual([
    [],
    ["at custom", "legacy type"],
  ]);
});

test("nativeEnum takes values, not names", () => {
  enum Mixed {
    A,
    B = 1.5,
    C = "A",
  }
  const schema = nativeEnum(Mixed);
  sameType<Infer<typeof schema>, Mixed.A | Mixed.B | Mixed.C>(true);
  expect(new Set(schema.values)).toEqual(new Set([0, 1.5, "A"]));
  verdicts(schema, [0, 1.5, "A"], ["B", "C", "0"]);
});

test("keyOf", () => {
  const schema = keyOf(v({ a: v.string(), b: v.string() }));
  sameType<Infer<typeof schema>, "a" | "b">(true);
  verdicts(schema, ["a", "b"], ["c", "toString"]);
});

test("jsonValue", () => {
  const schema = jsonValue();
  sameType<Infer<typeof schema>, JsonValue>(true);
  verdicts(schema, [null, [1, { a: ["x", true] }]], [undefined, NaN, 1n, new Date(), { a: undefined }, Array(1)]);
  expect([faults(schema, { a: [1, () => 1] }), schema.safeParse(chain(1e5)).issues![0].code]).toEqual([
    ["a.1 union"],
    "too_deep",
  ]);
});

describe("intersection", () => {
  test("merges both results and reports both sides", () => {
    const schema = intersection(
      { a: v.string(), list: v.array({ x: v.number() }) },
      { b: v.number().default(1), list: v.array({ y: v.number() }) },
    );
    expect(schema.parse({ a: "a", c: 1, list: [{ x: 1, y: 2, z: 3 }] })).toEqual({
      a: "a",
      b: 1,
      list: [{ x: 1, y: 2 }],
    });
    expect([faults(schema, { b: "", list: [] }), faults(schema, 1)]).toEqual([["a required", "b type"], ["type"]]);
  });

  test("results that disagree are an issue", () => {
    const schema = intersection(v.string().trim(), v.string());
    sameType<Infer<typeof schema>, string>(true);
    expect([schema.parse("a"), faults(schema, " a")]).toEqual(["a", ["custom"]]);
  });

  test("recursion awaits each async refinement once", async () => {
    const Both: Schema<unknown> = v.lazy(() =>
      intersection(
        { next: Both.optional() },
        v({ next: Both.optional(), ok: v.boolean() }).refine(async ({ ok }) => ok),
      ),
    );
    expect((await Both.safeParseAsync(chain(100, { ok: true }, { ok: false }))).issues).toMatchObject([
      { path: Array(99).fill("next") },
    ]);
  });

  test("recursion does linear work", () => {
    const seen = jest.fn(() => true);
    const Both: Schema<unknown> = v.lazy(() =>
      intersection({ next: Both.optional() }, v({ next: Both.optional() }).refine(seen)),
    );
    expect(Both.check(chain(200))).toBe(true);
    expect(seen).toHaveBeenCalledTimes(200);
  });
});

describe("templateLiteral", () => {
  test("types and matches its parts", () => {
    const [id, size] = [
      templateLiteral(["id_", v.number()]),
      templateLiteral([v.number().int().min(1), v.enum(["px", "e.m"]), ".", v.boolean()]),
    ] as const;
    sameType<Infer<typeof id>, `id_${number}`>(true);
    verdicts(id, ["id_1", "id_-2.5", "id_1e+21"], ["id_", "id_x", "id_1\n", "xid_1", "id_1e999"]);
    verdicts(size, ["2px.true", "1e.m.false"], ["0px.true", "1.5px.true", "1exm.true", "2pxxtrue"]);
    verdicts(templateLiteral([uuid(), "-", bigint()]), ["00000000-0000-0000-0000-000000000001-5"], ["0-5"]);
    expect(() => templateLiteral([v.date() as never])).toThrow(TypeError);
  });

  test("with several free texts it does not try every split", () => {
    const schema = templateLiteral([v.string().min(1), "/", v.string(), "/", v.number(), "/", v.string().max(1), "!"]);
    verdicts(schema, ["a/b/c/1/d!"], ["/b/1/d!", "a/b/1/dd!", "/1".repeat(1e6), "/".repeat(1e6)]);
  });
});

describe("deepPartial", () => {
  test("loosens objects at every depth, and keeps the other rules", () => {
    const schema = deepPartial(
      v({ a: { b: v.number().default(1), at: v.date() }, list: v.array({ c: v.email() }).max(1) }).strict(),
    );
    const value: Infer<typeof schema> = { a: {}, list: [{}] };
    // @ts-expect-error a date stays a date
    const wrong: Infer<typeof schema> = { a: { at: {} } };
    expect(schema.parse(value)).toStrictEqual(value);
    expect(faults(schema, { ...wrong, list: [{}, {}], x: 1 })).toEqual(["a.at type", "list max", "x unknown_key"]);
  });

  test("follows recursion, and drops no rule", () => {
    const Node = v({ name: v.string(), next: v.lazy(() => Node) });
    expect(deepPartial(Node).check(chain(5))).toBe(true);
    expect(() => deepPartial(v({ list: v.array({ a: v.string() }).unique("a") }))).toThrow(TypeError);
  });
});
