import fc from "fast-check";
import { type Context, Schema, StringSchema, v } from "vetlet";
import * as extras from "vetlet/extras";
import { isoDate, uuid } from "vetlet/formats";

/** A random schema, its source for a failure report, and a maker of values that mostly fit it. */
export interface Case {
  schema: Schema<unknown>;
  source: string;
  sample(): unknown;
}

/** A seeded source of numbers in [0, 1), by the Park-Miller recurrence. */
export function seeded(seed: number) {
  let state = (seed * 2654435761) % 2147483646 || 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const below = (limit: number) => Math.floor(next() * limit);
  const pick = <T>(items: readonly T[]) => items[below(items.length)];
  return { below, pick, chance: (odds: number) => next() < odds };
}

const JSON_JUNK = [null, true, 0, 1.5, -3, 1e16, "", "a", " ab ", "😀", [], [1], {}, { a: 1 }];
const JUNK = [
  ...JSON_JUNK,
  ...[undefined, NaN, -0, Infinity, 1n, Symbol("x"), () => 1, new Date(NaN), new Date(0), new Map(), new Set([1])],
  ...fc.sample(fc.anything({ withNullPrototype: true, withObjectString: true, withMap: true, withBoxedValues: true }), {
    seed: 1,
    numRuns: 20,
  }),
];
const KEYS = ["a", "b", "c", "d"];
const ODD_KEYS = ["constructor", "toString", "0", "", 'q"`${x}\n\u2028\\'];

/** An instance whose class has a getter for each of the values. */
function withGetters(values: object) {
  class Row {}
  for (const [key, value] of Object.entries(values)) Object.defineProperty(Row.prototype, key, { get: () => value });
  return new Row();
}

/**
 * Makes random cases. With `json`, only what JSON Schema can express and JSON can carry.
 * Every user callback in them adds its name to `calls`, and tells `onCall`. With `async`, most callbacks give a promise, and all else
 * about the case is the same. With `firstRelease`, only what 0.1.0 had.
 */
export function cases(
  seed: number,
  { json = false, async = false, firstRelease = false, onCall = (_name, _args) => {} } = {},
) {
  const { below, pick, chance } = seeded(seed);
  const calls: string[] = [];
  // A hidden property that a schema does not name is out of its sight, so only one schema may read each value.
  let isShared = false;
  const spy =
    (name, callback) =>
    (...args) => (calls.push(name), onCall(name, args), callback(...args));
  const timing = seeded(seed + 1);
  const late = (name, callback) => {
    if (!async || timing.chance(0.3)) return spy(name, callback);
    return spy(name, async (...args) => {
      for (let ticks = timing.below(9); ticks--;) await null;
      return callback(...args);
    });
  };
  const many = <T>(limit: number, make: (index: number) => T) =>
    Array.from({ length: below(limit) }, (_, index) => make(index));
  const make = (source: string, schema, sample): Case => ({
    source,
    schema,
    sample: () => (chance(0.06) ? pick(json ? JSON_JUNK : JUNK) : sample()),
  });
  const oneOf = (source, schema, values) => make(source, schema, () => pick(values));
  const mostly = (value) => !(value === "a" || value === 1 || value?.a === 1 || value?.length === 2);

  /** Applies some of `steps`, each a method name and its arguments. */
  const chained = (base: Case, steps: [string, ...unknown[]][]) =>
    many(3, () => pick(steps)).reduce(
      (from, [method, ...args]) => ({
        ...from,
        source: `${from.source}.${method}(${args})`,
        schema: from.schema[method](...args),
      }),
      base,
    );

  class Even extends Schema<number> {
    protected read(input: unknown, ctx: Context) {
      calls.push("Even");
      return typeof input === "number" && input % 2 === 0 ? input : ctx.fail("even", "Must be even");
    }
  }
  class Shout extends StringSchema {
    protected override read(input: unknown, ctx: Context) {
      calls.push("Shout");
      return super.read(typeof input === "string" ? `${input}!` : input, ctx);
    }
  }

  class Each extends Schema<unknown> {
    #item: Schema<unknown>;
    constructor(item) {
      super();
      this.#item = item;
    }
    protected read(input: unknown, ctx: Context) {
      return Array.isArray(input)
        ? input.map((item, index) => ctx.child(this.#item, item, index))
        : ctx.expected("array", input);
    }
  }

  const texts = ["", "a", "ab", "abc", " ab ", "Ab.c", "😀", "😀😀", "abcdefg"];
  const stringSteps: [string, ...unknown[]][] = [
    ["min", 2],
    ["max", 3],
    ["max", 1],
    ["length", 2],
    ["regex", /^[a-z]+$/g],
    ["startsWith", "a"],
    ["endsWith", ".c"],
    ["includes", "b"],
  ];
  const leaves = [
    () =>
      chained(
        oneOf("string", v.string(), texts),
        json ? stringSteps : [...stringSteps, ["trim"], ["toUpperCase"], ["toLowerCase"]],
      ),
    () => oneOf("string.min(2).trim()", v.string().min(2).trim(), texts),
    () =>
      chained(oneOf("number", v.number(), [0, 1, 2, 2.5, -1, 4, 10, 2 ** 53]), [
        ["int"],
        ["min", 1],
        ["min", 0],
        ["max", 4],
        ["gt", 0],
        ["lt", 4],
        ["multipleOf", 2],
        ["max", Infinity],
      ]),
    () => oneOf("boolean", v.boolean(), [true, false]),
    () => oneOf("unknown", v.unknown(), JSON_JUNK),
    () => oneOf("enum", v.enum(["a", 'b"\n', 1, null]), ["a", 'b"\n', 1, null]),
    () => oneOf("long enum", v.enum([..."abcdefghij"]), [..."ajz"]),
    () => oneOf("literal", v.literal(true), [true]),
    () => oneOf("literal(undefined)", v.literal(undefined), [undefined]),
    () => oneOf("email", v.email(), ["a@b.co", "a=b@c.example", "a@b", `${"a".repeat(65)}@b.co`]),
    () => oneOf("uuid", uuid(), ["00000000-0000-0000-0000-000000000001", "0-0-0-0-0"]),
    () => oneOf("isoDate", isoDate(), ["2024-02-29", "2023-02-29"]),
    () => oneOf("template", extras.templateLiteral([v.string(), "_", v.number()]), ["id_1", "_-2.5", "id_x"]),
    () => oneOf("jsonValue", extras.jsonValue(), JSON_JUNK),
    () => oneOf("never?", extras.never().optional(), [undefined]),
  ];
  if (!json) {
    leaves.push(
      () =>
        chained(oneOf("date", v.date(), [new Date(0), new Date(9)]), [
          ["min", new Date(5)],
          ["max", new Date(5)],
        ]),
      () => oneOf("bigint", extras.bigint().min(1n), [0n, 2n]),
      () => oneOf("custom", v.custom(late("guard", (value) => typeof value === "string")), texts),
      () => oneOf("Even", new Even(), [2, 4, 3]),
      () => oneOf("Shout", new Shout().min(2), texts),
    );
  }

  function object(depth: number, tag?: string): Case {
    const fields = new Map(many(4, () => [pick(json || chance(0.9) ? KEYS : ODD_KEYS), any(depth)] as const));
    if (tag) fields.set("kind", oneOf(tag, v.literal(tag), [tag]));
    const keys = [...fields.keys()];
    const base = make(
      `{${[...fields].map(([key, { source }]) => `${key}: ${source}`)}}`,
      v(Object.fromEntries([...fields].map(([key, { schema }]) => [key, schema]))),
      () => {
        const entries = [...fields].filter(() => chance(0.93)).map(([key, field]) => [key, field.sample()] as const);
        if (chance(0.15)) entries.reverse();
        if (chance(0.15)) entries.splice(below(3), 0, [json ? "extra" : pick(["extra", "__proto__"]), { a: 1 }]);
        const value = Object.fromEntries(entries);
        if (json || chance(0.85)) return value;
        const hidden = () =>
          keys.length && !isShared ? Object.defineProperty(value, pick(keys), { value: 1, enumerable: false }) : value;
        return pick([
          () => Object.create(value),
          () => Object.setPrototypeOf(value, pick([null, { b: 1, z: 1 }])),
          hidden,
          () => (isShared ? value : withGetters(value)),
        ])();
      },
    );
    const built = chained(base, [
      ["strict"],
      ["loose"],
      ["extend", {}],
      ...(tag ? [] : ([["partial"], ["required"]] as [string][])),
    ]);
    if (json || !keys.length || chance(0.8)) return built;
    const named = [pick(keys), pick(keys)];
    const schema = (built.schema as ReturnType<typeof v>).refineFields(
      named,
      late("fields", (value) => Object.values(value).every(mostly)),
    );
    return { ...built, schema, source: `${built.source}.refineFields(${named})` };
  }

  function recursive(depth: number): Case {
    const [left, right] = [any(depth), any(depth)];
    const schema = v.lazy(() =>
      v.union([v({ next: schema.optional(), a: left.schema }), v({ b: right.schema, next: schema.optional() })]),
    );
    const sample = () => ({
      ...(chance(0.6) && { next: sample() }),
      ...(chance(0.5) ? { a: left.sample() } : { b: right.sample() }),
    });
    return make(`recursive(${left.source}, ${right.source})`, schema, sample);
  }

  /** A case made of `count` others. */
  const of = (name, count, depth, build, sample) => {
    isShared ||= /pipe|both|union/.test(name);
    const parts = Array.from({ length: count }, () => any(depth));
    return make(`${name}(${parts.map(({ source }) => source)})`, build(...parts.map(({ schema }) => schema)), () =>
      sample(...parts),
    );
  };
  const list = (item) => many(4, item.sample);
  const either = (...parts) => pick(parts).sample();
  const or = (other) => (item) => (chance(0.3) ? other : item.sample());
  const branches: ((depth: number) => Case)[] = [
    object,
    object,
    object,
    recursive,
    (depth) =>
      chained(of("array", 1, depth, v.array, list), [
        ["min", 1],
        ["max", 2],
        ...(json ? [] : ([["unique"], ["unique", spy("key", (item) => item)]] as [string][])),
      ]),
    () => make("unique strings", v.array(v.string()).unique(), () => many(4, () => pick(KEYS))),
    (depth) =>
      of(
        "tuple",
        2,
        depth,
        (a, b) => v.tuple([a, b]),
        (a, b) => [a.sample(), b.sample()].slice(0, 1 + below(4)),
      ),
    (depth) =>
      of(
        "tuple+rest",
        2,
        depth,
        (a, b) => v.tuple([a], b),
        (a, b) => [a.sample(), ...list(b)],
      ),
    (depth) =>
      of(
        "record",
        1,
        depth,
        (item) => v.record(pick([v.string(), v.string().max(1), v.enum(["a", "b"])]), item),
        (item) => Object.fromEntries(many(3, () => [pick(["a", "b", "cc", json ? "a" : "__proto__"]), item.sample()])),
      ),
    (depth) => of("union", 2, depth, (a, b) => v.union([a, b]), either),
    (depth) => {
      const options = ["x", "y"].map((tag) => object(depth, tag));
      return make(
        `tagged(${options.map(({ source }) => source)})`,
        v.discriminatedUnion(
          "kind" as never,
          options.map(({ schema }) => schema),
        ),
        () => either(...options),
      );
    },
    (depth) => of("optional", 1, depth, (item) => item.optional(), or(undefined)),
    (depth) => of("nullable", 1, depth, (item) => item.nullable(), or(null)),
    (depth) =>
      of("default", 1, depth, (item) => item.default(json ? "z" : pick([[1], spy("default", () => 7)])), or(undefined)),
    (depth) => of("catch", 1, depth, (item) => item.catch(json ? { z: 1 } : spy("catch", () => 8)), either),
    (depth) => of("described", 1, depth, (item) => item.describe("text").brand().readonly(), either),
    () =>
      make("intersection", extras.intersection(v({ a: v.string() }), v({ b: v.number().default(1) })), () => ({
        a: pick(["x", 1]),
        ...(chance(0.5) && { b: pick([2, "y"]) }),
      })),
  ];
  if (!json) {
    branches.push(
      (depth) => of("refine", 1, depth, (item) => item.refine(spy("refine", mostly), '`${message}"\u2028'), either),
      (depth) => of("late refine", 1, depth, (item) => item.refine(late("late", mostly)), either),
      (depth) =>
        of(
          "transform",
          1,
          depth,
          (item) =>
            item.transform(
              (firstRelease ? spy : late)("transform", (value, ctx) =>
                mostly(value) ? [value] : ctx.fail("odd", "Odd"),
              ),
            ),
          either,
        ),
      (depth) => of("Each", 1, depth, (item) => new Each(item), list),
      (depth) => {
        const options = ["x", "y"].map((tag) => object(depth, tag));
        isShared = true;
        return make(
          `union of tagged(${options.map(({ source }) => source)})`,
          v.union(options.map(({ schema }) => schema)),
          () => either(...options),
        );
      },
      (depth) => of("pipe", 2, depth, (a, b) => a.pipe(b), either),
      (depth) => of("both", 2, depth, extras.intersection, either),
      (depth) => of("set", 1, depth, extras.set, (item) => new Set(list(item))),
      (depth) => of("map", 2, depth, extras.map, (key, item) => new Map(many(3, () => [key.sample(), item.sample()]))),
    );
  }
  if (!json && !firstRelease) {
    branches.push(
      (depth) =>
        of(
          "superRefine",
          1,
          depth,
          (item) =>
            item.superRefine(
              late("super", (value, ctx) => mostly(value) || ["x", "y"].map((code) => ctx.fail(code, code))),
            ),
          either,
        ),
      (depth) => of("prefault", 1, depth, (item) => item.prefault(pick(["ab", 2, { a: 2 }])), or(undefined)),
      (depth) =>
        of(
          "catchall",
          2,
          depth,
          (a, rest) => extras.catchall(v({ a }), rest),
          (a, rest) => ({ z: rest.sample(), a: a.sample() }),
        ),
    );
  }

  function any(depth: number): Case {
    return depth === 0 || chance(0.25) ? pick(leaves)() : pick(branches)(depth - 1);
  }

  return { ...any(3), calls };
}

/** Runs `check` for each seed, and names the seed and the schema if it fails. */
export async function forEachCase(
  count: number,
  options: Parameters<typeof cases>[1],
  check: (random: ReturnType<typeof cases>, seed: number) => unknown,
) {
  for (let seed = 1; seed <= count * Number(process.env.FUZZ ?? 1); seed++) {
    const random = cases(seed, options);
    try {
      await check(random, seed);
    } catch (error) {
      throw new Error(`Seed ${seed}: ${random.source}\n${(error as Error).message}`, { cause: error });
    }
  }
}
