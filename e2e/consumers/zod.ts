// Each row of docs/from-zod.md, run with both libraries.
import assert from "node:assert/strict";
import { type InferInput, type Schema, v } from "vetlet";
import { coerce, revive } from "vetlet/coerce";
import * as extras from "vetlet/extras";
import * as formats from "vetlet/formats";
import { toJsonSchema } from "vetlet/json-schema";
import { z } from "zod";
import { same } from "./same.js";

const equal = (actual: unknown, expected: unknown, row?: string): void => assert.deepEqual(actual, expected, row);

/** The value in a list, the number of issues, or the name of what was thrown. */
function outcome(schema: z.ZodType | Schema<unknown>, input: unknown): unknown {
  try {
    const { success, data, error } = schema.safeParse(input);
    return success ? [data] : error!.issues.length;
  } catch (error) {
    return (error as Error).name;
  }
}

export function names() {
  const [zText, text, zNumber, number] = [z.string(), v.string(), z.number(), v.number()];
  const [zBoth, both] = [z.object({ a: zText, b: zNumber }), v({ a: text, b: number })];
  const pairs: [z.ZodType, Schema<unknown>][] = [
    [zBoth, both],
    [z.strictObject({ a: zText }), v({ a: text }).strict()],
    [z.looseObject({ a: zText }), v({ a: text }).loose()],
    [zBoth.pick({ a: true }), both.pick("a")],
    [zBoth.partial({ b: true }), both.partial("b")],
    [zBoth.partial().required({ a: true }), both.partial().required("a")],
    [zBoth.keyof(), extras.keyOf(both)],
    [z.object({ a: zText }).catchall(zNumber), extras.catchall(v({ a: text }), number)],
    [z.null(), v.literal(null)],
    [z.undefined(), v.literal(undefined)],
    [z.any(), v.unknown()],
    [z.int().gte(1).lte(2), number.int().min(1).max(2)],
    [zNumber.nonnegative(), number.min(0)],
    [zText.nonempty(), text.min(1)],
    [zText.or(zNumber), v.union([text, number])],
    [z.object({ a: zText }).and(z.object({ b: zNumber })), extras.intersection({ a: text }, { b: number })],
    [zText.array(), v.array(text)],
    [zText.array().element, extras.unwrap(v.array(text))],
    [zText.optional().unwrap(), extras.unwrap(text.optional())],
    [zText.trim().prefault(" a"), text.trim().prefault(" a")],
    [z.preprocess(String, zText), v.unknown().transform(String).pipe(text)],
    [
      zText.superRefine((_, ctx) => ctx.addIssue({ code: "custom", message: "No" })),
      text.superRefine((_, ctx) => ctx.fail("custom", "No")),
    ],
    [z.iso.duration(), formats.isoDuration()],
    [z.cuid2(), formats.cuid2()],
  ];
  const inputs = [
    undefined,
    null,
    1,
    -1.5,
    "",
    "ab",
    "PT2H15S",
    ["a"],
    {},
    { a: "x" },
    { a: "x", b: 1 },
    { a: "x", b: 1, c: "" },
  ];
  const valueOf = (schema: z.ZodType | Schema<unknown>, input: unknown) =>
    [outcome(schema, input)].filter(Array.isArray);
  pairs.forEach(([theirs, ours], row) =>
    inputs.forEach((input) => equal(valueOf(ours, input), valueOf(theirs, input), `Row ${row}`)),
  );
  equal(extras.enumObject(v.enum(["a"])), z.enum(["a"]).enum);
  equal(
    v.string("Mine").safeParse(1).issues![0]!.message,
    z.string({ error: "Mine" }).safeParse(1).error!.issues[0]!.message,
  );
  equal(revive(v.date()).parse("2024-02-29"), z.coerce.date().parse("2024-02-29"));
  equal(
    [z.toJSONSchema(z.object({ a: zText.default("") })).required, toJsonSchema(v({ a: text.default("") })).required],
    [["a"], undefined],
  );
}

export function behaviour() {
  const zNode: z.ZodType = z.lazy(() => z.object({ next: zNode.optional() }));
  const Node: Schema<unknown> = v.lazy(() => v({ next: Node.optional() }));
  const deep = Array.from({ length: 1e5 }).reduce((next) => ({ next }), {});
  const nil = "00000000-0000-0000-0000-000000000001";
  const offset = "2024-02-29T00:00:00+01:00";
  const rows: [string, z.ZodType, Schema<unknown>, input: unknown, theirs: unknown, ours: unknown][] = [
    ["several rules", z.string().min(2).regex(/b/), v.string().min(2).regex(/b/), "a", 2, 1],
    [
      "an object's refine",
      z.object({ a: z.string().min(2) }).refine(() => false),
      v({ a: v.string().min(2) }).refine(() => false),
      { a: "" },
      2,
      1,
    ],
    ["many issues", z.string().array(), v.array(v.string()), Array(150).fill(1), 150, 100],
    ["deep input", zNode, Node, deep, "RangeError", 1],
    ["unknown keys", z.strictObject({}), v({}).strict(), { a: 1, b: 1 }, 1, 2],
    [
      "failed union",
      z.union([z.object({ a: z.null(), b: z.null() }), z.null()]),
      v.union([{ a: v.literal(null), b: v.literal(null) }, v.literal(null)]),
      {},
      1,
      2,
    ],
    ["absent unknown", z.object({ a: z.unknown() }), v({ a: v.unknown() }), {}, 1, [{}]],
    ["multipleOf", z.number().multipleOf(0.1), v.number().multipleOf(0.1), 0.1 + 0.2, [0.1 + 0.2], 1],
    ["inherited data", z.object({ a: z.number() }), v({ a: v.number() }), Object.create({ a: 1 }), [{ a: 1 }], 1],
    ["a Map", z.object({}), v({}), new Map(), [{}], 1],
    ["an Error", z.object({ message: z.string() }), v({ message: v.string() }), new Error("a"), [{ message: "a" }], 1],
    [
      "optional default",
      z.number().default(1).optional(),
      v.number().default(1).optional(),
      undefined,
      [1],
      [undefined],
    ],
    ["enum keys", z.record(z.enum(["a"]), z.number()), v.record(v.enum(["a"]), v.number()), {}, 1, [{}]],
    [
      "numeric keys",
      z.record(z.number(), z.null()),
      v.record(v.number() as never, v.literal(null)),
      { 1: null },
      [{ 1: null }],
      1,
    ],
    ["trimmed email", z.email().trim(), v.email().trim(), " a@b.co", 1, ["a@b.co"]],
    ["a=b", z.email(), v.email(), "a=b@example.com", 1, ["a=b@example.com"]],
    ["a@b.c", z.email(), v.email(), "a@b.c", 1, ["a@b.c"]],
    ["url scheme", z.url(), formats.url(), "redis://a", ["redis://a"], 1],
    ["url spaces", z.url(), formats.url(), "https://example.com/a b", ["https://example.com/a b"], 1],
    ["uuid", z.uuid(), formats.uuid(), nil, 1, [nil]],
    ["offsets", z.iso.datetime(), formats.isoDateTime(), offset, 1, [offset]],
    ["time", z.iso.time(), formats.isoTime(), "08:30:00", ["08:30:00"], 1],
    ["local time", z.iso.time(), formats.isoTime({ local: true }), "08:30:00", ["08:30:00"], ["08:30:00"]],
    ["blank number", z.coerce.number(), coerce(v.number()), "", [0], 1],
    ["false", z.coerce.boolean(), coerce(v.boolean()), "false", [true], [false]],
    [
      "conflict",
      z.string().trim().and(z.string()),
      extras.intersection(v.string().trim(), v.string()),
      " a",
      "Error",
      1,
    ],
  ];
  for (const [row, theirs, ours, input, ...expected] of rows)
    equal([outcome(theirs, input), outcome(ours, input)], expected, row);

  const clean = { b: 1, a: 1 };
  const results = [
    z.object({ a: z.number(), b: z.number() }).parse(clean),
    v({ a: v.number(), b: v.number() }).parse(clean),
  ];
  equal(
    results.map((result) => [result === clean, Object.keys(result).join()]),
    [
      [false, "a,b"],
      [true, "b,a"],
    ],
  );
  const fallback = { list: [] };
  equal(
    [z.unknown().default(fallback), v.unknown().default(fallback)].map(
      (schema) => (schema.parse(undefined) as typeof fallback).list === fallback.list,
    ),
    [true, false],
  );
  equal([z.null().array().readonly().parse([]), v.array(v.unknown()).readonly().parse([])].map(Object.isFrozen), [
    true,
    false,
  ]);
  equal(
    [z.string().safeParse(undefined).error!.issues[0]!.code, v.string().safeParse(undefined).issues![0]!.code],
    ["invalid_type", "required"],
  );
}

export function types() {
  const [zCaught, caught] = [z.string().catch(""), v.string().catch("")] as const;
  same<z.input<typeof zCaught>, string>(true);
  same<InferInput<typeof caught>, unknown>(true);
  const [theirs, ours] = [z.email().parse("a@b.co"), v.email().parse("a@b.co")];
  same<typeof theirs, string>(true);
  same<typeof ours, string>(false);
  equal(ours, theirs);
  const short = "a" as string | number;
  if (v.string().min(3).check(short)) assert.fail();
  same<typeof short, number>(true);
  equal(typeof short, "string");
}
