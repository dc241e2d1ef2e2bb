import { type Schema, v } from "vetlet";
import { coerce } from "vetlet/coerce";
import { compile } from "vetlet/compile";
import { catchall, intersection, map, set } from "vetlet/extras";
import { deepFreeze, faults } from "../support/expect";
import { forEachCase } from "../support/random";

/** Wraps all that it reaches, anew at each read, and ignores writes. */
const deepProxy = (value) =>
  typeof value === "object" && value
    ? new Proxy(value, {
        get: (target, key, receiver) => deepProxy(Reflect.get(target, key, receiver)),
        set: () => true,
      })
    : value;

test("any schema gives the same results behind a deep proxy, from its first parse", async () => {
  await forEachCase(300, {}, ({ schema, sample }) => {
    const inputs = [sample(), sample(), sample()];
    for (const wrap of [(same) => same, compile, (inner) => v.array(inner).transform((list) => list)]) {
      const proxied = inputs.map((input) => deepProxy(wrap(deepProxy(schema))).safeParse(input));
      expect(proxied).toEqual(inputs.map((input) => wrap(schema).safeParse(input)));
    }
  });
  expect(deepProxy(v.string().safeParse(1)).error.message).toBe("Must be a string");
});

describe("a class instance", () => {
  class Model {
    #live = false;
    get live() {
      return this.#live;
    }
    get unset() {
      return undefined;
    }
    get unnamed() {
      throw new Error("Not a field of the schema");
    }
    method() {}
  }
  class Row extends Model {
    id = 1;
  }
  Object.assign(Model.prototype, { shared: "inherited" });
  const optional = v.unknown().optional();
  const shape = {
    id: v.number(),
    live: v.boolean().default(true),
    unset: optional,
    method: optional,
    shared: optional,
  };

  test("has its getters as fields, but not its methods or inherited data", () => {
    const Live = v(shape);
    for (const schema of [Live, Live, Live.strict(), Live.loose(), compile(Live), coerce(Live), Live.refine(Boolean)])
      expect(schema.parse(new Row())).toStrictEqual({ id: 1, live: false });
    expect(
      v.discriminatedUnion("live", [{ live: v.literal(true) }, { live: v.literal(false) }]).parse(new Row()),
    ).toEqual({ live: false });
  });

  test("gets nothing from Object.prototype", () => {
    Object.defineProperty(Object.prototype, "admin", { get: () => true, configurable: true });
    try {
      const schema = v({ admin: v.boolean() });
      expect([{}, {}, new Row()].flatMap((input) => faults(schema, input))).toEqual(Array(3).fill("admin required"));
    } finally {
      delete Object.prototype["admin"];
    }
  });
});

describe("copies", () => {
  const Point = v({ x: v.number() });
  const schema = v({
    list: v.array(Point),
    pair: v.tuple([Point]),
    record: v.record(v.string(), Point),
    choice: v.union([v.string(), v.lazy(() => Point)]).optional(),
    loose: v({ at: v.date() }).loose(),
    rest: catchall(v({}), Point),
    both: intersection(Point, Point),
    held: v.tuple([set(Point), map(v.string(), Point)]),
    refined: Point.refine(Boolean),
    opaque: v.unknown(),
  });
  const input = deepFreeze({
    list: [{ x: 1 }],
    pair: [{ x: 1 }],
    record: { k: { x: 1 } },
    choice: { x: 1 },
    loose: { at: new Date(0) },
    rest: { k: { x: 1 } },
    both: { x: 1 },
    held: [new Set([{ x: 1 }]), new Map([["k", { x: 1 }]])],
    refined: { x: 1 },
    opaque: {},
  });
  const objectsIn = (value): unknown[] =>
    typeof value === "object"
      ? [
          value,
          ...(value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value)).flatMap(
            objectsIn,
          ),
        ]
      : [];

  test.each<[string, (target: Schema<unknown>) => unknown]>([
    ["copy: true", (target) => target.parse(input, { copy: true })],
    ["a transform", (target) => target.transform((value) => value).parse(input)],
    ["parseAsync", (target) => target.parseAsync(input)],
  ])("%s shares only what the schema does not describe", async (_, parse) => {
    for (const target of [schema, schema, compile(schema)]) {
      const output = await parse(target);
      expect(output).toEqual(input);
      expect(objectsIn(output).filter((part) => objectsIn(input).includes(part))).toEqual([input.opaque]);
    }
  });

  test("a transform may sort", () => {
    const numbers = [2, 1];
    expect([
      v
        .array(v.number())
        .transform((list) => list.sort())
        .parse(numbers),
      numbers,
    ]).toEqual([
      [1, 2],
      [2, 1],
    ]);
  });

  test("what an abandoned option's transform wrote does not reach the next option", () => {
    const List = v.lazy(() => v.array(v.number()));
    const first = v({ list: List })
      .transform(({ list }) => list.reverse())
      .pipe(v.string());
    expect(v.union([first, v({ list: List }).transform(({ list }) => list)]).parse({ list: [1, 2] })).toEqual([1, 2]);
  });

  test("one object twice is a duplicate, copied or not", () => {
    const same = { x: 1 };
    for (const copy of [false, true])
      expect(faults(v.array(Point).unique(), [same, same], { copy })).toEqual(["unique"]);
  });
});

test("a failure deep down is read only a few times, however many levels are above it", () => {
  let schema: Schema<unknown> = v({ n: v.number() });
  let reads = 0;
  let input: object = Object.defineProperty({}, "n", { get: () => (reads++, "x"), enumerable: true });
  for (let level = 0; level < 50; level++) [schema, input] = [v({ next: schema }), { next: input }];
  for (const target of [schema, schema, compile(schema)]) {
    reads = 0;
    expect([faults(target, input).length, reads < 10]).toEqual([1, true]);
  }
});
