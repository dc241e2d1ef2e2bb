import { deflateSync, gzipSync } from "node:zlib";
import busboy from "busboy";
import { v } from "vetlet";
import { file } from "vetlet/extras";
import { json, parseBody, parseQuery, safeParseBody, toProblem, toResponse } from "vetlet/http";
import { readMultipart } from "../../src/http/forms/multipart";
import { concatBytes, Rope } from "../../src/http/reading/rope";
import { readUrlEncoded } from "../../src/http/forms/url-encoded";
import { labels, sameType } from "../support/expect";
import { seeded } from "../support/random";

const [FORM, MULTIPART, JSON_TYPE] = [
  "application/x-www-form-urlencoded",
  "multipart/form-data; boundary=b",
  "application/json",
];
const request = (body, type: string, headers = {}) =>
  new Request("http://localhost/", {
    method: "POST",
    body,
    headers: { "content-type": type, ...headers },
    duplex: "half",
  } as RequestInit);
/** A multipart request. Each part is its disposition's parameters with any further headers, and its bytes as Latin-1. */
const multipart = (...parts: [string, string][]) =>
  request(
    Buffer.from(
      `${parts.map(([head, content]) => `--b\r\nContent-Disposition: form-data; ${head}\r\n\r\n${content}\r\n`).join("")}--b--`,
      "latin1",
    ),
    MULTIPART,
  );
const status = (promise) =>
  promise.then(
    () => 200,
    (error) => toProblem(error).status,
  );
const Note = v({ text: v.string() });

test.each([
  [String.raw`filename="5\" disk.txt"`, '5" disk.txt'],
  [String.raw`filename="a\";b\\c.txt"`, String.raw`a";b\c.txt`],
  ['filename="end\\"', "end\\"],
  ['filename="end\\"; other="x"', "end\\"],
  [String.raw`filename="C:\\dir\a.txt"`, String.raw`C:\\dir\a.txt`],
  [`filename="=?utf-8?B?x?="; filename*=utf-8''r%C3%A9sum%C3%A9.pdf`, "résumé.pdf"],
  [`filename*=iso-8859-1'fr'%E9.txt`, "é.txt"],
  [`filename="plain.txt"; filename*=utf-8''%FF`, "plain.txt"],
])("%s names the file %s", async (parameter, name) => {
  expect((await parseBody(v({ up: file() }), multipart([`name=up; ${parameter}`, "x"]))).up.name).toBe(name);
});

test("a part without a file name is a file, text or JSON, as its field wants", async () => {
  const binary = "\r\nContent-Type: application/octet-stream";
  const typed = "\r\nContent-Type: application/json";
  const schema = v({
    bytes: file(),
    ascii: file(),
    text: v.string(),
    meta: { at: v.date(), tags: v.array(v.string()) },
    blob: { n: v.number() },
    list: v.array(v.number()),
    raw: v.string(),
    uploads: v.array(file()),
  });
  const { bytes, ascii, uploads, ...rest } = await parseBody(
    schema,
    multipart(
      [`name="bytes"${binary}`, "\xff\x00"],
      [`name="ascii"${binary}`, "abc"],
      [`name="text"${binary}`, "abc"],
      [`name="meta"${typed}`, '{"at":"1970-01-01","tags":[""]}'],
      [`name="blob"; filename="blob"${typed}`, '{"n":1}'],
      [`name="list"${typed}`, "[1]"],
      [`name="raw"${typed}`, "{}"],
      [`name="uploads"; filename="a.json"${typed}`, "[1]"],
    ),
  );
  expect([[...new Uint8Array(await bytes.arrayBuffer())], await ascii.text(), uploads[0].name]).toEqual([
    [255, 0],
    "abc",
    "a.json",
  ]);
  expect(rest).toEqual({ text: "abc", meta: { at: new Date(0), tags: [""] }, blob: { n: 1 }, list: [1], raw: "{}" });
  expect(labels((await safeParseBody(v({ meta: {} }), multipart([`name="meta"${typed}`, "{"]))).issues)).toEqual([
    "meta malformed",
  ]);
});

test.each<[string, Request]>([
  ["_charset_ in a query", request("text=%80+%E9&_charset_=windows-1252", FORM)],
  ["_charset_ in multipart", multipart(['name="text"', "\x80 \xe9"], ['name="_charset_"', "windows-1252"])],
  ["a header against _charset_", request("_charset_=windows-1252&text=€+é", `${FORM}; charset=utf-8`)],
  ["base64", multipart(['name="text"\r\nContent-Transfer-Encoding: BASE64', "4oKs\r\nIMOp"])],
  [
    "quoted-printable",
    multipart(['name="text"\r\nContent-Transfer-Encoding: quoted-printable', "=E2=82=AC =\r\n=c3=a9"]),
  ],
  ["UTF-8 labelled ASCII", request('{"text":"€ é"}', `${JSON_TYPE}; charset=us-ascii`)],
  ["Windows-1252 labelled ASCII", request(Buffer.from("text=\x80+\xe9", "latin1"), `${FORM}; charset=us-ascii`)],
])("reads %s", async (_, given) => expect(await parseBody(Note, given)).toEqual({ text: "€ é" }));

test.each([
  ["base64", "a"],
  ["base64", "a*bc"],
  ["quoted-printable", "=zz"],
])("broken %s is malformed", async (encoding, content) => {
  expect(
    await status(parseBody(Note, multipart([`name="text"\r\nContent-Transfer-Encoding: ${encoding}`, content]))),
  ).toBe(400);
});

test("a field's own malformed or too_large is a 422, and the host's 413 a 413", async () => {
  for (const text of [json(v.unknown()), v.string().refine(() => false, { code: "too_large" })])
    expect(await status(parseBody(v({ text }), request("text={", FORM)))).toBe(422);
  const failing = new ReadableStream({ pull: (controller) => controller.error({ status: 413 }) });
  expect(await status(parseBody(Note, request(failing, FORM)))).toBe(413);
});

test("one schema with a date serves forms and JSON", async () => {
  const schema = v({ at: v.date() });
  const text = '{"at":"1970-01-01T00:00:00.000Z"}';
  const values = [
    await parseBody(schema, request(text, JSON_TYPE)),
    await parseBody(schema, request("at=1970-01-01", FORM)),
    json(schema).parse(text),
  ];
  expect(values).toEqual(Array(3).fill({ at: new Date(0) }));
});

test("safeParseBody gives a failed form's texts, which stay out of the issues", async () => {
  const schema = v({ n: v.number() });
  const result = await safeParseBody(
    schema,
    multipart(
      ['name="n"', "secret"],
      ['name="tag[]"', "a"],
      ['name="tag[]"', ""],
      ['name="up"; filename="a"', "x"],
      ['name="__proto__"', "p"],
    ),
  );
  if (result.success) throw new Error("accepted");
  expect(Object.entries(result.values!)).toEqual([
    ["n", "secret"],
    ["tag[]", ["a", ""]],
    ["__proto__", "p"],
  ]);
  expect([
    result.values!.constructor,
    JSON.stringify([result.issues, toProblem(result.error), result.error.stack, { ...result.error }]).includes(
      "secret",
    ),
  ]).toEqual([undefined, false]);

  const [good, broken] = [
    await safeParseBody(schema, request("n=1", FORM)),
    await safeParseBody(schema, request("{", JSON_TYPE)),
  ];
  sameType<typeof good.data, { n: number } | undefined>(true);
  expect([good, labels(broken.issues), broken.values]).toEqual([
    { success: true, data: { n: 1 } },
    ["malformed"],
    undefined,
  ]);
});

test("parseQuery takes a request, a URL or text", async () => {
  const schema = v({ page: v.number().refine(async (page) => page > 0), bio: v.string().optional() });
  const url = "http://localhost/a?page=3&bio=#page=4";
  for (const source of [new Request(url), new URL(url), url, { url: "/a?page=3&bio=" }, "page=3&bio="])
    expect(await parseQuery(schema, source, { blank: "clear" })).toEqual({ page: 3, bio: "" });
  expect(
    await Promise.all(
      ["/a?page=0", "/a?page=%FF", { url: "/page=3" }].map((source) => status(parseQuery(schema, source))),
    ),
  ).toEqual([422, 400, 422]);
});

describe("inflate", () => {
  const body = '{"text":"a"}';
  const send = (bytes, encoding, options) =>
    parseBody(Note, request(bytes, JSON_TYPE, { "content-encoding": encoding }), options);

  test("reads gzip and deflate, with the limit on the inflated bytes", async () => {
    const options = { inflate: true, maxBytes: body.length };
    expect([await send(gzipSync(body), "gzip", options), await send(deflateSync(body), "Deflate", options)]).toEqual([
      { text: "a" },
      { text: "a" },
    ]);
    expect(await status(send(gzipSync(`${body} `), "gzip", options))).toBe(413);
    expect(await status(send(gzipSync(Buffer.alloc(2e8)), "gzip", { inflate: true }))).toBe(413);
    for (const broken of [body, gzipSync(body).subarray(0, -9), Buffer.alloc(0)])
      expect(await status(send(broken, "gzip", options))).toBe(400);
  });

  test("stops feeding the platform once the limit is passed", async () => {
    const bomb = gzipSync(Buffer.alloc(2 ** 26));
    const write = jest.spyOn(WritableStreamDefaultWriter.prototype, "write");
    const refusal = await status(send(bomb, "gzip", { inflate: true }));
    const fed = write.mock.calls.reduce((sum, [portion]) => sum + portion.length, 0);
    write.mockRestore();
    expect(refusal).toBe(413);
    expect(fed).toBeGreaterThan(0);
    expect(fed).toBeLessThan(bomb.length / 2);
  });

  test("a 415 for a coding says what is accepted", async () => {
    const responses = await Promise.all(
      [send(body, "br", { inflate: true }), send(body, "gzip", {})].map((sent) =>
        sent.then(() => new Response(), toResponse),
      ),
    );
    expect(responses.map(({ status, headers }) => [status, headers.get("accept-encoding")])).toEqual([
      [415, "gzip, deflate"],
      [415, "identity"],
    ]);
  });
});

test("maxFields", async () => {
  const anything = v({});
  expect([
    await status(parseBody(anything, request("a&".repeat(100_000), FORM))),
    await status(parseBody(anything, request("a&".repeat(100_001), FORM))),
  ]).toEqual([200, 413]);
  const two = () => multipart(["name=a", ""], ["name=b", ""]);
  expect([
    await status(parseBody(anything, two(), { maxFields: 2 })),
    await status(parseBody(anything, two(), { maxFields: 1 })),
  ]).toEqual([200, 413]);
});

describe("on random bodies in random chunks", () => {
  const { below, pick, chance } = seeded(1);
  const text = (pieces: string[], limit: number) => Array.from({ length: below(limit) }, () => pick(pieces)).join("");
  function chunked(bytes: Buffer) {
    const rope = new Rope();
    for (let at = 0; at < bytes.length;) rope.append(bytes.subarray(at, (at += 1 + below(pick([3, 50, 20_000])))));
    return rope;
  }

  test("the URL-encoded reader equals URLSearchParams", () => {
    for (let round = 0; round < 2000; round++) {
      const body = text(
        ["a", "b[0]", "=", "&", "&", "+", "%20", "%26", "%3d", "%2B", "%C3%A9", "%F0%9F%98%80", "%EF%BB%BF", "%zz"],
        30,
      );
      expect(readUrlEncoded(concatBytes(chunked(Buffer.from(body))._chunks), undefined, Infinity)).toEqual([
        ...new URLSearchParams(body),
      ]);
    }
  });

  test("the multipart reader equals busboy", async () => {
    for (let round = 0; round < 300; round++) {
      const boundary = `x${text(["-", "x", "7"], 40)}`;
      const nearMiss = `\r\n--${boundary.slice(0, -1)}!`;
      const parts = Array.from({ length: below(5) }, () => {
        const filename = chance(0.4) ? `; filename="f${text(["é", " ", ";", "=", "a"], 6)}"` : "";
        const content = text(["a", "é", "\r\n", "\r", "--", nearMiss, "z".repeat(3000)], 12);
        return `--${boundary}\r\nContent-Disposition: form-data; name="n${text(["é", "[0]", ".", ";"], 4)}"${filename}\r\n\r\n${content}.\r\n`;
      });
      const body = Buffer.from(`${pick(["", "preamble\r\n"])}${parts.join("")}--${boundary}--${pick(["", "\r\n"])}`);
      const type = `multipart/form-data; boundary=${boundary}`;

      const theirs: Promise<unknown[]>[] = [];
      await new Promise((resolve, reject) =>
        busboy({ headers: { "content-type": type }, defParamCharset: "utf8" })
          .on("field", (name, value) => theirs.push(Promise.resolve([name, value])))
          .on("file", (name, stream, { filename }) =>
            theirs.push(stream.toArray().then((chunks) => [name, filename, `${Buffer.concat(chunks)}`])),
          )
          .on("close", resolve)
          .on("error", reject)
          .end(body),
      );
      const ours = readMultipart(
        chunked(body),
        { boundary: type.split("boundary=")[1], charset: undefined },
        Infinity,
      ).map(async ([name, value]) =>
        typeof value === "string" ? [name, value] : [name, value.file().name, await value.file().text()],
      );
      expect(await Promise.all(ours)).toEqual(await Promise.all(theirs));
    }
  });
});
