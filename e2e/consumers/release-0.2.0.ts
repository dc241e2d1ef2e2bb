// A program written against what release 0.2.0 (commit 490e23b) added. It must compile and pass with every later one,
// so it is never edited.
import assert from "node:assert/strict";
import {
  type Context,
  type Email,
  type Factory,
  type Infer,
  type InferInput,
  INVALID,
  type Invalid,
  type Issue,
  type RefineOptions,
  type RuleMessage,
  Schema,
  type StandardProps,
  type StandardSchema,
  StringSchema,
  type TypeMessage,
  v,
  validate,
  ValidationError,
  withState,
  type WrapperSchema,
} from "vetlet";
import { coerce, type CoerceOptions, revive } from "vetlet/coerce";
import { compile } from "vetlet/compile";
import * as extras from "vetlet/extras";
import * as formats from "vetlet/formats";
import { type BodyResult, type FormValues, parseBody, parseQuery, safeParseBody } from "vetlet/http";
import { toComponents, toJsonSchema, withJsonSchema } from "vetlet/json-schema";
import * as mini from "vetlet/mini";

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <Actual, Expected>(proof: Equal<Actual, Expected>): boolean => proof;
const equal = (actual: unknown, expected: unknown): void => assert.deepEqual(actual, expected);
const labels = (issues: readonly Issue[] = []) => issues.map(({ path, code }) => `${path.join(".")} ${code}`.trim());
const texts = (issues: readonly Issue[] = []) => issues.map(({ message }) => message);

export function options() {
  const Row = v({ at: v.date(), tags: v.array(v.string()) });
  const row = { at: new Date(0), tags: ["a"] };
  for (const schema of [Row, Row, compile(Row)]) {
    const copy = schema.parse(row, { copy: true });
    equal([copy, copy.at === row.at, copy.tags === row.tags], [row, false, false]);
  }
  equal(labels(v.string().min(3).regex(/\d/).safeParse("a", { allRules: true }).issues), ["min", "pattern"]);
  const Mine = v.string().transform((text, ctx) => `${ctx.context}/${text}`);
  equal(validate(Mine, "a", { context: "ada" }), "ada/a");
  const standard: StandardProps<string, string> = Mine["~standard"];
  equal(standard.validate("a", { libraryOptions: { context: "bob" } }), { value: "bob/a" });
  equal(["a"].map(v.string()["~standard"].validate), [{ value: "a" }]);
}

export function messages() {
  const both: TypeMessage = { required: "Missing", invalid: "Wrong" };
  const short: RuleMessage = { message: "Short" };
  const text: Factory<StringSchema> = v.string;
  const Form = v({ a: text(both), b: v.number(both), c: v.string().min(2, short), d: v.email("No address") });
  equal(texts(Form.safeParse({ b: "", c: "", d: "" }).issues), ["Missing", "Wrong", "Short", "No address"]);
  const describe = (n: number): RefineOptions => ({ message: `${n} is odd`, code: "odd", path: ["n"] });
  const Even = v.number().refine((n) => n % 2 === 0, describe);
  equal(Even.safeParse(1).issues, [{ code: "odd", path: ["n"], message: "1 is odd" }]);
  const Pair = v({ a: v.number() }).superRefine((_, ctx) => ["x", "y"].map((key) => ctx.fail(key, key, {}, [key])));
  equal(labels(Pair.safeParse({ a: 1 }).issues), ["x x", "y y"]);
}

export async function waiting() {
  const Length = v.string().transform(async (text, ctx) => (text ? text.length : ctx.fail("empty", "Empty")));
  const Mixed = v.string().transform((text) => text || Promise.resolve(0));
  same<Infer<typeof Length>, number>(true);
  same<Infer<typeof Mixed>, string | number>(true);
  const later = <T>(change: (text: string) => Promise<T>): Schema<T, string> => v.string().transform(change);
  const now = <T>(change: (text: string) => T): Schema<T, string> => v.string().transform(change);
  equal([await later(async (text) => [text]).parseAsync("a"), now(Number).parse("1")], [["a"], 1]);
  const Either = v.union([v.string().refine(async () => false), Length.catch(-1)]);
  equal(await v.array(Either).parseAsync(["ab", ""]), [2, -1]);

  const input = { list: [1], n: "abc" };
  const pending = v({ list: v.array(v.number()), n: Length }).parseAsync(input);
  input.list.push(2);
  equal(await pending, { list: [1], n: 3 });
  assert.notEqual(await v({ n: v.string() }).loose().parseAsync(input), input);
}

class Money extends Schema<string, number> {
  readonly currency: string = "EUR";
  protected read(input: unknown, ctx: Context): string | Invalid {
    const cents = ctx.child(Cents, input, "cents");
    return cents === INVALID ? cents : `${cents} ${this.currency}`;
  }
  in(currency: string): this {
    return withState(this, { currency });
  }
}
const Cents = v.number().refine(async (n) => n > 0);

class Traced extends StringSchema {
  override optional(): WrapperSchema<this, string | undefined, string | undefined> {
    return super.optional();
  }
  override min(limit: number, message?: RuleMessage): this {
    return super.min(limit, typeof message === "string" ? message : (message?.message ?? "Short"));
  }
  override pipe<U>(next: Schema<U, unknown> | StandardSchema<U>): Schema<U, string> {
    return super.pipe(next as StandardSchema<U>);
  }
}

export async function subclasses() {
  const Price = new Money().in("USD");
  equal([await Price.parseAsync(1), labels((await Price.safeParseAsync(0)).issues)], ["1 USD", ["cents custom"]]);
  equal(texts(extras.unwrap(new Traced().optional()).min(2).pipe(v.string()).safeParse("a").issues), ["Short"]);
}

export function composition() {
  const Point = v({ x: v.number(), y: v.number().optional() });
  equal([Point.partial("x").parse({}), labels(Point.required("y").safeParse({ x: 1 }).issues)], [{}, ["y required"]]);
  const Server = v({ port: v.number().default(80) }).prefault({});
  same<InferInput<typeof Server>, { port?: number | undefined } | undefined>(true);
  equal(Server.parse(undefined), { port: 80 });
  equal(extras.catchall(Point, v.number()).parse({ x: 1, z: 2 }), { x: 1, z: 2 });
  equal(extras.enumObject(v.enum(["a"])), { a: "a" });
  equal(extras.unwrap(extras.unwrap(v.string().nullish())).min(1).check("a"), true);
  const foreign: StandardSchema<number, string> = {
    "~standard": { version: 1, vendor: "other", validate: (value) => ({ value: Number(value) }) },
  };
  const Mixed = v({ a: foreign, b: v.string().pipe(foreign) });
  same<Infer<typeof Mixed>, { a: number; b: number }>(true);
  equal(Mixed.parse({ a: "1", b: "2" }), { a: 1, b: 2 });
  equal([formats.nanoid().check("x"), formats.isoDuration().check("PT2.5S")], [false, true]);
}

export async function addOns() {
  const Note = v({ at: v.date(), bio: v.string().nullable().optional() });
  const at = new Date(0);
  const clearing: CoerceOptions = { blank: "clear" };
  equal(coerce(Note, clearing).parse("at=1970-01-01&bio="), { at, bio: null });
  equal(revive(Note).parse({ at: at.toJSON() }), { at });
  equal(await parseQuery(Note, "/notes?at=1970-01-01"), { at });
  const post = (body: BodyInit, headers = {}) => new Request("http://localhost/", { method: "POST", body, headers });
  equal(await parseBody(Note, post(JSON.stringify({ at }), { "content-type": "application/json" })), { at });
  const result: BodyResult<unknown> = await safeParseBody(Note, post(new URLSearchParams("at=x")), { maxFields: 1 });
  const values: FormValues | undefined = result.values;
  equal([labels(result.issues), values?.at], [["at type"], "x"]);
  equal(toJsonSchema(v.date(), { unrepresentable: "approximate", target: "openapi-3.1" }).format, "date-time");
  equal(Object.keys(toComponents({ Name: v.string() })), ["Name"]);
  const Described = withJsonSchema(v.string()).describe("A name");
  equal(Described["~standard"].jsonSchema.input({ target: "draft-07" }).description, "A name");
}

class Even extends mini.Schema<number> {
  readonly #step = 2;
  kind = "mine";
  rules = "mine";
  protected read(input: unknown, ctx: mini.Context): number | mini.Invalid {
    const value = ctx.child(new mini.NumberSchema(), input);
    return value === mini.INVALID || value % this.#step === 0 ? value : ctx.fail("even", "Must be even");
  }
}

class Name extends mini.StringSchema {
  protected override read(input: unknown, ctx: mini.Context) {
    return super.read(input ?? "anonymous", ctx);
  }
  override min(min: number, message?: string): this {
    return super.min(min, message ?? "Short");
  }
  override refine(test: (value: string) => unknown, message?: string): this {
    return super.refine(test, message);
  }
  override optional(): mini.Schema<string | undefined, string | undefined> {
    return super.optional();
  }
}

export function small() {
  const app = mini.v.extend({ even: () => new Even() });
  const two: mini.SchemaDefinition<2> = { check: (value) => value === 2, __type: 2 };
  const Form = app({
    name: new Name().min(2).max(20),
    contact: mini.v.email("No address").nullable(),
    n: app
      .even()
      .refine((n) => n < 10, "Large")
      .optional(),
    rows: new mini.ArraySchema({ size: new mini.EnumSchema(["s", 1]), two }).max(1),
    on: mini.v.custom((value): value is true => value === true, "Off"),
  });
  type Rows = { size: "s" | 1; two: 2 }[];
  same<mini.Infer<typeof Form>, { name: string; contact: Email | null; n?: number | undefined; rows: Rows; on: true }>(
    true,
  );
  const good = { on: true, rows: [{ size: 1, two: 2 }], contact: null, extra: 1 };
  equal(Object.keys(mini.validate(Form, good)), ["name", "contact", "rows", "on"]);
  const { issues, error } = Form.safeParse({ name: "a", contact: "x", n: 12, rows: [1, 2], on: 0 });
  equal(texts(issues), ["Short", "No address", "Large", "Must have at most 1 item", "Off"]);
  assert(error instanceof mini.ValidationError && error instanceof ValidationError);
  equal([app.even().kind, app.even().refine(Boolean).rules], ["mine", "mine"]);
  equal(labels(v({ Form }).safeParse({ Form: { ...good, n: 1 } }).issues), ["Form.n even"]);

  const all: mini.Schema<unknown>[] = [
    ...["first"].map(mini.v.string),
    ...[{ required: "x" }].map(mini.v.number),
    ...Array.from(["first"], mini.v.boolean),
    ...[["a"]].map(mini.v.enum),
    ...[mini.v.string()].map(mini.v.array),
    ...[{ a: mini.v.string() }].map(mini.v.object),
    ...[{ a: mini.v.string() }].map(mini.v),
  ];
  equal(new Set(all.map((schema) => schema.safeParse(undefined).error?.message)), new Set(["Required"]));
  equal([1, "a"].map(mini.v.number()["~standard"].validate)[0], { value: 1 });
}
