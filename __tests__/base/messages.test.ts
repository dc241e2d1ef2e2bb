import { type Infer, type Schema, v } from "vetlet";
import { coerce } from "vetlet/coerce";
import { compile } from "vetlet/compile";
import * as extras from "vetlet/extras";
import { uuid } from "vetlet/formats";
import { messages, sameType } from "../support/expect";

const both = { required: "Missing", invalid: "Wrong" };
const said = (schema, wrong: unknown = Symbol()) => [undefined, wrong].flatMap((input) => messages(schema, input));

test.each<[string, (message) => Schema<unknown>]>([
  ["string", (message) => v.string(message)],
  ["number", (message) => v.number(message)],
  ["boolean", (message) => v.boolean(message)],
  ["date", (message) => v.date(message)],
  ["literal", (message) => v.literal(true, message)],
  ["enum", (message) => v.enum(["a"], message)],
  ["v", (message) => v({}, message)],
  ["object", (message) => v.object({}, message).strict().extend({})],
  ["array", (message) => v.array(v.string(), message).min(1)],
  ["tuple", (message) => v.tuple([], message)],
  ["tuple with a rest", (message) => v.tuple([], v.string(), message)],
  ["record", (message) => v.record(v.string(), v.string(), message)],
  ["union", (message) => v.union([v.string("Inner"), v.number()], message)],
  ["discriminatedUnion", (message) => v.discriminatedUnion("k", [{ k: v.literal(1) }], message)],
  ["lazy", (message) => v.lazy(() => v.string(), message)],
  ["bigint", (message) => extras.bigint(message)],
  ["file", (message) => extras.file(message)],
  ["set", (message) => extras.set(v.string(), message)],
  ["map", (message) => extras.map(v.string(), v.string(), message)],
  ["nativeEnum", (message) => extras.nativeEnum({ A: 1 }, message)],
  ["keyOf", (message) => extras.keyOf(v({ a: v.string() }), message)],
  ["jsonValue", (message) => extras.jsonValue(message)],
  ["intersection", (message) => extras.intersection({}, {}, message)],
])("%s words a missing and a wrong value", (_, make) => {
  expect([said(make("Either")), said(make(both)), said(compile(make(both)))]).toEqual([
    ["Either", "Either"],
    ["Missing", "Wrong"],
    ["Missing", "Wrong"],
  ]);
  expect(said(make({ invalid: "Wrong" }))).toEqual(["Required", "Wrong"]);
});

test.each<[string, (message) => Schema<unknown>]>([
  ["email", (message) => v.email(message)],
  ["a format", (message) => uuid({}, message)],
  ["custom", (message) => v.custom(() => false, message)],
  ["instanceOf", (message) => extras.instanceOf(URL, message)],
])("on %s, text is the test's message, and the object form covers all", (_, make) => {
  expect([
    said(make("Test"), "x"),
    said(make({ message: "Test" }), "x"),
    said(make(both), "x"),
    said(make(both), 1),
  ]).toEqual([
    ["Required", "Test"],
    ["Required", "Test"],
    ["Missing", "Wrong"],
    ["Missing", "Wrong"],
  ]);
});

test("the wording is for the type's own issue, not for its rules or members", () => {
  expect(messages(v.number("Type").int(), 1.5)).toEqual(["Must be an integer"]);
  expect(messages(v({ a: v.string() }, "Type"), {})).toEqual(["Required"]);
  expect(messages(v.union([v.string("Inner"), v.number()]), null)).toEqual(["Must be a string or a number"]);
  expect(messages(v.discriminatedUnion("k", [{ k: v.literal(1) }], "Pick"), { k: 2 })).toEqual(["Pick"]);
  expect(v.string("Type").safeParse(1).issues).toEqual([
    { code: "type", path: [], message: "Type", params: { expected: "string" } },
  ]);
});

test("it shows for a blank form field, a failed conversion and a field made required", () => {
  const schema = v({ name: v.string("Enter a name").optional(), at: v.date("Pick a day") }).required();
  expect(messages(coerce(schema), "name=&at=soon")).toEqual(["Enter a name", "Pick a day"]);
});

test("a message does not change a tuple's type, and a shape with a field named required is no message", () => {
  const [closed, open] = [v.tuple([v.string()], both), v.tuple([], { required: v.boolean() })] as const;
  sameType<Infer<typeof closed>, [string]>(true);
  sameType<Infer<typeof open>, { required: boolean }[]>(true);
  expect(open.parse([{ required: true }])).toEqual([{ required: true }]);
});

test("every rule also takes { message }", () => {
  const message = { message: "Mine" };
  const table: [Schema<unknown>, unknown][] = [
    ...(["min", "length"] as const).map((rule): [Schema<unknown>, unknown] => [v.string()[rule](2, message), "a"]),
    ...(["startsWith", "endsWith", "includes"] as const).map((rule): [Schema<unknown>, unknown] => [
      v.string()[rule]("x", message),
      "",
    ]),
    ...(["min", "gt", "multipleOf"] as const).map((rule): [Schema<unknown>, unknown] => [
      v.number()[rule](2, message),
      1,
    ]),
    [v.string().regex(/a/, message), ""],
    [v.number().int(message), 0.5],
    [v.number().positive(message), 0],
    [v.date().max(new Date(0), message), new Date(1)],
    [v.array(v.number()).max(0, message), [1]],
    [v.array(v.number()).unique(undefined, message), [1, 1]],
    [extras.bigint().min(1n, message), 0n],
    [extras.file().maxSize(0, message), new File(["a"], "a")],
  ];
  expect(table.flatMap(([schema, input]) => messages(schema, input))).toEqual(table.map(() => "Mine"));
});

test("a long enum names a few of its values, and params keeps them all", () => {
  const values = [...Array(250).keys()];
  const [issue] = v.enum(values).safeParse(-1).issues!;
  expect([issue.message, issue.params]).toEqual([
    `Must be ${values.slice(0, 10).join(" or ")} or another`,
    { expected: values },
  ]);
});

test("a function stands wherever a text does, and is called when the issue is made", () => {
  let language = "en";
  const text = jest.fn(() => language);
  const all: [Schema<unknown>, unknown][] = [
    [v.string(text), 1],
    [v.number({ message: text }), undefined],
    [v({}, { required: text }), undefined],
    [v.enum(["a"], { invalid: text }), "b"],
    [v.tuple([v.string()], text), 1],
    [v.tuple([v.string()], { invalid: text }), 1],
    [v.email(text), "a"],
    [v.custom(() => false, text), 1],
    [v.string().length(2, text), "a"],
    [v.number().positive({ message: text }), 0],
    [v.array(v.string()).max(0, text), [""]],
    [v.string().refine(Boolean, text), ""],
    [v.string().refine(Boolean, { message: text, code: "empty" }), ""],
    [v.string().superRefine((_, ctx) => ctx.fail("x", text)), ""],
  ];
  expect(text).not.toHaveBeenCalled();
  for (language of ["en", "de"])
    expect(all.map(([schema, input]) => messages(schema, input))).toEqual(all.map(() => [language]));
});

test("a union's message covers every failure at its own path, and no other", () => {
  const options = [v.email(), v.string().min(3, "Short"), v({ a: v.string() })];
  const Id = v.union(options, "Custom").refine((id) => id !== "root", "Taken");
  expect(["x", 1, undefined, {}, "root"].map((input) => messages(Id, input))).toEqual([
    ["Custom"],
    ["Custom"],
    ["Custom"],
    ["Required"],
    ["Taken"],
  ]);
  expect(messages(v.union(options.slice(1), { required: "Missing" }), "x")).toEqual(["Short"]);
});
