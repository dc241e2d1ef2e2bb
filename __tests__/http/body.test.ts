import fc from "fast-check";
import { v, ValidationError } from "vetlet";
import { file } from "vetlet/extras";
import { parseBody, toProblem, toResponse } from "vetlet/http";
import { sameType } from "../support/expect";

const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data; boundary=b";
const Note = v({ text: v.string() });
const request = (body, type?: string, headers = {}) =>
  new Request("http://localhost/", {
    method: "POST",
    body,
    headers: { ...(type && { "content-type": type }), ...headers },
    duplex: "half",
  } as RequestInit);
const latin1 = (text) => Buffer.from(text, "latin1");
const part = (value, headers = "") =>
  `--b\r\nContent-Disposition: form-data; name="text"${headers}\r\n\r\n${value}\r\n--b--`;
const status = (promise) =>
  promise.then(
    () => 200,
    (error) => toProblem(error).status,
  );

test.each<[string, Buffer]>([
  ["application/vnd.api+json", Buffer.from('{"text":"€ é"}')],
  ["application/json; charset=windows-1252", latin1('{"text":"\x80 \xe9"}')],
  ["application/json; charset=utf-16", Buffer.from('\uFEFF{"text":"€ é"}', "utf16le").swap16()],
  ["application/json; charset=ISO-8859-1", Buffer.from('{"text":"€ é"}')],
  ['application/json; note="; charset=x"', Buffer.from('{"text":"€ é"}')],
  [FORM, Buffer.from("&text=%E2%82%ac+é&")],
  [`${FORM};charset=ISO-8859-1`, Buffer.from("text=%80+%E9")],
  [MULTIPART, Buffer.from(`preamble\r\n${part("€ é")}\r\nepilogue`)],
  [
    'Multipart/Form-Data; Boundary="b"',
    latin1(part("\x80 \xe9", "\r\nContent-Type: text/plain; charset=windows-1252")),
  ],
])("reads %s", async (type, body) => {
  const note = await parseBody(Note, request(body, type));
  sameType<typeof note, { text: string }>(true);
  expect(note).toEqual({ text: "€ é" });
});

test.each<[number, string | undefined, unknown, object?]>([
  [400, "application/json", null],
  [400, FORM, "text=%E9"],
  [400, MULTIPART, latin1(part("\xe9"))],
  [400, MULTIPART, part("a").slice(0, -3)],
  [400, MULTIPART, "--b\r\n\r\nno name\r\n--b--"],
  [400, "multipart/form-data", part("a")],
  [413, "application/json", " ".repeat(2 ** 20 + 1)],
  [415, undefined, Buffer.from("{}")],
  [415, "text/plain", "{}"],
  [415, "application/jsonp", "{}"],
  [415, "application/json; charset=klingon", latin1('{"text":"\xe9"}')],
  [415, "application/json", "{}", { "content-encoding": "gzip" }],
  [422, "application/json", '{"text":1}'],
  [422, "application/json", '"text=a"'],
  [200, "application/json", '{"text":""}'.padEnd(2 ** 20), { "content-length": "1" }],
  [200, "application/json", '{"text":""}', { "content-length": "9999999999" }],
  [200, MULTIPART, part("a"), { "content-length": "999" }],
  [400, FORM, "text=a", { "content-length": "7" }],
])("gives %d for %s (%#)", async (expected, type, body, headers = {}) => {
  expect(await status(parseBody(Note, request(body, type, headers)))).toBe(expected);
});

test("JSON is not coerced, and a form with nothing ticked is a form", async () => {
  const schema = v({ on: v.boolean() });
  expect(await status(parseBody(schema, request('{"on":"true"}', "application/json")))).toBe(422);
  expect(await parseBody(schema, request("", FORM))).toEqual({ on: false });
});

test("whatever the platform encodes comes back", async () => {
  const text = fc.string({ unit: "grapheme", minLength: 1 }).filter((value) => !!value.trim());
  const property = fc.asyncProperty(text, text, fc.uint8Array(), async (value, name, bytes) => {
    const form = new FormData();
    form.append("text", value);
    form.append("upload", new File([bytes], name.replace(/%|\\/g, ""), { type: "image/png" }));
    const { text, upload } = await parseBody(Note.extend({ upload: file().optional() }), request(form));
    expect(text).toBe(value);
    expect([upload?.name ?? "", [...new Uint8Array((await upload?.arrayBuffer()) ?? [])]]).toEqual([
      name.replace(/%|\\/g, ""),
      [...bytes],
    ]);
    expect(await parseBody(Note, request(new URLSearchParams({ text: value })))).toEqual({ text: value });
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a damaged body is a ValidationError or a value, never U+FFFD", async () => {
  const samples = [
    ["application/json", '{"text":"é"}'],
    [FORM, "text=%C3%A9&a[0]=é"],
    [MULTIPART, part("é", '; filename="é"\r\nContent-Type: a/b')],
    [MULTIPART, part("é")],
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 3 })), { maxLength: 3 });
  const property = fc.asyncProperty(fc.constantFrom(...samples), edits, async ([type, text], changes) => {
    const bytes = [...Buffer.from(text)];
    for (const [at, removed, added] of changes) bytes.splice(at % bytes.length, removed, ...added);
    const outcome = await parseBody(v({}).loose(), request(Buffer.from(bytes), type)).catch((error) =>
      toProblem(error),
    );
    expect(JSON.stringify(outcome)).not.toContain("\uFFFD");
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});

test("an endless stream is refused one chunk past the limit, and neither cancelled nor read for ever", async () => {
  let pulled = 0;
  const cancel = jest.fn();
  const body = new ReadableStream(
    { pull: (controller) => (pulled++, controller.enqueue(new Uint8Array(100_000))), cancel },
    { highWaterMark: 0 },
  );
  expect(await status(parseBody(Note, request(body, "application/json"), { maxBytes: 1_000_000 }))).toBe(413);
  expect([pulled, cancel.mock.calls.length]).toEqual([11, 0]);
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect([pulled > 11, pulled < 1000, cancel.mock.calls.length]).toEqual([true, true, 0]);
});

test("a stream that breaks is cut off", async () => {
  const body = new ReadableStream({ pull: (controller) => controller.error(new Error("reset")) });
  expect(await status(parseBody(Note, request(body, FORM)))).toBe(400);
});

test("a body that was read, or a NaN limit, is the programmer's error", async () => {
  const used = request("{}", "application/json");
  await used.text();
  await expect(parseBody(Note, used)).rejects.toThrow(
    new TypeError("The body was already read. Parse it before anything else reads it"),
  );
  await expect(parseBody(Note, request("{}", "application/json"), { maxBytes: NaN })).rejects.toThrow(TypeError);
});

test("runs async refinements, and messages rewords every issue", async () => {
  const messages = ({ code }) => `Fehler: ${code}`;
  await expect(
    parseBody(
      Note.refine(async () => false),
      request("text=a", FORM),
      { messages },
    ),
  ).rejects.toThrow("Fehler: custom");
  await expect(parseBody(Note, request("{", "application/json"), { messages })).rejects.toThrow("Fehler: malformed");
});

test("toResponse gives an RFC 9457 problem, and only for a ValidationError", async () => {
  const issues = [{ code: "required", path: ["text"], message: "Required" }];
  const response = toResponse(new ValidationError(issues));
  expect([response.status, response.headers.get("content-type")]).toEqual([422, "application/problem+json"]);
  expect(await response.json()).toEqual({ type: "about:blank", title: "Unprocessable Content", status: 422, issues });
  expect(() => toResponse(new RangeError("bug"))).toThrow(RangeError);
});

describe("a drain", () => {
  let now;
  beforeEach(() => {
    now = Date.now();
    jest.spyOn(Date, "now").mockImplementation(() => now);
  });
  afterEach(() => {
    jest.restoreAllMocks();
    Reflect.deleteProperty(globalThis, "Deno");
  });
  const runIn = (runtime) => runtime === "Deno" && Reflect.set(globalThis, "Deno", {});
  const tick = () => new Promise((resolve) => setTimeout(resolve));
  async function refuse(pull) {
    const body = new ReadableStream({ pull }, { highWaterMark: 0 });
    expect(await status(parseBody(Note, request(body, "application/json"), { maxBytes: 1 }))).toBe(413);
  }

  test.each([
    ["Deno", true],
    ["Node", false],
  ])("of a source that never has to wait, in %s, pauses: %s", async (runtime, pauses) => {
    runIn(runtime);
    let pulled = 0;
    // Each chunk seems to take a millisecond.
    await refuse((stream) => (++pulled > 100 ? stream.close() : (now++, stream.enqueue(new Uint8Array(9)))));
    const seen = new Set();
    while (pulled <= 100) seen.add(await tick().then(() => pulled));
    expect(seen.size > 10).toBe(pauses);
  });

  test.each(["Deno", "Node"])("in %s goes on though each chunk outlasts a slice", async (runtime) => {
    runIn(runtime);
    const [megabyte, megabytes] = [new Uint8Array(2 ** 20), 150];
    let pulled = 0;
    await refuse(async (stream) => {
      // As from a socket: after the timers, however fast the loop turns.
      await tick();
      await new Promise(setImmediate);
      now += 10;
      if (++pulled < megabytes) stream.enqueue(megabyte);
      else stream.close();
    });
    for (let turn = 0; turn < 5 * megabytes && pulled < megabytes; turn++) await tick();
    expect(pulled).toBe(megabytes);
  });

  test("catches up with what a host queues during a pause", async () => {
    runIn("Deno");
    let [queued, mostQueued] = [1, 0];
    let wake;
    // A chunk takes the host two milliseconds to queue, and the drain one to read.
    await refuse(async (stream) => {
      if (!queued) await new Promise((resolve) => (wake = resolve));
      queued--;
      now++;
      stream.enqueue(new Uint8Array(9));
    });
    for (let turn = 0; turn < 100; turn++) {
      await tick();
      queued += 10;
      now += 20;
      mostQueued = Math.max(mostQueued, queued);
      wake?.();
    }
    expect(mostQueued).toBeLessThan(100);
  });
});
