import { gzipSync } from "node:zlib";
import * as root from "vetlet";
import { json, parseBody, parseJson, safeParseBody, toProblem } from "vetlet/http";
import * as v from "vetlet/mini";
import { sameType } from "../../support/expect";

const Note = v.object({ text: v.string().trim().min(1) });
const JSON_TYPE = { "content-type": "application/json" };
const post = (body, headers: object = JSON_TYPE) =>
  new Request("http://localhost/", { method: "POST", body, headers: { ...headers } });
const problemOf = (parsing: Promise<unknown>) => parsing.then(() => undefined, toProblem);

const foreign: root.StandardSchema<number> = {
  "~standard": {
    version: 1,
    vendor: "other",
    validate: async (value) => (value === 1 ? { value: 2 } : { issues: [{ message: "No", path: [{ key: "a" }, 0] }] }),
  },
};

test("gives the value of any Standard Schema, with its type", async () => {
  const values = [
    await parseJson(Note, post('{"text":" a ","x":1}')),
    await parseJson(
      root.string().transform(async (text) => [text]),
      post('"a"'),
    ),
    await parseJson(foreign, post("1")),
  ] as const;
  sameType<typeof values, readonly [{ text: string }, string[], number]>(true);
  expect(values).toEqual([{ text: "a" }, ["a"], 2]);
});

test.each<[number, unknown, object?]>([
  [422, '{"text":""}'],
  [400, '{"text":'],
  [400, ""],
  [400, Buffer.from([0x22, 0xff, 0x22])],
  [400, "12", { ...JSON_TYPE, "content-length": "3" }],
  [413, " ".repeat(101)],
  [415, Buffer.from("{}"), {}],
  [415, Buffer.from([0x22, 0xff, 0x22]), { "content-type": "application/json; charset=klingon" }],
  [415, gzipSync("{}"), { ...JSON_TYPE, "content-encoding": "gzip" }],
])("has parseBody's problem: %d (%#)", async (status, body, headers = JSON_TYPE) => {
  for (const schema of [Note, foreign] as root.StandardSchema[]) {
    const [ours, theirs] = await Promise.all(
      [parseJson, parseBody].map((parse) => problemOf(parse(schema, post(body, headers), { maxBytes: 100 }))),
    );
    expect([ours?.status, ours]).toEqual([status, theirs]);
  }
});

test("refuses whatever a form on another site can send, and revives nothing", async () => {
  for (const body of [new URLSearchParams("text=a"), new FormData(), '{"text":"a"}'])
    expect((await problemOf(parseJson(Note, post(body, {}))))?.status).toBe(415);
  expect((await problemOf(parseJson(v.date(), post('"2024-01-01"'))))?.status).toBe(422);
});

test("a 415 names its cause", async () => {
  const requests = [
    post(Buffer.from("{}"), {}),
    post("{}", { "content-type": "text/secret" }),
    post("{}", { ...JSON_TYPE, "content-encoding": "gzip" }),
  ];
  const problems = await Promise.all(requests.map((request) => problemOf(parseBody(Note, request))));
  expect(problems.map((problem) => problem!.issues[0].message)).toEqual([
    "Must have a Content-Type",
    "Must have a Content-Type of JSON or a form",
    "Must have no Content-Encoding, as the route does not inflate",
  ]);
});

test("a number in quotes or too large is named as that, wherever JSON is read", async () => {
  const Row = root.object({
    a: root.array(root.number()),
    b: root.number(),
    c: root.number("Mine"),
    d: root.array(root.number().int()),
  });
  const text = '{"a":["36"],"b":"many","c":"1","d":[1.5,-9007199254740993,1e999]}';
  const results = [
    await problemOf(parseJson(Row, post(text))),
    await problemOf(parseBody(Row, post(text))),
    await safeParseBody(Row, post(text)),
    json(Row).safeParse(text),
  ];
  for (const result of results)
    expect(result!.issues!.map(({ message }) => message)).toEqual([
      "Must be a number without quotes",
      "Must be a number",
      "Mine",
      "Must be an integer",
      "Must be a number small enough to be exact",
      "Must be a number small enough to be exact",
    ]);
  await expect(parseBody(Row, post(text))).rejects.toThrow("a[0]: Must be a number without quotes");
});

test("only a number or broken JSON under its Content-Length is refused, and the header is named", async () => {
  const short = (body) => parseJson(v.unknown(), post(body, { ...JSON_TYPE, "content-length": "99" }));
  expect(await Promise.all(["[1]", '"a"', "null"].map(short))).toEqual([[1], "a", null]);
  for (const body of ["12", "[1"]) await expect(short(body)).rejects.toThrow("Content-Length");
});

test("a date is named as what JSON lacks", () =>
  expect(parseJson(v.object({ at: v.date() }), post('{"at":"2024-01-01"}'))).rejects.toThrow(
    "at: Must be a date, but JSON has no dates",
  ));

test("after a 415 the body flows by, unless the caller reads it in another way", async () => {
  const [left, retried] = [1, 2].map(() => post(new URLSearchParams("text=a"), {}));
  await problemOf(parseJson(Note, left));
  expect(await parseJson(Note, retried).catch(() => parseBody(Note, retried))).toEqual({ text: "a" });
  await new Promise((resolve) => setTimeout(resolve, 5));
  expect(left.bodyUsed).toBe(true);
});
