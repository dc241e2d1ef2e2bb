// Each row of docs/from-zod.md, run with both libraries.
import assert from "node:assert/strict";
import { type InferInput, type Schema, type StandardSchema, v } from "vetlet";
import * as root from "vetlet";
import { coerce, revive } from "vetlet/coerce";
import { flatten } from "vetlet/errors";
import * as extras from "vetlet/extras";
import * as formats from "vetlet/formats";
import { toJsonSchema, withMeta } from "vetlet/json-schema";
import * as m from "vetlet/mini";
import * as miniCoerce from "vetlet/mini/coerce";
import * as miniExtras from "vetlet/mini/extras";
import * as miniFormats from "vetlet/mini/formats";
import { z, ZodError, type ZodType } from "zod";
import { z as z3 } from "zod/v3";
import { same } from "./same.js";

const equal = (actual: unknown, expected: unknown, row?: string): void => assert.deepEqual(actual, expected, row);

type AnySchema = ZodType | z3.ZodTypeAny | Schema<unknown> | m.Schema<unknown>;

/** The value in a list, the number of issues, or the name of what was thrown. */
function outcome(schema: AnySchema, input: unknown): unknown {
  try {
    const { success, data, error } = schema.safeParse(input);
    return success ? [data] : error!.issues.length;
  } catch (error) {
    return (error as Error).name;
  }
}

/** Each pair gives the same verdict and value for each of some inputs. */
function agree(pairs: [ZodType | z3.ZodTypeAny, AnySchema][]): void {
  const inputs = [
    ...[undefined, null, 0, 1, -1.5, "", "ab", "PT2H15S", "ada@example.com", "https://example.com"],
    ...["123e4567-e89b-42d3-a456-426614174000", "2024-02-29T08:30:00Z"],
    ...[["a"], {}, { a: "x" }, { a: "x", b: 1 }, { a: "x", b: 1, c: "" }],
  ];
  const valueOf = (schema: AnySchema, input: unknown) => [outcome(schema, input)].filter(Array.isArray);
  pairs.forEach(([theirs, ours], row) =>
    inputs.forEach((input) => equal(valueOf(ours, input), valueOf(theirs, input), `Row ${row}`)),
  );
}

enum Role {
  Guest,
  Admin,
}

/** The rows that stay on mini, which hold for the root too. */
function commonNames(s: typeof m, f: typeof miniFormats): void {
  const [zText, text, zNumber, number] = [z.string(), s.string(), z.number(), s.number()];
  const [zBoth, both] = [z.object({ a: zText, b: zNumber }), s.object({ a: text, b: number })];
  agree([
    [zBoth, both],
    [z.strictObject({ a: zText }), s.object({ a: text }).strict()],
    [z.looseObject({ a: zText }), s.object({ a: text }).loose()],
    [zBoth.strict().strip(), s.object(both.strict().shape)],
    [
      z.object({ a: zText }).merge(z.object({ b: zNumber })),
      s.object({ a: text }).extend(s.object({ b: number }).shape),
    ],
    [zBoth.pick({ a: true }), both.pick("a")],
    [zBoth.omit({ a: true }), both.omit("a")],
    [zBoth.partial({ b: true }), both.partial("b")],
    [z.enum(Role), s.enum(Role)],
    [z.nativeEnum(Role), s.enum(Role)],
    [z.null(), s.literal(null)],
    [z.undefined(), s.literal(undefined)],
    [z.any(), s.unknown()],
    [z.int().gte(1).lte(2), number.int().min(1).max(2)],
    [zNumber.nonnegative(), number.min(0)],
    [zText.nonempty(), text.min(1)],
    [zText.or(zNumber), s.union([text, number])],
    [zText.array(), s.array(text)],
    [z.tuple([zText]), s.tuple([text])],
    [z.lazy(() => zBoth), s.lazy(() => both)],
    [zText.email(), s.email()],
    [zText.url(), f.url()],
    [z.uuid(), f.uuid()],
    [z.iso.datetime(), f.isoDateTime()],
    [z.iso.duration(), f.isoDuration()],
    [z.cuid2(), f.cuid2()],
    [z.preprocess(String, zText), s.unknown().transform(String).pipe(text)],
    [
      zText.superRefine((_, ctx) => ctx.addIssue({ code: "custom", message: "No", path: ["a"] })),
      text.superRefine((_, ctx) => ctx.fail("custom", "No", undefined, ["a"])),
    ],
  ]);
  equal(s.enum(["a", "b"]).values, z.enum(["a", "b"]).options);
  equal(s.literal("a").values[0], z.literal("a").value);

  const firstMessage = (schema: AnySchema, input: unknown) => schema.safeParse(input).error!.issues[0]!.message;
  equal(firstMessage(s.string("Mine"), 1), firstMessage(z.string({ error: "Mine" }), 1));
  equal(firstMessage(text.min(1, "Mine"), ""), firstMessage(zText.min(1, { error: "Mine" }), ""));
  equal(
    [zText.min(1, "Required").email(), text.min(1, "Required").pipe(s.email()), s.email().min(1, "Required")].map(
      (schema) => firstMessage(schema, ""),
    ),
    ["Required", "Required", "Must be an email address"],
  );
  assert.throws(() => zText.parse(1), ZodError);
  assert.throws(() => text.parse(1), s.ValidationError);
}

export const namesOnMini = () => commonNames(m, miniFormats);

export function addOnsOnMini() {
  const pairs: [ZodType, AnySchema, good: unknown][] = [
    [z.file(), miniExtras.file(), new File(["a"], "a.txt")],
    [z.bigint(), miniExtras.bigint(), 1n],
  ];
  for (const [theirs, ours, good] of pairs)
    for (const input of [good, "1", undefined]) equal(outcome(ours, input), outcome(theirs, input));

  const notes = { title: "Nick", description: "A nickname" };
  equal(toJsonSchema(withMeta(m.string(), notes)), z.toJSONSchema(z.string().meta(notes), { io: "input" }));
}

export function coercion() {
  const rows: [type: "number" | "boolean" | "date", input: unknown, theirs: unknown, ours: unknown][] = [
    ["number", "1.5", [1.5], [1.5]],
    ["number", "", [0], [undefined]],
    ["number", null, [0], 1],
    ["number", [], [0], 1],
    ["number", "0x10", [16], 1],
    ["boolean", "true", [true], [true]],
    ["boolean", "false", [true], [false]],
    ["boolean", "maybe", [true], 1],
    ["date", null, [new Date(0)], 1],
    ["date", 0, [new Date(0)], 1],
    ["date", "2026-04-05T18:50", [new Date(2026, 3, 5, 18, 50)], [new Date("2026-04-05T18:50:00Z")]],
  ];
  for (const [type, input, ...expected] of rows) {
    const schemas = [z.coerce[type]().optional(), miniCoerce[type]().optional()];
    const outcomes = schemas.map((schema) => outcome(schema, input));
    equal(outcomes, expected, `${type} of ${JSON.stringify(input)}`);
  }
}

export function recursionByGetters() {
  const zCategory = z.object({
    get children() {
      return z.array(zCategory);
    },
  });
  equal(outcome(zCategory, { children: [] }), [{ children: [] }]);
  assert.throws(() => {
    const Category: m.Schema<unknown> = m.object({
      get children() {
        return m.array(Category);
      },
    });
  }, ReferenceError);
}

export function namesOfZod3() {
  const [zText, text] = [z3.string(), m.string()];
  const zRefuse = (_: string, ctx: z3.RefinementCtx) => {
    ctx.addIssue({ code: "custom", message: "No" });
    return z3.NEVER;
  };
  const refuse = (_: string, ctx: m.Context) => ctx.fail("custom", "No");
  const [zSettings, settings] = [z3.object({ a: zText.default("x") }), m.object({ a: text.default("x") })];
  agree([
    [z3.object({ a: zText }).passthrough(), m.object({ a: text }).loose()],
    [z3.record(zText), m.record(m.string(), text)],
    [zText.transform(zRefuse), text.transform(refuse)],
    [zText.uuid(), miniFormats.uuid()],
    [zText.datetime(), miniFormats.isoDateTime()],
    [zSettings.default({}), settings.default(() => settings.parse({}))],
    [zSettings.default({}), v.object({ a: v.string().default("x") }).prefault({})],
  ]);
  equal(outcome(zSettings.default({}), undefined), [{ a: "x" }]);
  // @ts-expect-error A default is a result, so it needs the field.
  equal(outcome(settings.default({}), undefined), [{}]);

  const theirs = z3.object({ a: z3.string({ required_error: "Missing", invalid_type_error: "Wrong" }) });
  const ours = m.object({ a: m.string({ required: "Missing", invalid: "Wrong" }) });
  for (const input of [{}, { a: 1 }]) {
    const [zError, { issues }] = [theirs.safeParse(input).error!, ours.safeParse(input).error!];
    equal(
      issues.map(({ path, message }) => [path, message]),
      zError.errors.map(({ path, message }) => [path, message]),
    );
    equal({ ...flatten(issues).fieldErrors }, { ...zError.flatten().fieldErrors });
  }
}

export function behaviourOfZod3() {
  const nil = "00000000-0000-0000-0000-000000000001";
  const rows: [string, z3.ZodTypeAny, AnySchema, input: unknown, theirs: unknown, ours: unknown][] = [
    ["Infinity", z3.number(), m.number(), Infinity, [Infinity], 1],
    ["unsafe integer", z3.number().int(), m.number().int(), 1e16, [1e16], 1],
    ["length", z3.string().length(1), m.string().length(1), "😀", 1, ["😀"]],
    // Rows that the page marks "zod 4", as zod 3 does what vetlet does.
    ["absent unknown", z3.object({ a: z3.unknown() }), m.object({ a: m.unknown() }), {}, [{}], [{}]],
    [
      "optional default",
      z3.number().default(1).optional(),
      m.number().default(1).optional(),
      undefined,
      [undefined],
      [undefined],
    ],
    ["enum keys", z3.record(z3.enum(["a"]), z3.number()), m.record(m.enum(["a"]), m.number()), {}, [{}], [{}]],
    ["uuid", z3.string().uuid(), miniFormats.uuid(), nil, [nil], [nil]],
    ["a Map", z3.object({}), m.object({}), new Map(), 1, 1],
    [
      "numeric keys",
      z3.record(z3.number(), z3.null()),
      m.record(m.number() as never, m.literal(null)),
      { 1: null },
      1,
      1,
    ],
    ["multipleOf", z3.number().multipleOf(0.1), v.number().multipleOf(0.1), 0.1 + 0.2, 1, 1],
    ["conflict", z3.string().trim().and(z3.string()), extras.intersection(v.string().trim(), v.string()), " a", 1, 1],
  ];
  for (const [row, theirs, ours, input, ...expected] of rows)
    equal([outcome(theirs, input), outcome(ours, input)], expected, row);
}

export function namesOnTheRoot() {
  commonNames(root as never, formats as never);
  const [zText, text, zNumber, number] = [z.string(), v.string(), z.number(), v.number()];
  const [zBoth, both] = [z.object({ a: zText, b: zNumber }), v({ a: text, b: number })];
  agree([
    [zBoth.partial().required({ a: true }), both.partial().required("a")],
    [zText.trim().prefault(" a"), text.trim().prefault(" a")],
    [zNumber.gt(0).lt(2).multipleOf(1), number.gt(0).lt(2).multipleOf(1)],
    [zText.startsWith("a"), text.startsWith("a")],
    [z.object({ a: zText }).catchall(zNumber), extras.catchall(v({ a: text }), number)],
    [zText.array().element, extras.unwrap(v.array(text))],
    [zText.optional().unwrap(), extras.unwrap(text.optional())],
    [zBoth.keyof(), extras.keyOf(both)],
    [z.object({ a: zText }).and(z.object({ b: zNumber })), extras.intersection({ a: text }, { b: number })],
  ]);
  const [first, last] = [new Date(1), new Date(2)];
  for (const date of [0, 1, 2, 3].map((time) => new Date(time)))
    equal(outcome(v.date().min(first).max(last), date), outcome(z.date().min(first).max(last), date));
  equal(extras.enumObject(v.enum(["a"])), z.enum(["a"]).enum);
  equal(revive(v.date()).parse("2024-02-29"), z.coerce.date().parse("2024-02-29"));
  equal(
    toJsonSchema(v({ a: text.default(""), b: text })).required,
    z.toJSONSchema(z.object({ a: zText.default(""), b: zText }), { io: "input" }).required,
  );
  equal(
    [z.toJSONSchema(z.object({ a: zText.default("") })).required, toJsonSchema(v({ a: text.default("") })).required],
    [["a"], undefined],
  );
}

export async function helpers() {
  const withZod = <T>(schema: ZodType<T>, input: unknown): T => schema.parse(input);
  const withMini = <T>(schema: m.Schema<T, unknown>, input: unknown): T => schema.parse(input);
  const withBoth = async <T>(schema: StandardSchema<T>, input: unknown): Promise<T | undefined> => {
    const result = await schema["~standard"].validate(input);
    return result.issues ? undefined : (result.value as T);
  };
  const numbers = [
    withZod(z.string().transform(Number), "1"),
    withMini(m.string().transform(Number), "1"),
    await withBoth(m.string().transform(Number), "1"),
    await withBoth(v.string().transform(Number), "1"),
  ] as const;
  same<typeof numbers, readonly [number, number, number | undefined, number | undefined]>(true);
  equal(numbers, [1, 1, 1, 1]);
  // @ts-expect-error Mini's type refuses the root's schemas,
  v.string() satisfies m.Schema<string>;
  // @ts-expect-error and the root's type mini's.
  m.string() satisfies Schema<string>;
}

export function behaviour() {
  const zNode: z.ZodType = z.lazy(() => z.object({ next: zNode.optional() }));
  const Node: Schema<unknown> = v.lazy(() => v({ next: Node.optional() }));
  const deep = Array.from({ length: 1e5 }).reduce((next) => ({ next }), {});
  const nil = "00000000-0000-0000-0000-000000000001";
  const offset = "2024-02-29T00:00:00+01:00";
  const lowerCase = "2024-02-29t08:30:00z";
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
    ["url, then a space", z.url(), formats.url(), "https://example.com ", ["https://example.com"], 1],
    [
      "url, trimmed",
      z.url(),
      formats.url().trim(),
      "https://example.com ",
      ["https://example.com"],
      ["https://example.com"],
    ],
    ["lower case", z.iso.datetime(), formats.isoDateTime(), lowerCase, 1, [lowerCase]],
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

  const members = [v.string().min(2).regex(/b/), m.string().min(2).regex(/b/)];
  equal(
    members.map((a) => v({ a }).safeParse({ a: "a" }, { allRules: true }).issues!.length),
    [2, 2],
  );
  equal(
    [z.string(), v.string(), m.string()].map((schema) => "error" in { ...schema.safeParse(1) }),
    [true, false, true],
  );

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
