import { type Infer, v } from "vetlet";
import { faults, sameType, verdicts } from "../support/expect";

describe("array", () => {
  const strings = v.array(v.string());

  test("refuses holes and look-alikes", () =>
    verdicts(strings, [[], ["a"]], [Array(2), Array(2 ** 32 - 1), { length: 0 }, "a", new Set()]));

  test("lengths", () => {
    verdicts(strings.min(1).max(2), [["a"], ["a", "b"]], [[], ["a", "b", "c"]]);
    verdicts(strings.length(1), [["a"]], [[], ["a", "b"]]);
  });

  test("unique compares parsed items, or their keys", () => {
    verdicts(v.array(v.string().trim()).unique(), [["a", "b"]], [["a", " a"]]);
    const rows = v.array({ id: v.number() });
    for (const schema of [rows.unique("id"), rows.unique((row) => row.id)])
      verdicts(schema, [[{ id: 1 }, { id: 2 }]], [[{ id: 1 }, { id: 1 }]]);
  });

  test("unique looks at each item once", () => {
    const key = jest.fn((n) => n);
    expect(
      v
        .array(v.number())
        .unique(key)
        .check([...Array(1e5).keys()]),
    ).toBe(true);
    expect(key).toHaveBeenCalledTimes(1e5);
  });
});

test("tuple", () => {
  const pair = v.tuple([v.string(), v.number()]);
  const rest = v.tuple([v.string()], v.number());
  const short = v.tuple([v.string(), v.number().optional()]);
  sameType<Infer<typeof pair>, [string, number]>(true);
  sameType<Infer<typeof rest>, [string, ...number[]]>(true);
  sameType<Infer<typeof short>, [string, (number | undefined)?]>(true);
  expect([["a"], ["a", 1, 2], [1, 1]].map((input) => faults(pair, input))).toEqual([
    ["1 required"],
    ["max"],
    ["0 type"],
  ]);
  expect(faults(rest, ["a", 1, "b"])).toEqual(["2 type"]);
  expect([short.parse(["a"]), v.tuple([v.number().default(1)]).parse([])]).toStrictEqual([["a"], [1]]);
});

describe("record", () => {
  test("is partial with enum keys", () => {
    const [open, closed] = [v.record(v.string(), v.number()), v.record(v.enum(["a", "b"]), v.number())] as const;
    sameType<Infer<typeof open>, Record<string, number>>(true);
    sameType<Infer<typeof closed>, { a?: number; b?: number }>(true);
    expect([faults(closed, { a: 1 }), faults(closed, { c: 1, b: "x" })]).toEqual([[], ["c enum", "b type"]]);
  });

  test("a changed key cannot become __proto__", () => {
    const output = v.record(v.string().trim(), v.unknown()).parse({ a: 1, " b ": 2, " __proto__": { admin: true } });
    expect([output, "admin" in output]).toEqual([{ a: 1, b: 2 }, false]);
  });
});

test("with allRules, an array with a bad item reports its length too", async () => {
  const options = { allRules: true };
  const List = v.array(v.string()).min(2).unique();
  expect([
    faults(List, [1], options),
    faults(List, [1]),
    faults(List, [1, ""], options),
    faults(List, "", options),
  ]).toEqual([["0 type", "min"], ["0 type"], ["0 type"], ["type"]]);
  const { issues } = await v
    .array(v.string().refine(async () => false))
    .length(2)
    .safeParseAsync([""], options);
  expect(issues!.map(({ code }) => code)).toEqual(["custom", "min"]);
});

test("max goes before a refinement that stands ahead of it, at every parse", () => {
  const seen = jest.fn(() => false);
  const List = v.array(v.number()).refine(seen).max(1);
  expect([[1, 2, 3].flatMap(() => faults(List, [1, 2])), seen.mock.calls]).toEqual([["max", "max", "max"], []]);
});
