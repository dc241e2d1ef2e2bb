import { v } from "vetlet";
import { coerce, revive } from "vetlet/coerce";
import { set } from "vetlet/extras";
import { faults } from "../support/expect";

/** The longest array there is, with just these items. It throws if its holes are visited. */
function sparse(items: Record<number, unknown>) {
  let holes = 0;
  const watch = (look) => (array, key) => {
    if (!(key in array) && /^\d+$/.test(String(key)) && ++holes > 100) throw new Error("Visited the holes");
    return look(array, key);
  };
  const array = Object.assign([], items, { length: 2 ** 32 - 1 });
  return new Proxy(array, { get: watch(Reflect.get), has: watch(Reflect.has) });
}

const FAR = 20_000_000;

describe.each([{}, { newlines: "lf" }, { blank: "clear" }] as const)("an array with holes, with %j", (options) => {
  test.each([
    ["an array", v.array(v.string()).max(5), ["x"]],
    ["optional items", v.array(v.string().optional()), ["x"]],
    ["a tuple", v.tuple([v.string()]), ["x"]],
    ["a set", set(v.string()), new Set(["x"])],
    ["a scalar", v.string(), "x"],
    ["a union", v.union([v.number(), v.array(v.string())]), ["x"]],
    ["unknown", v.unknown(), ["x"]],
    ["a pipe", v.unknown().pipe(v.array(v.string().optional())), ["x"]],
  ])("is its items to %s", (_, tags, expected) => {
    const schema = coerce(v({ tags }), options);
    for (const other of [{}, { "a.b": "1" }])
      expect(schema.parse({ tags: sparse({ [FAR]: "x" }), ...other })).toEqual({ tags: expected });
  });
});

test("so is one at the root, in a list, under an unknown key or under a repeated name", () => {
  const tags = () => sparse({ [FAR]: "x" });
  expect([
    coerce(v.array(v.string())).parse(tags()),
    coerce(v.array(v.array(v.string()))).parse(sparse({ [FAR]: tags() })),
    coerce(v({}).loose()).parse({ a: tags(), "b[]": tags() }),
    coerce(v({ a: v({ b: v.array(v.string()) }) })).parse({ "a.b": tags(), "a[b]": "y" }),
    coerce(v({ a: v.array(v.string()) })).parse({ "a[]": tags() }),
  ]).toEqual([["x"], [["x"]], { a: ["x"], b: ["x"] }, { a: { b: ["x", "y"] } }, { a: ["x"] }]);
});

test("an issue has the index that was sent", () => {
  const input = () => sparse({ 3: "1", [FAR]: "x" });
  expect([faults(coerce(v.array(v.number())), input()), faults(revive(set(v.literal("1"))), input())]).toMatchObject([
    [`${FAR} type`],
    [expect.stringMatching(`^${FAR} `)],
  ]);
});

test("an index past the last that an array can have is an item too", () =>
  expect(coerce(v({ a: v.array(v.string()) })).parse({ a: Object.assign(["x"], { [2 ** 32]: "y" }) })).toEqual({
    a: ["x", "y"],
  }));
