// What a request's headers say of its body, and how far that is believed.
import { v } from "vetlet";
import { file } from "vetlet/extras";
import { parseBody, parseJson, parseQuery, toProblem } from "vetlet/http";

const [JSON_TYPE, FORM, MULTIPART] = [
  "application/json",
  "application/x-www-form-urlencoded",
  "multipart/form-data; boundary=b",
];
const City = v({ city: v.string() });
const KÖLN = { city: "Köln" };
const JSON_TEXT = JSON.stringify(KÖLN);
const post = (type: string, body, headers = {}) =>
  new Request("http://localhost/", { method: "POST", body, headers: { "content-type": type, ...headers } });
const outcome = (parsing: Promise<unknown>) => parsing.catch((error) => toProblem(error).status);
const latin1 = (text: string) => Buffer.from(text, "latin1");
const parts = (boundary: string, ...all: [head: string, content: string][]) =>
  `${all.map(([head, content]) => `--${boundary}\r\n${head}\r\n\r\n${content}\r\n`).join("")}--${boundary}--`;
const field = (name: string, more = "") => `Content-Disposition: form-data; name="${name}"${more}`;

describe("Content-Type", () => {
  test.each([
    "application/json, application/json",
    "application/json;charset=utf-8,application/json; charset=utf-8",
    "text/html, application/json",
    "text/plain, application/json",
    "application/json, */*",
    "application/json, nonsense",
    "application/json,",
    'application/json; note=", text/plain"',
    'application/json; note="\\", text/plain"',
    "text/json",
    "application/json; charset=utf8mb4",
    "application/json; charset=",
    'application/json; charset=""',
  ])("%s is JSON", async (type) => {
    for (const parse of [parseJson, parseBody]) expect(await parse(City, post(type, JSON_TEXT))).toEqual(KÖLN);
  });

  test.each([
    "application/json, text/plain",
    "text/plain;,application/json",
    "TEXT/PLAIN ; charset=utf-8, application/json",
    `${FORM};a=b, application/json`,
    `${MULTIPART}, application/json`,
    "text/plain; application/json",
    "text/a+json",
    "*/*",
  ])("parseJson refuses %s", async (type) => expect(await outcome(parseJson(City, post(type, JSON_TEXT)))).toBe(415));

  test("a charset carries over to a repeat of its type, and to no other", async () => {
    const read = (type: string) => outcome(parseJson(City, post(type, latin1(JSON_TEXT))));
    expect(await read(`${JSON_TYPE}; charset=latin1, ${JSON_TYPE}`)).toEqual(KÖLN);
    expect(await read(`text/html; charset=latin1, ${JSON_TYPE}`)).toBe(400);
  });

  test.each([
    [`${FORM}, ${FORM};charset=UTF-8`, "city=Köln"],
    [`${JSON_TYPE}, ${MULTIPART}`, parts("b", [field("city"), "Köln"])],
    [`multipart/form-data; boundary=a, ${MULTIPART}`, parts("b", [field("city"), "Köln"])],
    ["multipart/form-data; boundary=a,b", parts("a,b", [field("city"), "Köln"])],
  ])("%s is a form", async (type, body) => expect(await parseBody(City, post(type, body))).toEqual(KÖLN));
});

describe("a form's charset", () => {
  test.each(["ISO-8859-1", "windows-1252", "us-ascii", "utf8mb4", ""])("valid UTF-8 wins over %j", async (label) => {
    for (const request of [
      post(`${FORM}; charset=${label}`, "city=K%C3%B6ln"),
      post(FORM, `city=K%C3%B6ln&_charset_=${label}`),
      post(`${MULTIPART}; charset=${label}`, parts("b", [field("city"), "Köln"])),
      post(MULTIPART, parts("b", [field("city", `\r\nContent-Type: text/plain; charset=${label}`), "Köln"])),
    ])
      expect(await parseBody(City, request)).toEqual(KÖLN);
  });

  test("one text that is not UTF-8 shows that the label is right for all", async () => {
    for (const request of [
      post(`${FORM}; charset=latin1`, "city=Fu%DF%85&other=%F6"),
      post(`${MULTIPART}; charset=latin1`, latin1(parts("b", [field("city"), "Fu\xdf\x85"], [field("other"), "ö"]))),
    ])
      expect(await parseBody(City, request)).toEqual({ city: "Fuß…" });
  });

  test("a file's bytes say nothing of it", async () => {
    const body = latin1(parts("b", [field("city"), "K\xc3\xb6ln"], [field("f", '; filename="a"'), "\xff"]));
    expect(await parseBody(City, post(`${MULTIPART}; charset=latin1`, body))).toEqual(KÖLN);
  });

  test.each([
    ["gbk", "%C3%B6", { city: "枚" }],
    ["klingon", "%F6", 415],
    ["iso-2022-kr", "a", 415],
    ["", "%F6", 400],
  ])("%j stands for %s", async (label, sent, expected) =>
    expect(await outcome(parseBody(City, post(`${FORM}; charset=${label}`, `city=${sent}`)))).toEqual(expected),
  );
});

describe("files", () => {
  const Upload = v({ f: v.array(file().transform(async (sent) => [sent.name, sent.type, await sent.text()])) });
  const send = (body: string, options = {}) => outcome(parseBody(Upload, post(MULTIPART, body), options));
  const group = (content: string, more = "") =>
    parts("b", [field("f", `${more}\r\nContent-Type: multipart/mixed; boundary=c`), content]);
  const TWO = parts(
    "c",
    ['Content-Disposition: attachment; filename="a.txt"', "A"],
    [
      'Content-Disposition: file; filename="b.png"\r\nContent-Type: image/png\r\nContent-Transfer-Encoding: base64',
      "Qg==",
    ],
  );

  test("one without a Content-Type is text/plain", async () =>
    expect(await send(parts("b", [field("f", '; filename="a"'), "A"]))).toEqual({ f: [["a", "text/plain", "A"]] }));

  test("those of a multipart/mixed part belong to its field, and each counts as one", async () => {
    const f = [
      ["a.txt", "text/plain", "A"],
      ["b.png", "image/png", "B"],
    ];
    expect([await send(group(TWO), { maxFields: 2 }), await send(group(TWO), { maxFields: 1 })]).toEqual([{ f }, 413]);
  });

  test("a multipart/mixed part with a file name is that file", async () =>
    expect(await send(group(TWO, '; filename="a.eml"'))).toEqual({
      f: [["a.eml", "multipart/mixed; boundary=c", TWO]],
    }));

  test.each([
    ["is cut off", TWO.slice(0, -5)],
    ["holds another", parts("c", ["Content-Type: multipart/mixed; boundary=d", parts("d", [field("x"), ""])])],
    ["is empty", "--c--"],
  ])("a multipart/mixed part that %s is malformed", async (_, content) => expect(await send(group(content))).toBe(400));
});

test.each([
  ["/items/a=1", {}],
  ["/items/x&a=1", {}],
  ["/items#x?a=1", {}],
  ["https://example.com/x&a=1", {}],
  ["/items/a=1?a=2", { a: "2" }],
  ["a=/items", { a: "/items" }],
])("the query of %s", async (url, expected) =>
  expect(await parseQuery(v.record(v.string(), v.string()), url)).toEqual(expected),
);

test.each(["identity", "Identity"])("Content-Encoding: %s is no coding", async (name) => {
  const request = () => post(JSON_TYPE, JSON_TEXT, { "content-encoding": name });
  expect([await parseJson(City, request()), await parseBody(City, request(), { inflate: true })]).toEqual([KÖLN, KÖLN]);
});
