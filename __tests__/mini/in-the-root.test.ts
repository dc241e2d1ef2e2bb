import * as v from "vetlet";
import { compile } from "vetlet/compile";
import { withOptions } from "vetlet/extras";
import { parseBody } from "vetlet/http";
import * as m from "vetlet/mini";
import { chain, faults, labels } from "../support/expect";

describe.each([
  ["interpreted", (schema) => schema],
  ["compiled", compile],
] as [string, (schema) => v.Schema<unknown>][])("parse options reach through a mini member, %s", (_, prepare) => {
  test("allRules", () => {
    const schema = prepare(v.object({ user: m.object({ password: m.string().min(3).regex(/\d/) }) }));
    expect(faults(schema, { user: { password: "a" } }, { allRules: true })).toEqual([
      "user.password min",
      "user.password pattern",
    ]);
  });

  test("context", () => {
    const Owner = v.string().transform((name, ctx) => `${name} for ${ctx.context}, ${ctx.def.kind}`);
    expect(prepare(v.array(m.object({ Owner }))).parse([{ Owner: "a" }], { context: "me" })).toEqual([
      { Owner: "a for me, transform" },
    ]);
  });

  test("maxDepth", () => {
    const Chain: m.Schema<unknown> = m.object({ next: m.lazy(() => Chain).optional() });
    const schema = prepare(v.object({ next: Chain }));
    expect([4, 5].map((levels) => faults(schema, chain(levels), { maxDepth: 2 }))).toEqual([
      [],
      ["next.next.next.next too_deep"],
    ]);
  });

  test("maxIssues", () => {
    const test = jest.fn(() => false);
    const schema = prepare(v.object({ list: m.array(m.number().refine(test)) }));
    const input = { list: Array(300).fill(0) };
    expect([faults(schema, input, { maxIssues: 2 }).length, test.mock.calls.length]).toEqual([2, 2]);
    expect(faults(schema, input, { maxIssues: 250 })).toHaveLength(250);
  });
});

test("an async rule in a mini schema is awaited by the root, and is a TypeError in mini's own parse", async () => {
  const Form = m.object({ name: m.string().refine(async (name) => name !== "taken", "Taken"), age: m.number() });
  const Checked = v.unknown().pipe(Form);
  expect(await Checked.parseAsync({ age: 1, name: "a" })).toEqual({ name: "a", age: 1 });
  expect(labels((await Checked.safeParseAsync({ name: "taken" })).issues)).toEqual(["name custom", "age required"]);
  const post = new Request("http://localhost/", { method: "POST", body: new URLSearchParams("name=taken&age=1") });
  await expect(parseBody(Form, post)).rejects.toThrow("name: Taken");
  expect(() => Form.parse({ name: "a", age: 1 })).toThrow(
    new TypeError("An async callback needs vetlet in place of vetlet/mini"),
  );
});

test("a mini member gives a copy, and the root's other members share as ever", () => {
  const input = { small: { list: [1] }, large: { list: [1] } };
  const { small, large } = v
    .object({ small: m.object({ list: v.array(v.number()) }), large: { list: v.array(v.number()) } })
    .parse(input);
  expect([small.list === input.small.list, large === input.large]).toEqual([false, true]);
});

test("a clean body keeps its order of keys with a mini schema, as with the root's", async () => {
  const headers = { "content-type": "application/json" };
  for (const schema of [m.object({ a: m.number(), b: m.number() }), v.object({ a: v.number(), b: v.number() })]) {
    const orderOf = async (body) =>
      Object.keys(await parseBody(schema, new Request("http://localhost/", { method: "POST", body, headers }))).join();
    expect([await orderOf('{"b":1,"a":1}'), await orderOf('{"b":1,"a":1,"c":1}')]).toEqual(["b,a", "a,b"]);
  }
});

test("a root member of a mini schema keeps its bound options, and its callbacks see its description", () => {
  const Password = withOptions(v.string().min(3).regex(/\d/), { allRules: true });
  const kind = v.string().transform((_, ctx) => ctx.def.kind);
  const Form = m.object({ password: Password.optional(), kind });
  expect(labels(Form.safeParse({ password: "a", kind: "" }).issues)).toEqual(["password min", "password pattern"]);
  expect(Form.parse({ kind: "" })).toEqual({ kind: "transform" });
});

test.each([
  [v, m],
  [m, v],
] as unknown as [typeof m, typeof m][])(
  "the other entry calls a member's own safeParse, and its rules once (%#)",
  (host, guest) => {
    class Lenient extends guest.NumberSchema {
      override safeParse(input: unknown) {
        return super.safeParse(Number(input));
      }
    }
    const test = jest.fn(() => true);
    expect([host.array(new Lenient().refine(test)).parse(["1"]), test.mock.calls]).toEqual([[1], [[1]]]);
  },
);

test("a subclass of mini's email checks the format in super.read, and may give other text", () => {
  class Blankable extends m.EmailSchema {
    protected override read(input: unknown, ctx: m.Context) {
      return input === "" ? (input as m.Email) : super.read(input, ctx);
    }
  }
  const schema = new Blankable().trim().max(6);
  for (const target of [schema, v.unknown().pipe(schema), compile(schema)])
    expect(["", " a@b.co", "a", "ab@c.de"].map((text) => labels(target.safeParse(text).issues))).toEqual([
      [],
      [],
      ["format"],
      ["max"],
    ]);
});

test("the root describes a mini member as a schema that it does not look into", () => {
  const [member] = v.array(m.object({ a: m.string() }))["~def"].children;
  expect([member instanceof v.Schema, member["~def"].kind, member["~def"].children]).toEqual([true, "standard", []]);
});
