// A program written against what release 0.3.0 (commit d40a75f) added. It must compile and pass with every later one,
// so it is never edited.
import assert from "node:assert/strict";
import * as v from "vetlet";
import { coerce } from "vetlet/coerce";
import { compile } from "vetlet/compile";
import { nativeEnum, withOptions } from "vetlet/extras";
import { type JsonOptions, parseBody, parseJson, toProblem } from "vetlet/http";
import { toJsonSchema } from "vetlet/json-schema";
import * as m from "vetlet/mini";
import { isoDate, uuid } from "vetlet/mini/formats";

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <Actual, Expected>(proof: Equal<Actual, Expected>): boolean => proof;
const equal = (actual: unknown, expected: unknown): void => assert.deepEqual(actual, expected);
const labels = (issues: readonly v.Issue[] = []) => issues.map(({ path, code }) => `${path.join(".")} ${code}`.trim());
const texts = (issues: readonly v.Issue[] = []) => issues.map(({ message }) => message);

export function miniTypes() {
  const Order = m.object({
    id: uuid().unbranded().optional(),
    day: isoDate().default("2024-02-29"),
    count: m.number().int().positive().catch(1),
    note: m.string().trim().toLowerCase().nullish(),
    size: m.union([m.literal("none"), m.string().transform(Number).pipe(m.number())]),
    labels: m.record(m.string(), m.date()),
    pay: m.discriminatedUnion("by", [{ by: m.literal("cash") }, m.object({ by: m.enum(["card"]), n: m.number() })]),
  });
  same<m.Infer<typeof Order>["pay"], { by: "cash" } | { by: "card"; n: number }>(true);
  same<m.InferInput<typeof Order>["size"], string>(true);
  const order = Order.parse({ pay: { by: "cash" }, labels: {}, size: "2", note: " A ", count: 0 });
  equal(JSON.stringify(order), '{"day":"2024-02-29","count":1,"note":"a","size":2,"labels":{},"pay":{"by":"cash"}}');
  equal(labels(Order.pick("pay").strict().safeParse({ pay: {}, x: 1 }).issues), ["pay.by required", "x unknown_key"]);
  equal(Object.keys(Order.omit("id", "day", "count").extend({ z: m.unknown() }).partial("z").loose().shape).length, 5);
  equal([Order.shape.pay.options[1].shape.by.values, Order.shape === Order.shape], [["card"], true]);
}

export function miniResults() {
  const result = m.string(() => "Late").safeParse(1);
  equal([Object.keys(result), { ...result }.error === result.error], [["success", "issues", "error"], true]);
  equal([texts(result.issues), result.error instanceof v.ValidationError], [["Late"], true]);
  const Pair = m.array(m.number()).superRefine(([a, b], { fail }) => a === b || fail("pair", "Differ", {}, [1]));
  equal(labels(Pair.safeParse([1, 2]).issues), ["1 pair"]);
}

export function factoriesAsCallbacks() {
  const lists: ("a" | "b")[][] = [["a"], ["b"]];
  const [large, small] = [lists.map(v.enum), lists.map(m.enum)];
  same<typeof large, v.EnumSchema<"a" | "b">[]>(true);
  same<typeof small, m.EnumSchema<"a" | "b">[]>(true);
  const listed = <T extends string>(values: readonly T[]): m.EnumSchema<T> => m.enum(values);
  const anyList = <L extends readonly string[]>(values: L): v.EnumSchema<L[number]> => v.enum(values);
  const all = [large[0], small[0], listed(["a"]), anyList(["a"]), v.enum<"a" | "b">(["a"]), nativeEnum({ A: "a" })];
  equal(
    all.map((schema) => schema.values),
    Array(6).fill(["a"]),
  );
}

class Shouting extends m.StringSchema {
  #mark = "!";
  protected override read(input: unknown, ctx: m.Context): string | m.Invalid {
    return super.read(typeof input === "string" ? input + this.#mark : input, ctx);
  }
}

class Counted extends v.NumberSchema {
  calls: unknown[] = [];
  override safeParse(input: unknown, options?: v.ParseOptions): v.ParseResult<number> {
    this.calls.push(input);
    return super.safeParse(input, options);
  }
}

class Lenient extends m.NumberSchema {
  override safeParse(input: unknown): m.ParseResult<number> {
    return super.safeParse(Number(input));
  }
}

export function subclasses() {
  const loud = new Shouting();
  equal([loud.max(2).parse("a"), new Proxy(loud, {}).parse("a"), coerce(loud).parse("a")], ["a!", "a!", "a!"]);
  const counted = new Counted();
  equal([counted.parse(1), m.array(counted).parse([2]), counted.calls], [1, [2], [1, 2]]);
  const lenient = new Lenient();
  equal([lenient["~standard"].validate("1"), v.array(lenient).parse(["2"])], [{ value: 1 }, [2]]);
}

export function borrowedMethods() {
  for (const [text, number] of [
    [v.string(), v.number()],
    [m.string(), m.number()],
  ]) {
    equal([text.parse === text.parse, Reflect.apply(text.safeParse, number, [1]).success], [true, true]);
    equal(Object.freeze(number).parse(1), 1);
  }
}

export function bothEntries() {
  const Inner = m.object({ a: m.number(), b: v.string().startsWith("b") });
  for (const schema of [v.lazy(() => Inner), v.lazy(() => Inner)])
    for (let round = 0; round < 3; round++) equal(Object.keys(schema.parse({ b: "b", a: 1 })), ["a", "b"]);
  const Untagged = v.discriminatedUnion("k", [m.object({ k: m.string() }), { k: v.literal(1) }]);
  equal([Untagged.check({ k: "any" }), Untagged.check({ k: 1 }), Untagged.check({ k: 2 })], [true, true, false]);
  equal(compile(Inner).parse({ a: 1, b: "b" }), { a: 1, b: "b" });
  equal(toJsonSchema(m.object({ a: m.number() })).required, ["a"]);
}

export function boundOptions() {
  const Code = withOptions(v.string().min(3).regex(/\d/), { allRules: true, messages: ({ code }) => code });
  equal(texts(Code.safeParse("a").issues), ["min", "pattern"]);
  equal(texts(m.array(Code).safeParse(["a"]).issues), ["min", "pattern"]);
}

export async function requests() {
  const post = (body: string, type: string) =>
    new Request("http://localhost/", { method: "POST", body, headers: { "content-type": type } });
  const Note = m.object({ text: m.string() });
  const options: JsonOptions = { maxBytes: 20 };
  const note = await parseJson(Note, post('{"text":"a"}', "application/json"), options);
  same<typeof note, { text: string }>(true);
  equal(note, { text: "a" });
  equal(await parseJson(Note, post("{}", "application/json")).catch(toProblem), {
    type: "about:blank",
    title: "Unprocessable Content",
    status: 422,
    issues: [{ code: "required", path: ["text"], message: "Required" }],
  });
  const form = post("text=a%0D%0Ab", "application/x-www-form-urlencoded");
  equal(await parseBody(Note, form, { newlines: "lf" }), { text: "a\nb" });
}
