import { v } from "vetlet";
import { coerce, revive } from "vetlet/coerce";
import { isoDate, isoDateTime, url } from "vetlet/formats";
import { parseBody, parseQuery } from "vetlet/http";
import { faults, messages, verdicts } from "../support/expect";

/** The value of a first parse, having checked that later ones give the same. */
function read(schema, input, options?) {
  const coerced = coerce(schema, options);
  const [first, ...later] = [1, 2, 3].map(() => coerced.parse(input));
  expect(later).toEqual([first, first]);
  return first;
}

test("a record's key keeps its brackets", () => {
  const row = { "Price [EUR]": "3", "Note [1]": "x", "a.b": "y" };
  for (const input of [row, new URLSearchParams(row)])
    expect(read(v.record(v.string(), v.string()), input)).toEqual(row);
  expect(read(v.record(v.string(), v.array(v.number())), "Price [EUR][]=1&a[0]=2")).toEqual({
    "Price [EUR]": [1],
    a: [2],
  });
});

test("a repeated column is an unknown key", () => {
  const Row = v({ Amount: v.number(), list: v.array(v.number()) });
  const row = { Amount: "3", "Amount.1": "4", "list.0": "5" };
  expect([read(Row, row), read(Row.loose(), row)]).toEqual([
    { Amount: 3, list: [5] },
    { Amount: 3, list: [5], "Amount.1": "4" },
  ]);
  expect([faults(coerce(Row.strict()), row), faults(coerce(Row), "Amount=3&Amount[1]=4")]).toEqual([
    ["Amount.1 unknown_key"],
    ["Amount type"],
  ]);
});

test("white space that is a listed value is not blank", () => {
  const sep = v.enum([",", "\t"]).default(",");
  const Options = v({ sep, all: v.array(v.literal(" ")), csv: v({ sep }).optional() });
  expect(read(Options, "sep=%09&all=+&all=&csv.sep=%09")).toEqual({ sep: "\t", all: [" "], csv: { sep: "\t" } });
  expect([read(Options, "sep=+"), read(sep, "\t"), coerce(v.literal(" ")).optional().parse(" ")]).toEqual([
    { sep: ",", all: [] },
    "\t",
    " ",
  ]);
});

test("a name without a value is true to a boolean, and blank to all else", async () => {
  const Flags = v({
    verbose: v.boolean(),
    q: v.string().default("x"),
    n: v.number().optional(),
    log: v({ all: v.literal(true) }).optional(),
  });
  expect(read(Flags, "?verbose&q&n&log.all")).toEqual({ verbose: true, q: "x", log: { all: true } });
  expect(read(Flags.loose(), "&verbose=&log&other")).toEqual({ verbose: false, q: "x" });
  expect([read(Flags, new URL("http://localhost/?verbose=0&verbose")), await parseQuery(Flags, "/a?verbose")]).toEqual([
    { verbose: true, q: "x" },
    { verbose: true, q: "x" },
  ]);
});

test("a host name has no comma, unless its protocol lists hosts", () => {
  verdicts(
    url({ protocols: "any" }),
    ["https://a.example/a,b", "mongodb://a.example,b.example/db"],
    ["https://a.example,https://b.example", "wss://a.example;b"],
  );
});

test("React's own fields are no part of a form", () => {
  const form = new URLSearchParams("$ACTION_ID_1=&$ACTION_REF_1=x&$ACTION_1:0=[1]&n=1");
  for (const schema of [v({ n: v.number() }).strict(), v({ n: v.number() }).loose(), v.record(v.string(), v.number())])
    expect(read(schema, form)).toEqual({ n: 1 });
});

test('with newlines: "lf" a line break counts once', async () => {
  const Note = v({ text: v.string().max(5), any: v.unknown(), lines: v.array(v.string().nullable()) });
  const form = new URLSearchParams({ text: "ab\r\ncd", any: "\r\na", lines: "a\rb" });
  const expected = { text: "ab\ncd", any: "\na", lines: ["a\nb"] };
  const request = new Request("http://localhost/", { method: "POST", body: form });
  expect([read(Note, form, { newlines: "lf" }), await parseBody(Note, request, { newlines: "lf" })]).toEqual([
    expected,
    expected,
  ]);
  expect([read(coerce(Note, { newlines: "lf" }), form), faults(coerce(Note), form)]).toEqual([expected, ["text max"]]);
  expect(() => coerce(Note, { newlines: "crlf" as never })).toThrow(TypeError);
});

test.each(["2024-01-05 10:00:00+00", "2024-01-05T12:00+02", "2024-01-05 04:30:00-0530"])(
  "a date may have the offset of %s",
  (text) => {
    for (const schema of [coerce(v.date()), revive(v.date())])
      expect(schema.parse(text)).toEqual(new Date("2024-01-05T10:00Z"));
  },
);

test.each([
  [coerce(v.date()), "2023-02-29", "Must be a day that the month has"],
  [revive(v.date()), "2024-04-31T00:00:00Z", "Must be a day that the month has"],
  [isoDate(), "2023-02-30", "Must be a day that the month has"],
  [isoDateTime(), "2023-06-31T00:00:00Z", "Must be a day that the month has"],
  [isoDate("Mine"), "2023-02-30", "Mine"],
  [coerce(v.date()), "2024-02-29x", "Must be a date as YYYY-MM-DD"],
  [coerce(v.number()), "9007199254740993", "Must be a number small enough to be exact"],
  [coerce(v.number()), "1e999", "Must be a number small enough to be exact"],
  [coerce(v.number()), ' "12.5"', "Must be a number without quotes"],
  [coerce(v.number()), '"x"', "Must be a number"],
])("a refusal names its cause (%#)", (schema, input, message) => expect(messages(schema, input)).toEqual([message]));
