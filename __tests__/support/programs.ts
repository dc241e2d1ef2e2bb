import { seeded } from "./random";

const JUNK = [
  null,
  undefined,
  true,
  0,
  1.5,
  -3,
  1e16,
  "",
  "a",
  " Ab ",
  "😀😀",
  "abcd",
  "a@b.co",
  " A@b.co",
  [],
  [1],
  {},
  { a: 1 },
  new Date(0),
];

/**
 * A random program in the words that both entries have, and a maker of inputs. It is the same for a seed whichever entry
 * runs it. With `mixing` it recurses through that `lazy`, and a subclass's member goes through `adopt` first.
 */
export function program({ v, Schema, StringSchema, INVALID }, formats, seed: number, mixing?: { lazy; adopt }) {
  const { below, pick, chance } = seeded(seed);
  const many = (limit, make) => Array.from({ length: below(limit) }, make);
  const maybe = <T>(options: T[]) => (chance(0.25) ? [pick(options)] : []);
  const ruleText = () => maybe(["Mine", { message: "Mine" }, () => "Late"]);
  const typeText = () => maybe(["Type", { required: "Missing" }, { required: "Missing", invalid: () => "Wrong" }]);
  const chained = (schema, steps) =>
    (many(4, () => pick(steps)) as [string, ...unknown[]][]).reduce(
      (from, [method, ...args]) => from[method](...args, ...ruleText()),
      schema,
    );
  const bounds = [0, 1, 2, 3].flatMap((limit) => [
    ["min", limit],
    ["max", limit],
  ]);
  const lengths = [...bounds, ["length", 2]];
  const mostly = (value) => value !== "a" && value?.length !== 1;

  class Pair extends Schema {
    #item;
    constructor(item) {
      super();
      this.#item = mixing ? mixing.adopt(item) : item;
    }
    read(input, ctx) {
      if (input === 0) return INVALID;
      return typeof input === "boolean"
        ? ctx.expected("object", input)
        : [ctx.child(this.#item, input, "first"), ctx.child(this.#item, input)];
    }
  }
  class Shout extends StringSchema {
    read(input, ctx) {
      return super.read(typeof input === "string" ? `${input}!` : input, ctx);
    }
  }

  const junk = () => pick(JUNK);
  const leaf = (schema, ...likely) => ({
    schema,
    sample: () => (likely.length && chance(0.7) ? pick(likely) : junk()),
  });
  const textSteps = [...lengths, ["regex", /^a/g], ["trim"], ["toLowerCase"], ["toUpperCase"]];
  const leaves = [
    () => leaf(chained(pick([v.string, () => new Shout()])(...typeText()), textSteps), "ab", " a "),
    () =>
      leaf(
        chained(pick([v.email, formats.slug, formats.isoDate])(...typeText()), textSteps),
        "a@b.co",
        " AB ",
        "2023-02-29",
      ),
    () => leaf(chained(v.number(...typeText()), [...bounds, ["int"], ["positive"]]), 1, 2),
    () => leaf(v.boolean(...typeText()), false),
    () => leaf(v.date(...typeText()), new Date(5), new Date(NaN)),
    () => leaf(v.unknown()),
    () => leaf(v.literal(pick(["a", null, 1]), ...typeText()), "a", null, 1),
    () => leaf(v.enum(pick([["a", 0, null, true], [..."abcdefghijklm"]]), ...typeText()), "a"),
    () =>
      leaf(
        v.custom((value) => typeof value === "number", ...typeText()),
        1,
      ),
  ];

  function any(depth: number): { schema; sample } {
    if (!depth || chance(0.15)) return pick(leaves)();
    const [a, b] = [any(depth - 1), any(depth - 1)];
    const entries = () => [
      ["b", b.sample()],
      ["a", a.sample()],
      ...maybe([
        ["__proto__", {}],
        ["odd\nkey", 1],
      ]),
    ];
    const object = () => Object.fromEntries(entries().filter(() => chance(0.9)));
    const tagged = (tag) => v({ k: tag, a: a.schema });
    const reshapes = [
      ["strict"],
      ["loose"],
      ["partial"],
      ["partial", "a"],
      ["pick", "a"],
      ["omit", "b"],
      ["extend", { a: b.schema, c: v.number().default(1) }],
    ];
    const reshaped = (schema) => {
      const [method, ...args] = pick(reshapes);
      return schema[method as string](...args);
    };
    function recursive(): [unknown, () => unknown] {
      const next = mixing!.lazy(() => schema).optional();
      const schema = v.union([v({ next, a: a.schema }), v({ b: b.schema, next })]);
      const sample = () => ({ ...object(), ...(chance(0.6) && { next: sample() }) });
      const cycle = object();
      return [schema, () => (chance(0.03) ? Object.assign(cycle, { next: cycle }) : sample())];
    }
    const [schema, sample] = pick<() => [unknown, () => unknown]>([
      () => [v({ a: a.schema, b: b.schema, toString: v.string().optional() }, ...typeText()), object],
      () => [reshaped(v.object({ a: a.schema, b: b.schema })[pick(["strict", "loose"])]()), object],
      () => [
        v({ a: a.schema })
          .refine(({ a }) => mostly(a))
          .extend({ b: b.schema })
          .strict(),
        object,
      ],
      () => [v.array({ a: { check: (value) => value !== 0 }, b: b.schema }), () => many(3, object)],
      () => [chained(v.array(a.schema, ...typeText()), lengths), () => many(chance(0.05) ? 300 : 5, a.sample)],
      () => [
        v.record(pick([v.string(), v.string().toUpperCase().max(1), v.enum(["a"])]), a.schema, ...typeText()),
        object,
      ],
      () => [v.union([a.schema, b.schema], ...typeText()), () => pick([a, b]).sample()],
      () => [v.union([tagged(v.literal(1)), v({ b: b.schema })]), () => ({ ...object(), k: below(2) })],
      () => [
        v.discriminatedUnion(
          "k",
          [
            tagged(pick([v.literal(1), v.literal(1).default(1)])),
            { k: pick([v.enum([2, 3]), v.union([v.literal(2), v.literal(3)])]).nullable(), b: b.schema },
          ],
          ...typeText(),
        ),
        () => ({ ...object(), ...(chance(0.8) && { k: pick([1, 2, 4, null]) }) }),
      ],
      () => [a.schema[pick(["optional", "nullable", "nullish"])](), a.sample],
      () => [a.schema[pick(["default", "catch"])](pick(["z", [1], () => 7])), a.sample],
      () => [
        a.schema.refine(
          mostly,
          ...maybe(["Mine", { code: "x", path: ["at", 0], params: { n: 1 } }, (value) => typeof value]),
        ),
        a.sample,
      ],
      () => [
        a.schema.superRefine(
          (value, ctx) => mostly(value) || ["x", "y"].map((code) => ctx.fail(code, code, undefined, [code])),
        ),
        a.sample,
      ],
      () => [
        a.schema.transform((value, ctx) =>
          mostly(value) ? [mixing ? value : ctx.child(v.unknown(), value)] : ctx.fail("odd", "Odd"),
        ),
        a.sample,
      ],
      () => [a.schema.pipe(b.schema), () => pick([a, b]).sample()],
      () => [a.schema.describe("Text").brand(), a.sample],
      () => [new Pair(a.schema).refine(Boolean), a.sample],
      ...(mixing ? [recursive, recursive] : []),
    ])();
    return { schema, sample: () => (chance(0.08) ? junk() : sample()) };
  }
  return any(3);
}
