// Schemas and results in state libraries, which put all that they hold behind proxies.
import assert from "node:assert/strict";
import { proxy, snapshot } from "valtio/vanilla";
import { type Context, Schema, v } from "vetlet";
import { coerce, revive } from "vetlet/coerce";
import { compile } from "vetlet/compile";
import { flatten } from "vetlet/errors";
import * as extras from "vetlet/extras";
import { uuid } from "vetlet/formats";
import { json, toProblem } from "vetlet/http";
import { toJsonSchema, withJsonSchema } from "vetlet/json-schema";
import { v as mini } from "vetlet/mini";
import { reactive, readonly, ref } from "vue";

class Secret extends Schema<unknown> {
  readonly #word = "open";
  protected read(input: unknown, ctx: Context): unknown {
    return input === this.#word ? input : ctx.fail("word", "No");
  }
}

const person = () => v({ name: v.string(), age: v.number() });
const ada = { name: "Ada", age: 36 };

/** Each makes a new schema, and gives input that it accepts. */
const cases: (() => [Schema<unknown>, unknown])[] = [
  () => [person(), ada],
  () => [person().strict().refineFields(["age"], Boolean).nullable().transform(Boolean).pipe(v.boolean()), ada],
  () => [v.tuple([person().partial().required().catch(ada), v.date().default(new Date(0))], person()), [1]],
  () => [v.record(v.enum(["a"]), v.union([v.email(), v.lazy(person)])), { a: ada }],
  () => [v.discriminatedUnion("name", [person().extend({ name: v.literal("Ada") })]), ada],
  () => [v.array(new Secret().refine(Boolean)).max(1), ["open"]],
  () => [extras.intersection(extras.deepPartial(person()), { age: v.number() }), ada],
  () => [extras.map(uuid().optional(), extras.set(extras.bigint())), new Map([[undefined, new Set([1n])]])],
  () => [coerce(person()), "name=Ada&age=36"],
  () => [revive(v({ at: v.date() })), { at: "2024-02-29" }],
  () => [json(person()), JSON.stringify(ada)],
  () => [compile(person()), ada],
  () => [withJsonSchema(person()), ada],
];

async function behind(hold: <T extends object>(value: T) => T): Promise<void> {
  const warnings: unknown[] = [];
  const { warn } = console;
  console.warn = (warning) => warnings.push(warning);
  for (const make of cases) {
    const [plain, good] = make();
    const held = hold(make()[0]);
    for (const input of [{}, { age: "x", name: 7 }, good, 1, good]) {
      const { data, issues } = plain.safeParse(input);
      assert.equal(!issues, input === good || plain.check(input));
      for (const result of [
        held.safeParse(input),
        await held.safeParseAsync(input),
        v.array(held.optional()).safeParse([input]),
      ]) {
        assert.deepEqual(
          result.issues?.map(({ code }) => code),
          issues?.map(({ code }) => code),
        );
      }
      assert.deepEqual([held.safeParse(input).data, compile(held).check(input)], [data, !issues]);
      assert.equal(
        JSON.stringify(await held["~standard"].validate(input), (_, x) => (typeof x === "bigint" ? 0 : x)).startsWith(
          '{"issues"',
        ),
        !!issues,
      );
    }
    const options = { unrepresentable: "approximate" } as const;
    assert.deepEqual(toJsonSchema(held, options), toJsonSchema(plain, options));
  }
  assert.equal(hold(person()).check({}), false);
  assert.deepEqual(
    [{}, ada].map((input) => hold(mini({ age: mini.number().min(1) })).check(input)),
    [false, true],
  );
  assert.equal(
    hold(withJsonSchema(person())).describe("A")["~standard"].jsonSchema.input({ target: "draft-07" }).description,
    "A",
  );
  const result = hold(person().safeParse({ name: "" }));
  assert.deepEqual(
    [result.error?.message, flatten(result.issues!).fieldErrors.age, toProblem(result.error).status],
    ["age: Required", ["Required"], 422],
  );
  console.warn = warn;
  assert.deepEqual(warnings, []);
}

export const vueRef = () => behind((value) => ref(value).value);
export const vueReadonly = () => behind((value) => readonly(value) as typeof value);
export const valtio = () => behind((value) => proxy({ value }).value);
export const valtioSnapshot = () => behind((value) => snapshot(proxy({ value })).value as typeof value);

export function reactiveInput() {
  const input = { ...ada, tags: new Set(["a"]), list: [{ n: 1 }] };
  const schema = person().extend({ tags: extras.set(v.string()), list: v.array({ n: v.number() }) });
  assert.deepEqual(schema.parse(reactive(input), { copy: true }), input);
}

export async function moduleNamespace() {
  const config = await import("data:text/javascript,export const port = 80, host = 'a'" as string);
  assert.deepEqual(
    [v({ port: v.number() }).parse(config), v.record(v.string(), v.unknown()).parse(config)],
    [{ port: 80 }, { host: "a", port: 80 }],
  );
}
