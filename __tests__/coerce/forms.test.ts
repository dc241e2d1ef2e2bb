import { type Context, type Infer, INVALID, Schema, v } from "vetlet";
import { coerce, revive } from "vetlet/coerce";
import { flatten } from "vetlet/errors";
import { bigint, catchall, file, jsonValue, map, set } from "vetlet/extras";
import { faults, labels, sameType } from "../support/expect";

/** The value or the issues, which must be the same from the plain reader at first and from the quick one later. */
function outcome(schema: Schema<unknown>, input: unknown) {
  const [first, ...later] = [1, 2, 3]
    .map(() => schema.safeParse(input))
    .map(({ data, issues }) => (issues ? labels(issues).join() : data));
  expect(later).toEqual([first, first]);
  return first;
}
const read = (shape, input, options?) => outcome(coerce(v(shape), options), input);

test.each([
  "/search?page=3",
  "search?page=3",
  "https://example.com/a=b?page=3#top",
  "//example.com/?x=/a?b&page=3",
  "next=/a?b&page=3",
  "ok?=1&page=3",
])("the query of %s is read", (text) => expect(read({ page: v.number() }, text)).toEqual({ page: 3 }));

test("an issue is at the name that was sent", () => {
  const rows = v.array({ qty: v.number() });
  expect(read({ rows }, "rows[0].qty=&rows[1].qty=bad")).toBe("rows.1.qty type");
  expect(read({ rows }, "rows[70].qty=bad&rows[9].qty=1")).toBe("rows.70.qty type");
  expect(read({ n: v.array(v.number()), ids: set(v.number()) }, "n=&n=bad&ids=1&ids=1&ids=bad")).toBe(
    "n.1 type,ids.2 type",
  );
  expect(read({ rows: rows.refine(() => false, { path: [0, "qty"] }) }, "rows[4].qty=1")).toBe("rows.4.qty custom");
});

test.each<[Schema<unknown>, string, unknown[]]>([
  [v.number().default(0), "qty[]=&qty[]=2", [0, 2]],
  [v.number().optional(), "qty[]=&qty[]=2", [undefined, 2]],
  [v.number().nullable(), "qty=&qty=2", [2]],
  [v.number().default(0), "qty[]=&qty[]=", [0, 0]],
  [v.number(), "qty[]=&qty[]=2", [2]],
])("a blank keeps its place where the item takes absence (%#)", (item, query, qty) => {
  expect(read({ qty: v.array(item) }, query)).toEqual({ qty });
});

test("a blank is null for a field that takes null and cannot be absent", () => {
  const bio = v.string().nullable();
  expect([read({ bio }, "bio="), read({ bio }, { bio: " " }), read({ bio }, "")]).toEqual([
    { bio: null },
    { bio: null },
    "bio required",
  ]);
  expect(
    read({ a: bio.optional(), b: bio.default("x"), c: v.union([v.number(), v.literal(null)]) }, "a=&b=&c="),
  ).toStrictEqual({ b: "x", c: null });
});

test("a blank is still left out of a record", () => {
  expect(read({ meta: jsonValue() }, "meta.a=&meta.b=1")).toEqual({ meta: { b: "1" } });
});

test("blank: clear", () => {
  const Patch = v({
    bio: v.string().nullable(),
    note: v.string(),
    name: v.string().min(1),
    age: v.number(),
    unsent: v.string(),
  }).partial();
  const query = "bio=&note=+&name=&age=";
  expect([outcome(coerce(Patch, { blank: "clear" }), query), outcome(coerce(Patch), query)]).toStrictEqual([
    { bio: null, note: "" },
    {},
  ]);
  expect(outcome(coerce(coerce(Patch, { blank: "clear" })), "bio=")).toEqual({ bio: null });
  expect(() => coerce(Patch, { blank: "none" as never })).toThrow(TypeError);
});

test("names", () => {
  expect(outcome(coerce(v({}).loose()), "tags[]=a&tags[]=b&one[]=c")).toEqual({ tags: ["a", "b"], one: ["c"] });
  expect(read({ "a.b": v.array(v.number()), "c.d": { e: v.number() } }, "a.b[0]=1&c.d.e=2")).toEqual({
    "a.b": [1],
    "c.d": { e: 2 },
  });
  expect(
    read({ note: v.string(), more: v.string().optional() }, "note=Hi&note.dir=ltr&more=&more.dir=ltr"),
  ).toStrictEqual({ note: "Hi" });
  expect(read({ note: v.string() }, "note=Hi&note[]=there")).toBe("note type");
  expect(outcome(coerce(catchall(v({}), v.number())), "a=1")).toEqual({ a: 1 });
});

test("a record as qs gives it", () => {
  expect(read({ ids: v.array(v.number()) }, { ids: { 0: "1", 1: "2" } })).toEqual({ ids: [1, 2] });
  expect(read({ meta: v.record(v.string(), v.unknown()) }, { meta: { "a.b": "1" }, "x.y": "" })).toEqual({
    meta: { "a.b": "1" },
  });
});

test("a blank is absent for a wrapper around coerce too", () => {
  const number = coerce(v.number());
  const wrapped = [
    number.optional(),
    number.default(1),
    number.nullable(),
    number.transform(String).optional(),
    coerce(v.number().default(2)).optional(),
  ];
  expect(wrapped.map((schema) => outcome(schema, ""))).toEqual([undefined, 1, null, undefined, 2]);
  expect(outcome(coerce(v({ on: v.boolean() })).optional(), "")).toEqual({ on: false });
});

test("Headers, whatever the case of the keys", () => {
  const headers = new Headers({ "x-page": "2", "X-Debug": "on", "x.dotted": "a" });
  expect(read({ "X-Page": v.number(), "x-debug": v.boolean(), "X.Dotted": v.string() }, headers)).toEqual({
    "X-Page": 2,
    "x-debug": true,
    "X.Dotted": "a",
  });
  expect(read({ "X-Flag": v.boolean() }, headers)).toBe("X-Flag required");
});

test("what React sends and takes", () => {
  const form = new FormData();
  form.append("avatar", new File([], "undefined"));
  expect(read({ avatar: file().optional() }, form)).toStrictEqual({});
  const prototype = Object.getPrototypeOf(flatten([]).fieldErrors);
  expect([Reflect.ownKeys(prototype), Object.getPrototypeOf(prototype)]).toEqual([[], null]);
});

test("the members of a direct subclass are converted", () => {
  class OneOrMany<T> extends Schema<T[], unknown> {
    #item: Schema<T, unknown>;
    constructor(item: Schema<T, unknown>) {
      super();
      this.#item = item;
    }
    protected read(input: unknown, ctx: Context) {
      const items = [input].flat().map((item, index) => ctx.child(this.#item, item, index));
      return items.includes(INVALID) ? INVALID : (items as T[]);
    }
  }
  const n = new OneOrMany(v.number()).refine((list) => list.length < 3);
  expect(["n=1", "n=1&n=2", "n[]=1", "n[1]=2&n[0]=1", "n=x", "n=1&n=2&n=3"].map((query) => read({ n }, query))).toEqual(
    [{ n: [1] }, { n: [1, 2] }, { n: [1] }, { n: [1, 2] }, "n.0 type", "n custom"],
  );
  expect(read({ at: new OneOrMany(v({ x: v.number() })) }, "at[0].x=1")).toEqual({ at: [{ x: 1 }] });
});

test("past 20,000 groups, a recursive schema takes only a valid form, and only if it has no callbacks", () => {
  const Refined = v.lazy(() => v.union([v.string(), v.record(v.string(), Refined).refine(Boolean)]));
  const groups = (count) => Array.from({ length: count / 2 }, (_, n) => `k${n}.a.x=1&k${n}.a.y=1`).join("&");
  expect([faults(coerce(Refined), groups(20_000)), faults(coerce(Refined), groups(20_002))]).toEqual([
    [],
    ["too_large"],
  ]);
  expect(faults(coerce(jsonValue()), `${groups(20_002)}&z=1&z.a=1&${"z.".repeat(255)}z=1`)).toEqual(["too_large"]);
  for (const schema of [jsonValue(), v.record(v.string(), v.unknown()).refine(Boolean)])
    expect(faults(coerce<unknown>(schema), groups(20_002))).toEqual([]);
});

describe("revive", () => {
  test("converts only what JSON cannot carry", () => {
    const schema = revive(
      v({
        at: v.date(),
        id: bigint(),
        tags: set(v.date()),
        by: map(v.number(), bigint()),
        one: v.literal(1n),
        list: v.array(v.string()),
      }),
    );
    sameType<Infer<typeof schema>["at"], Date>(true);
    const input = {
      at: "1970-01-01T00:00:00.005Z",
      id: "9007199254740993",
      tags: ["1970-01-01"],
      by: { 1: "2" },
      one: "1",
      list: ["", "a"],
    };
    const value = {
      at: new Date(5),
      id: 9007199254740993n,
      tags: new Set([new Date(0)]),
      by: new Map([[1, 2n]]),
      one: 1n,
      list: ["", "a"],
    };
    expect([outcome(schema, input), outcome(schema, value)]).toEqual([value, value]);
    expect(
      faults(revive(v({ n: v.number(), on: v.boolean(), at: v.date(), id: bigint() })), {
        n: "1",
        at: "2023-02-30",
        id: "1.5",
      }),
    ).toEqual(["n type", "on required", "at type", "id type"]);
    expect(faults(revive(set(v.string())), ["a", "a", 1])).toEqual(["2 type"]);
  });

  test("a value that the schema takes as it is stays as it is", () => {
    expect(
      ["2024-02-29", [1]].map((input) => outcome(revive(v.union([v.date(), set(v.number()), jsonValue()])), input)),
    ).toEqual(["2024-02-29", [1]]);
    expect(outcome(revive(v.union([v.date(), v.number()])), "1970-01-01")).toEqual(new Date(0));
  });

  test("follows recursion, even if each level is a new schema", () => {
    const level = (): Schema<unknown> => v.lazy(() => v({ at: v.date(), next: level().optional() }));
    expect(outcome(revive(level()), { at: "1970-01-01", next: { at: "1970-01-01" } })).toEqual({
      at: new Date(0),
      next: { at: new Date(0) },
    });
  });
});
