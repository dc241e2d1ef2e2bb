import { type Schema, v } from "vetlet";
import { coerce, revive } from "vetlet/coerce";
import { file, instanceOf } from "vetlet/extras";
import { faults, messages } from "../support/expect";

/** The value of a first parse, having checked that later ones give the same. */
function read(schema, input, options?) {
  const coerced = coerce(schema, options);
  const [first, ...later] = [1, 2, 3].map(() => coerced.parse(input));
  expect(later).toEqual([first, first]);
  return first;
}

describe("a checkbox as a tag", () => {
  const options = [v({ gift: v.literal(true), to: v.string() }), v({ gift: v.literal(false) })] as const;
  const Gift = v.discriminatedUnion("gift", options);

  test.each([Gift, v.union(options)])("is false if it is not ticked (%#)", (schema) => {
    expect(["", "to=a", "gift=", "gift=on&to=a"].map((query) => read(schema, query))).toEqual([
      ...Array(3).fill({ gift: false }),
      { gift: true, to: "a" },
    ]);
  });

  test("also in a group, unless that is optional", () =>
    expect(read(v({ a: Gift, b: Gift.optional() }), "")).toEqual({ a: { gift: false } }));

  test("yields to a default, and is required outside a form", () => {
    const Ticked = v.discriminatedUnion("gift", [v({ gift: v.literal(true).default(true) }), options[1]]);
    expect(read(Ticked, "")).toEqual({ gift: true });
    expect([faults(coerce(Gift), {}), faults(coerce(v({ terms: v.literal(true) })), "")]).toEqual([
      ["gift required"],
      ["terms required"],
    ]);
  });
});

describe("a nested group of blanks", () => {
  const Ship = v({ city: v.string(), at: v({ floor: v.number() }) });
  const blank = { city: " ", at: { floor: NaN } };

  test.each([
    [Ship.optional(), {}],
    [Ship.nullable(), { ship: null }],
    [v({ city: v.string() }).default({ city: "Bonn" }), { ship: { city: "Bonn" } }],
  ])("is read as its fields in a form are (%#)", (ship, expected) => {
    for (const input of [
      "ship.city=&ship.at.floor=",
      { ship: blank },
      { ship: Object.assign(Object.create(null), blank) },
    ])
      expect(read(v({ ship }), input)).toEqual(expected);
  });

  test("is dropped from a list and from a record", () => {
    const schema = v({ a: v.array(Ship), b: v.array(Ship).optional(), c: v.record(v.string(), Ship) });
    for (const input of ["a[0].city=&b[0].city=&c.x.city=", { a: [blank], b: [blank], c: { x: blank } }])
      expect(read(schema, input)).toEqual({ a: [], c: {} });
  });

  test("has its issues on its fields if it is required or partly filled in", () => {
    const schema = coerce(v({ a: Ship, b: Ship.optional(), c: v.tuple([Ship]) }));
    expect(faults(schema, { a: blank, b: { ...blank, city: "Bonn" }, c: [blank] })).toEqual(
      ["a.city", "a.at.floor", "b.at.floor", "c.0.city", "c.0.at.floor"].map((path) => `${path} required`),
    );
  });

  test("is not an empty object, a false, or data of unknown form", () => {
    const Flags = v({ on: v.boolean().optional() }).optional();
    const input = { a: {}, b: { on: false }, c: { text: "" }, d: [{ text: "" }] };
    expect(read(v({ a: Flags, b: Flags, c: v.unknown().optional(), d: v.array(v.unknown()) }), input)).toEqual(input);
  });

  test("still clears the fields that can be cleared", () => {
    const schema = v({ a: v({ city: v.string().nullable() }), b: v({ city: v.string().min(1) }) }).partial();
    expect(read(schema, { a: { city: "" }, b: { city: "" } }, { blank: "clear" })).toEqual({ a: { city: null } });
  });

  const City = v({ city: v.string().nullable() });
  const Tagged = v.discriminatedUnion("by", [City.extend({ by: v.literal("post") })]);
  test.each([
    [City.optional(), { ship: { city: null } }],
    [City, { ship: { city: null } }],
    [v({ city: v.string(), zip: v.number().optional() }).optional(), { ship: { city: "" } }],
    [v.record(v.string(), v.string()).optional(), { ship: { city: "" } }],
    [v.union([Tagged, City]).optional(), { ship: { city: null } }],
    [v({ city: v.string().min(1) }).optional(), {}],
    [Ship.optional(), {}],
    [Ship.nullable(), { ship: null }],
    [Tagged.optional(), {}],
  ])("is cleared alike, flat or nested, unless a field needs a value (%#)", (ship, expected) => {
    for (const input of ["ship.city=", { "ship.city": "" }, { ship: { city: "" } }])
      expect(read(v({ ship }), input, { blank: "clear" })).toStrictEqual(expected);
  });

  test("is cleared as a whole by a form if it is nullable, and a spare row is dropped", () => {
    const schema = v({ ship: City.nullable(), rows: v.array(City) });
    expect(read(schema, "ship.city=&rows[0].city=", { blank: "clear" })).toEqual({ ship: null, rows: [] });
  });

  test("may hold itself", () => {
    const ship: Record<string, unknown> = { city: "" };
    ship.self = ship;
    expect(faults(coerce(v({ ship: v({ city: v.string() }).optional() })), { ship })).toEqual(["ship.city required"]);
  });
});

test.each([
  [v.number(), NaN, 1],
  [v.date(), new Date(NaN), new Date(0)],
])("what an empty input gives is blank (%#)", (type: Schema<unknown>, empty, filled) => {
  const schema = v({ a: type.optional(), b: type.nullable(), c: v.array(type), d: v.unknown() });
  expect(read(schema, { a: empty, b: empty, c: [empty, filled], d: NaN })).toEqual({ b: null, c: [filled], d: NaN });
  expect([faults(coerce(v({ type })), { type: empty }), read(type.optional(), empty)]).toEqual([
    ["type required"],
    undefined,
  ]);
});

describe("a FileList", () => {
  class FileList {
    constructor(...files: File[]) {
      Object.defineProperty(Object.assign(this, files), "length", { value: files.length });
    }
    get [Symbol.toStringTag]() {
      return "FileList";
    }
  }
  const [a, b] = [new File(["a"], "a"), new File(["b"], "b")];

  test("is a list of files, or its one file", () => {
    const { one, many } = read(v({ one: file(), many: v.array(file()) }), {
      one: new FileList(a),
      many: new FileList(a, b),
    }) as { one: File; many: File[] };
    expect([one, ...many].map(({ name }) => name)).toEqual(["a", "a", "b"]);
    expect(messages(coerce(file()), new FileList(a, b))).toEqual(["Must be given only once"]);
  });

  test("is blank if it is empty", () => {
    const none = new FileList();
    const schema = v({
      a: file().optional(),
      b: file().nullable(),
      c: v.array(file()),
      d: v({ a: file() }).optional(),
    });
    expect(read(schema, { a: none, b: none, c: none, d: { a: none } })).toEqual({ b: null, c: [] });
    expect([read(file().optional(), none), read(v.array(file()), none)]).toEqual([undefined, []]);
    expect(faults(coerce(v({ a: file() })), { a: none })).toEqual(["a required"]);
  });

  test("stays as it is for a guard", () => {
    for (const list of [new FileList(), new FileList(a)])
      expect(coerce(v({ list: instanceOf(FileList).optional() })).parse({ list }).list).toBe(list);
  });
});

test.each([
  "9007199254740993.0",
  "-9007199254740993.",
  "9007199254740992.5",
  "9.007199254740993e15",
  "9007199254740993000.0",
])("%s is not rounded", (text) =>
  expect(messages(coerce(v.number()), text)).toEqual(["Must be a number small enough to be exact"]),
);

test.each(["9007199254740991.0", "10000000000000000.0", "1e23", "6.02214076E+23", "0.12345678901234567890"])(
  "%s is a number",
  (text) => expect(read(v.number(), text)).toBe(+text),
);

test("a space stands for the plus of an offset", () => {
  const schema = v({ d: v.date() });
  for (const text of ["T18:50:00+05:30", "T18:50+0530", " 18:20:00.000+05"])
    for (const input of [`d=2026-04-05${text}`, { d: `2026-04-05${text.replace("+", " ")}` }])
      expect(read(schema, input)).toEqual({ d: new Date("2026-04-05T13:20Z") });
  expect([
    faults(coerce(v.date()), "2026-04-05 10:00 11:00"),
    faults(revive(v.date()), "2026-04-05T18:50:00 05:30"),
  ]).toEqual([["type"], ["type"]]);
});

test("one value is made into a recursive list only once", () => {
  const Value: Schema<unknown> = v.lazy(() => v.union([v.number(), v.array(Value), v.string(), v({ b: Value })]));
  const inputs = ["a=hello", "a=1", "a=1&a=x", "a[0][0]=x", "a[0].b=x", { a: ["x"] }];
  expect(inputs.map((input) => read(v({ a: Value }), input))).toEqual(
    [["hello"], 1, [1, "x"], [["x"]], [{ b: ["x"] }], ["x"]].map((a) => ({ a })),
  );
  const Numbers: Schema<unknown> = v.lazy(() => v.union([v.number(), v.array(Numbers)]));
  expect(faults(coerce(v({ a: Numbers })), "a=x")).toEqual(["a.0 union"]);
  expect(read(v({ a: v.array(v.array(v.string())) }), "a=x")).toEqual({ a: [["x"]] });
});

test.each([
  ["a=x", "Must be a number or a date as YYYY-MM-DD"],
  ["a=2026-02-30", "Must be a number or a day that the month has"],
  ["a=1,5", "Must be a number without a comma or a date as YYYY-MM-DD"],
  ['a="1"', "Must be a number without quotes or a date as YYYY-MM-DD"],
  ["a=9007199254740993", "Must be a number small enough to be exact or a date as YYYY-MM-DD"],
  ["a=1&a=2", "Must be given only once"],
])("a union keeps the hints of its options for %s", (query, message) =>
  expect(messages(coerce(v({ a: v.union([v.number(), v.date()]) })), query)).toEqual([message]),
);

test("a union keeps the hint of a repeated name, and that of revive", () => {
  expect(messages(coerce(v({ a: v.union([v.number(), v.boolean()]) })), "a=1&a=x")).toEqual([
    "Must be given only once or a boolean",
  ]);
  expect(messages(revive(v.union([v.number(), v.date()])), "2026-02-30")).toEqual([
    "Must be a number or a date or a day that the month has",
  ]);
});

test.each([
  ["/items/a=1", {}],
  ["/items/x&a=1", {}],
  ["/items#x?a=1", {}],
  ["/items/a=1?a=2", { a: "2" }],
  ["a=/items", { a: "/items" }],
  ["?/a=1", { "/a": "1" }],
])("the query of %s", (text, expected) => expect(read(v.record(v.string(), v.string()), text)).toEqual(expected));
