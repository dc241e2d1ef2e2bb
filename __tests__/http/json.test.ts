import fc from "fast-check";
import { v } from "vetlet";
import { json } from "vetlet/http";
import { faults, messages } from "../support/expect";

const anything = json(v.unknown());
const value = { name: "Zoë 😀", tags: [1] };
const text = JSON.stringify(value, null, 2);
const utf16 = (source) => Buffer.from(source, "utf16le");

test.each<[string, unknown]>([
  ["text", text],
  ["text with a mark", `\uFEFF${text}`],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
  ["UTF-16LE", utf16(`\uFEFF${text}`)],
  ["UTF-16BE", utf16(`\uFEFF${text}`).swap16()],
  ["UTF-16LE without a mark", utf16(text)],
  ["UTF-16BE without a mark", utf16(text).swap16()],
  ["an ArrayBuffer", new TextEncoder().encode(text).buffer],
  ["part of a buffer", Buffer.from(`x${text}x`).subarray(1, -1)],
])("reads %s", (_, source) => expect(anything.parse(source)).toEqual(value));

test.each<[unknown, string]>([
  [Buffer.from('"Zo\xeb"', "latin1"), "Must be valid UTF-8"],
  [utf16('\uFEFF"\ud83d"'), "Must be valid UTF-16LE"],
  [" \n", "Must be valid JSON: empty"],
  ['{"secret": [1', "Must be valid JSON: cut off"],
  ['{\n  // secret\n  "a": 1\n}', "Must be valid JSON: see line 2, column 3"],
  ['{"secret": [1,]}', "Must be valid JSON: see line 1, column 15"],
  ['{"a": "\\"secret",\r\n}', "Must be valid JSON: see line 2, column 1"],
  ["{'secret': 1}", "Must be valid JSON: see line 1, column 2"],
  ["[1] 2", "Must be valid JSON: see line 1, column 5"],
])("refuses %j with its cause or position", (source, message) => {
  expect([faults(anything, source), messages(anything, source)]).toEqual([["malformed"], [message]]);
});

test("points at a stray character put anywhere outside a string", () => {
  const property = fc.property(fc.jsonValue(), fc.nat(), (data, choice) => {
    const lines = JSON.stringify(data, null, 1).split("\n");
    const line = choice % lines.length;
    lines[line] = `#${lines[line]}`;
    expect(anything.safeParse(lines.join("\n")).issues![0].params).toEqual({ line: line + 1, column: 1 });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("nests, and leaves the schema's own errors alone", () => {
  const schema = v({ body: json(v({ n: v.number() })) });
  expect(['{"n":""}', "{", 1].map((body) => faults(schema, { body }))).toEqual([
    ["body.n type"],
    ["body malformed"],
    ["body type"],
  ]);
  expect(() => json(v.unknown().transform(() => v.string().parse(1))).safeParse("1")).toThrow("Must be a string");
});

test("megabytes of broken JSON are an issue", () => {
  for (const source of ["[".repeat(2e6), `"${"\\n".repeat(1e6)}`, `["${"a".repeat(1e7)}`])
    expect(faults(anything, source)).toEqual(["malformed"]);
});
