import assert from "node:assert/strict";
import { inspect } from "node:util";
import * as root from "vetlet";
import { coerce, revive } from "vetlet/coerce";
import { compile } from "vetlet/compile";
import { catchall, deepPartial, templateLiteral, unwrap, withOptions } from "vetlet/extras";
import * as rootFormats from "vetlet/formats";
import { json, parseBody, parseQuery } from "vetlet/http";
import { toComponents, toJsonSchema, withJsonSchema } from "vetlet/json-schema";
import * as mini from "vetlet/mini";
import * as miniFormats from "vetlet/mini/formats";
import { labels, sameType } from "../support/expect";
import { program } from "../support/programs";

const { v } = mini;

/** A value as a form would send it, under `name`. */
function fieldsOf(value, name: string): string[][] {
  if (value instanceof Date) return [[name, `${value.toJSON()}`]];
  if (typeof value !== "object" || !value) return value === undefined ? [] : [[name, `${value ?? ""}`]];
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, `${name}[${key}]`));
}

const shown = (run) => {
  try {
    return inspect(run(), { depth: null });
  } catch (error) {
    return `${error}`;
  }
};

test.each([
  ["at the top", (entry, schema) => entry.v({ it: schema })],
  ["as a member", (_, schema) => root.v.lazy(() => root.v({ it: schema }))],
])("every add-on gives for a mini schema what it gives for the root's: %s", (_, around) => {
  // A `lazy` around a mini schema always copies, as mini does.
  const copy = { copy: true };
  for (let seed = 1; seed <= 600; seed++) {
    const programs = [program(mini, miniFormats, seed), program(root, rootFormats, seed)];
    const inputs = Array.from({ length: 4 }, programs[0].sample);
    const [ours, theirs] = [mini, root].map((entry, index) => {
      const schema = around(entry, programs[index].schema);
      return [
        () => toJsonSchema(schema),
        () => toJsonSchema(schema, { io: "output", unrepresentable: "approximate" }),
        () => toComponents({ It: schema }, { unrepresentable: "approximate" }),
        () => withJsonSchema(schema)["~standard"].jsonSchema.input({ target: "draft-07" }),
        ...inputs.flatMap((it) => [
          () => compile(schema).safeParse({ it }, copy),
          () => revive(schema).safeParse(JSON.parse(JSON.stringify({ it })), copy),
          () => coerce(schema).safeParse(new URLSearchParams(fieldsOf(it, "it"))),
        ]),
      ].map(shown);
    });
    ours.forEach((result, index) => assert.equal(result, theirs[index], `Seed ${seed}, add-on ${index}`));
  }
});

test("one schema serves a form, a query and JSON, with its types", async () => {
  const Person = v({ age: v.number().int(), born: v.date().optional() });
  type Person = { age: number; born?: Date | undefined };
  const post = (body, headers = {}) => new Request("http://localhost/", { method: "POST", body, headers });
  const text = '{"age":36,"born":"1970-01-01"}';
  const results = [
    await parseBody(Person, post(new URLSearchParams("born=1970-01-01&age=36"))),
    await parseBody(Person, post(text, { "content-type": "application/json" })),
    await parseQuery(Person, "?age=36&born=1970-01-01"),
    coerce(Person).parse("age=36&born=1970-01-01"),
    revive(Person).parse(JSON.parse(text)),
    json(Person).parse(text),
    compile(Person).parse({ age: 36, born: new Date(0) }),
    withJsonSchema(Person).parse({ age: 36, born: new Date(0) }),
  ];
  sameType<typeof results, Person[]>(true);
  expect(results).toEqual(results.map(() => ({ age: 36, born: new Date(0) })));
});

test("a member keeps what the root has chained on to it, and shows its tag", () => {
  const field = root
    .v({ n: v.number() })
    .shape.n.refine((n) => n > 1)
    .describe("Count");
  expect(labels(coerce(root.v({ field })).safeParse("field=1").issues)).toEqual(["field custom"]);
  expect(toJsonSchema(field, { unrepresentable: "ignore" })).toMatchObject({ type: "number", description: "Count" });
  const Tagged = root.v.discriminatedUnion("k", [v({ k: v.literal(1), n: v.number() }), { k: root.v.literal(2) }]);
  expect(coerce(Tagged).parse("k=1&n=5")).toEqual({ k: 1, n: 5 });
});

test("a named schema is referred to wherever it is used", () => {
  const User = v({ name: v.string() });
  const { Team } = toComponents({ User, Team: root.v({ lead: User.describe("Lead"), all: v.array(User) }) });
  const $ref = "#/components/schemas/User";
  expect(Team.properties).toEqual({ lead: { $ref, description: "Lead" }, all: { type: "array", items: { $ref } } });
});

test("a subclass of a container gets its members converted", () => {
  class Distinct extends mini.ArraySchema<mini.NumberSchema> {
    protected override read(input: unknown, ctx: mini.Context) {
      const items = super.read(input, ctx);
      return items === mini.INVALID ? items : [...new Set(items)];
    }
  }
  expect(coerce(v({ ids: new Distinct(v.number()) })).parse("ids=1&ids=1&ids=2")).toEqual({ ids: [1, 2] });
});

test("an extra that takes only the root's schemas says so", () => {
  const schema = v({}) as never;
  for (const use of [
    () => catchall(schema, root.string()),
    () => deepPartial(schema),
    () => templateLiteral([schema]),
    () => unwrap(schema),
    () => withOptions(schema, {}),
  ])
    expect(use).toThrow(/^\w+ needs the root entry/);
});
