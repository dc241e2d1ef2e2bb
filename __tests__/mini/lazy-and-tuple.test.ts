import * as v from "vetlet/mini";
import { chain, labels, sameType } from "../support/expect";

const codes = (schema: v.Schema<unknown>, input: unknown) => schema.safeParse(input).issues?.map(({ code }) => code);

test("lazy and tuple are named exports, and not on v", () => {
  // @ts-expect-error they would make v larger
  expect([v.v.lazy, v.v.tuple]).toEqual([undefined, undefined]);
});

test("a tuple has a type for each position, and for the rest", () => {
  const Pair = v.tuple([v.string(), v.number().default(1), v.boolean().optional()]);
  const Row = v.tuple([{ id: v.number() }], v.string(), "Must be a row");
  sameType<v.Infer<typeof Pair>, [string, number, (boolean | undefined)?]>(true);
  sameType<v.InferInput<typeof Pair>, [string, (number | undefined)?, (boolean | undefined)?]>(true);
  sameType<v.Infer<typeof Row>, [{ id: number }, ...string[]]>(true);
  expect([Pair.parse(["a"]), Row.parse([{ id: 1, x: 1 }, "a", "b"])]).toEqual([
    ["a", 1],
    [{ id: 1 }, "a", "b"],
  ]);
  expect([[], ["a", 1, true, 0], [1, "b"]].map((input) => labels(Pair.safeParse(input).issues))).toEqual([
    ["0 required"],
    ["max"],
    ["0 type", "1 type"],
  ]);
  expect([Row, v.tuple([], "Must be a row")].map((schema) => schema.safeParse(1).error?.message)).toEqual([
    "Must be a row",
    "Must be a row",
  ]);
});

test("lazy has the types of its target", () => {
  const Count = v.lazy(() => ({ n: v.number().default(0) }));
  sameType<v.Infer<typeof Count>, { n: number }>(true);
  sameType<v.InferInput<typeof Count>, { n?: number | undefined }>(true);
  expect(Count.parse({})).toEqual({ n: 0 });
});

test("256 levels are allowed, and no union or catch hides the next", () => {
  const Chain: v.Schema<unknown> = v.lazy(() => v.object({ next: Chain.optional() }));
  const cycle = {};
  Object.assign(cycle, { next: cycle });
  for (const schema of [Chain, v.union([Chain, v.unknown()]), Chain.catch(null)])
    expect([chain(256), chain(257), cycle].map((input) => codes(schema, input))).toEqual([
      undefined,
      ["too_deep"],
      ["too_deep"],
    ]);
});

test("a recursive union does linear work", () => {
  const seen = jest.fn(() => true);
  const counted = v.unknown().refine(seen);
  const Either: v.Schema<unknown> = v.lazy(() =>
    v.union([
      { counted, next: Either.optional(), a: v.number() },
      { counted, next: Either.optional(), b: v.number() },
    ]),
  );
  expect([codes(Either, chain(200, { b: 1 })), seen.mock.calls.length]).toEqual([undefined, 400]);
});

test("what an abandoned option's transform wrote does not reach the next option", () => {
  const Box = v.lazy(() => v.object({ list: v.array(v.number()) }));
  const spoiling = v
    .object({ box: Box })
    .transform(({ box }) => Object.assign(box, { list: box.list.reverse(), spoilt: true }))
    .pipe(v.string());
  expect(v.union([spoiling, { box: Box }]).parse({ box: { list: [1, 2] } })).toEqual({ box: { list: [1, 2] } });
});

test("an option of a discriminated union may be lazy", () => {
  const Leaf = v.object({ kind: v.literal("leaf") });
  expect(v.discriminatedUnion("kind", [v.lazy(() => Leaf), { kind: v.literal("other") }]).check({ kind: "leaf" })).toBe(
    true,
  );
});
