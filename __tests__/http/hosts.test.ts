// The rules for a body that a host has read. `e2e/` runs them against the real hosts.
import { Readable } from "node:stream";
import { type StandardSchema, v } from "vetlet";
import { parseBody, parseJson, safeParseBody, toProblem } from "vetlet/http";
import * as adapting from "../../src/coerce/adapt";

const [JSON_TYPE, FORM, MULTIPART] = [
  "application/json",
  "application/x-www-form-urlencoded",
  "multipart/form-data; boundary=b",
];
const Anything = v.union([v.string(), v({ a: v.string().optional() })]);
const PART = '--b\r\nContent-Disposition: form-data; name="a"\r\n';

async function outcome(type: string, sent: string | undefined, body: unknown, headers = {}) {
  const stream = Readable.from([""]);
  await stream.toArray();
  const length = sent === undefined ? {} : { "content-length": `${Buffer.byteLength(sent)}` };
  const request = Object.assign(stream, { headers: { "content-type": type, ...length, ...headers }, body });
  return safeParseBody(type === JSON_TYPE ? Anything : Anything["~def"].children[1], request).then(
    ({ data, error }) => (error ? toProblem(error).status : data),
    (error) => error.name,
  );
}

const cycle = { a: "x" };
Object.assign(cycle, { fields: cycle });

test.each<[string, string, string | undefined, unknown, unknown]>([
  ["JSON left as text", JSON_TYPE, '{"a":"é"}', '{"a":"é"}', { a: "é" }],
  ["a JSON string left as text", JSON_TYPE, '"a"', '"a"', "a"],
  ["bad JSON left as text", JSON_TYPE, "{", "{", 400],
  ["a parsed string", JSON_TYPE, '"a"', "a", "a"],
  ["a parsed string that holds JSON", JSON_TYPE, '"{}"', "{}", "{}"],
  ["a parsed string, of no declared length", JSON_TYPE, undefined, "a", "a"],
  ["text that may be either", JSON_TYPE, undefined, "{}", 400],
  ["text that has lost its byte-order mark", JSON_TYPE, '\uFEFF{"a":""}', '{"a":""}', { a: "" }],
  ["text with a replaced byte", JSON_TYPE, '{"a":"x"}', '{"a":"\uFFFD"}', 400],
  ["bytes", FORM, "a=1", Buffer.from("a=1"), { a: "1" }],
  ["fewer bytes than were sent", FORM, "a=12", Buffer.from("a=1"), 400],
  ["a form as text", FORM, "a=é", "a=é", { a: "é" }],
  ["a multipart form as text", MULTIPART, `${PART}\r\né\r\n--b--`, `${PART}\r\né\r\n--b--`, { a: "é" }],
  ["the same with a replaced byte", MULTIPART, undefined, `${PART}\r\n\uFFFD\r\n--b--`, 400],
  ["a form of which the parser kept nothing", FORM, "&", {}, {}],
  ["an empty form", FORM, "", {}, {}],
  ["a cycle", FORM, "a=x", cycle, 415],
  ["an unknown parser's multipart form", MULTIPART, undefined, { a: "x" }, { a: "x" }],
  ["a number for a form", FORM, "1", 1, 415],
])("%s", async (_, type, sent, body, expected) => expect(await outcome(type, sent, body)).toEqual(expected));

test("bytes that a host has inflated are taken, and others are not", async () => {
  const gzip = { "content-encoding": "gzip" };
  expect([
    await outcome(FORM, "x".repeat(23), Buffer.from("a=1"), gzip),
    await outcome(FORM, "abc", Buffer.from("x=1"), gzip),
    await outcome(FORM, "abc", Buffer.from([0x1f, 0x8b, 8]), gzip),
  ]).toEqual([{ a: "1" }, {}, 415]);
});

test.each([{ headers: { "content-type": FORM }, body: "YT0x", isBase64Encoded: true }, { headers: new Headers() }, {}])(
  "what is no known request is a TypeError that names the cure (%#)",
  (event) => expect(parseBody(Anything, event as never)).rejects.toThrow(/Build a Request/),
);

test.each([
  [`${PART}\r\n--b--`, {}],
  [`${PART}--b--`, {}],
  [`${PART}\r\n${PART.replace('"a"', '"b"')}\r\nx\r\n--b--`, { b: "x" }],
  [`${PART}not a header\r\n--b--`, 400],
])("a part may end with its headers (%#)", async (body, expected) => {
  const request = new Request("http://localhost/", { method: "POST", body, headers: { "content-type": MULTIPART } });
  const { data, error } = await safeParseBody(
    v({ a: v.string().default("absent"), b: v.string().optional() }),
    request,
  );
  expect(error ? toProblem(error).status : data).toEqual(
    typeof expected === "number" ? expected : { a: "absent", ...expected },
  );
});

test("a foreign schema is wrapped once", async () => {
  const foreign: StandardSchema = { "~standard": { version: 1, vendor: "other", validate: (value) => ({ value }) } };
  const adapt = jest.spyOn(adapting, "adapt");
  for (const n of [1, 2])
    await parseBody(
      foreign,
      new Request("http://localhost/", { method: "POST", body: new URLSearchParams({ n: `${n}` }) }),
    );
  expect(adapt.mock.results.map(({ value }) => value === adapt.mock.results[0].value)).toEqual([true, true]);
  adapt.mockRestore();
});

describe("a limit that the route passes holds for a parsed body", () => {
  const parsed = (type: string, body: unknown, headers = {}, more = {}) =>
    Object.assign(
      new Readable(),
      { headers: { "content-type": type, ...headers }, body, resume: undefined },
      more,
    ) as never;
  const status = (parsing: Promise<unknown>) =>
    parsing.then(
      () => 200,
      (error) => toProblem(error).status,
    );
  const LONG = "x".repeat(2 ** 21);

  test.each<[string, unknown, object, number]>([
    ["at its Content-Length", { a: "x" }, { "content-length": "100" }, 200],
    ["past its Content-Length", { a: "x" }, { "content-length": "101" }, 413],
    ["with no length, and short", { a: "x".repeat(92) }, {}, 200],
    ["with no length, and a long text", { a: [{ b: LONG }] }, {}, 413],
    ["with no length, and a long name", { [LONG]: "" }, {}, 413],
    ["with no length, and many items", { b: Array(200).fill(0) }, {}, 413],
    ["inflated", { a: LONG }, { "content-length": "50", "content-encoding": "gzip" }, 413],
  ])("%s", async (_, body, headers, expected) => {
    for (const [parse, type] of [
      [parseJson, JSON_TYPE],
      [parseBody, JSON_TYPE],
      [parseBody, FORM],
    ] as const) {
      expect(await status(parse(v({}), parsed(type, body, headers), { maxBytes: 100 }))).toBe(expected);
      expect(await status(parse(v({}), parsed(type, body, headers)))).toBe(200);
    }
  });

  test("a JSON string", async () =>
    expect(await status(parseJson(v.string(), parsed(JSON_TYPE, LONG), { maxBytes: 100 }))).toBe(413));

  test.each<[string, object, object?]>([
    ["repeated", { a: ["1", "2", "3"] }],
    ["nested", { a: { b: "1", c: [{ d: "2" }] }, e: "3" }],
    ["far apart", { a: Object.assign([], { 0: "1", 7: "2", 4e9: "3" }) }],
    ["files", { a: "1" }, { files: { f: [{ size: 1 }, { size: 1 }] } }],
  ])("three fields that are %s", async (_, body, more = {}) => {
    const under = (maxFields: number) =>
      status(parseBody(v({}), parsed(MULTIPART, body, {}, more), { maxFields, maxBytes: 100 }));
    expect([await under(3), await under(2)]).toEqual([200, 413]);
  });
});
