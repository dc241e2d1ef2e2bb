// The three rules for a body, on real hosts: what proves itself whole is taken, no client can cause a TypeError, and
// nothing is lost or altered without a word.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { Agent, type IncomingMessage, request as send, type RequestListener } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { resolve } from "node:path";
import { Readable } from "node:stream";
import { json } from "node:stream/consumers";
import { deflateSync, gzipSync } from "node:zlib";
import formbody from "@fastify/formbody";
import multipart from "@fastify/multipart";
import { getRequestListener } from "@hono/node-server";
import { bodyParser } from "@koa/bodyparser";
import express, { type RequestHandler } from "express";
import fileUpload from "express-fileupload";
import Fastify, { type FastifyInstance } from "fastify";
import { createApp, eventHandler, toNodeListener, toWebRequest } from "h3";
import { Hono } from "hono";
import Koa from "koa";
import multer from "multer";
import mocks from "node-mocks-http";
import { type Schema, v, ValidationError } from "vetlet";
import { file } from "vetlet/extras";
import { type BodyRequest, parseBody, parseJson, toProblem } from "vetlet/http";
import { serving } from "./serving.js";

const require = createRequire(import.meta.url);
const Note = v({ text: v.string().optional() });
const [JSON_TYPE, FORM, MULTIPART] = [
  "application/json",
  "application/x-www-form-urlencoded",
  "multipart/form-data; boundary=b",
];
const part = (name: string, content: string, more = "") =>
  `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${content}\r\n`;
const upload = (name: string) => part(name, "\0", '; filename="a.png"\r\nContent-Type: image/png');
const END = "--b--\r\n";

/** The value, the status of the refusal, or what was thrown. The header `x-json` picks `parseJson`. */
function outcomeOf(request: BodyRequest, schema: Schema<unknown> = Note): Promise<{ got: unknown }> {
  const { headers } = request;
  const isJson = typeof headers.get === "function" ? headers.get("x-json") : "x-json" in headers;
  return (isJson ? parseJson(schema, request) : parseBody(schema, request, { inflate: true })).then(
    (got) => ({ got }),
    (error) => ({ got: error instanceof ValidationError ? toProblem(error).status : error.name }),
  );
}

interface Sending {
  readonly headers?: Record<string, string>;
  readonly isChunked?: boolean;
  readonly agent?: Agent;
}

/** Posts exactly these bytes. Gives the handler's outcome, or the status with which the host has answered itself. */
async function post(url: string, type: string, body: string | Buffer, { headers, isChunked, agent }: Sending = {}) {
  const framing = isChunked ? { "transfer-encoding": "chunked" } : { "content-length": Buffer.byteLength(body) };
  const request = send(url, { method: "POST", agent, headers: { "content-type": type, ...framing, ...headers } });
  const [response] = (await once(request.end(body), "response")) as [IncomingMessage];
  if (response.statusCode === 200) return ((await json(response)) as { got: unknown }).got;
  await once(response.resume(), "end");
  return `host ${response.statusCode}`;
}

async function postToBoth(url: string, type: string, body: string | Buffer, sending: Sending = {}) {
  const got = await post(url, type, body, sending);
  assert.deepEqual(await post(url, type, body, { ...sending, headers: { ...sending.headers, "x-json": "1" } }), got);
  return got;
}

const inExpress = (middleware: RequestHandler[], schema?: Schema<unknown>): RequestListener =>
  express()
    .set("env", "test")
    .post("/", ...middleware, async (request, response) => response.json(await outcomeOf(request, schema)));

export async function aRebuiltRequest() {
  const indented = JSON.stringify({ text: "a", secret: "b" }, null, 2);
  const hono = new Hono().post("/", async (c) => {
    const body = JSON.stringify({ ...(await c.req.json()), secret: undefined });
    return c.json(await outcomeOf(new Request(c.req.url, { method: "POST", headers: c.req.raw.headers, body })));
  });
  await serving(getRequestListener(hono.fetch, { overrideGlobalObjects: false }), async (url) =>
    assert.deepEqual(await postToBoth(url, JSON_TYPE, indented), { text: "a" }),
  );
  const h3 = toNodeListener(createApp().use(eventHandler((event) => outcomeOf(toWebRequest(event)))));
  await serving(express().use(express.json(), h3), async (url) => {
    assert.deepEqual(await postToBoth(url, JSON_TYPE, indented), { text: "a" });
    const headers = { "content-encoding": "gzip" };
    assert.deepEqual(await postToBoth(url, JSON_TYPE, gzipSync(indented), { headers }), { text: "a" });
  });
}

export async function aFileThatAParserHasTaken() {
  const form = part("text", "é") + upload("f") + END;
  const wanting = [v({ f: file().optional() }), v({ f: v.array(file()) }), v.record(v.string(), file())];
  for (const parser of [multer().single("f"), multer().any(), multer().fields([{ name: "f" }]), fileUpload()]) {
    const behind = (schema: Schema<unknown>, body: string, expected: unknown) =>
      serving(inExpress([parser], schema), async (url) => assert.deepEqual(await post(url, MULTIPART, body), expected));
    for (const schema of [Note, Note.strict(), Note.extend({ g: file().optional() })])
      await behind(schema, form, { text: "é" });
    for (const schema of wanting) await behind(schema, form, "TypeError");
    await behind(v({ f: v.string().optional() }), form, 422);
    await behind(Note, part("text", "é") + END, { text: "é" });
    await behind(Note, upload("f") + END, {});
  }
}

export const formsOfWhichExpressKeepsNothing = () =>
  serving(inExpress([express.urlencoded()]), async (url) => {
    for (const body of ["&", "=x", "__proto__=1"]) assert.deepEqual(await post(url, FORM, body), {});
  });

export async function jsonThatWasEncodedTwice() {
  const [single, isChunked] = ['{"text":"a"}', true];
  await serving(inExpress([express.json({ strict: false })], v.unknown()), async (url) => {
    assert.equal(await postToBoth(url, JSON_TYPE, JSON.stringify(single)), single);
    assert.equal(await postToBoth(url, JSON_TYPE, JSON.stringify(single), { isChunked }), 400);
  });
  await serving(inExpress([express.text({ type: "*/*" })]), async (url) =>
    assert.deepEqual(await postToBoth(url, JSON_TYPE, single, { isChunked }), { text: "a" }),
  );
}

export async function inflatedToTheLengthThatWasSent() {
  const texts = Array.from({ length: 99 }, (_, length) => JSON.stringify({ text: "a".repeat(length) }));
  const text = texts.find((some) => gzipSync(some).length === some.length)!;
  await serving(inExpress([express.raw({ type: "*/*" })]), async (url) =>
    assert.deepEqual(
      await postToBoth(url, JSON_TYPE, gzipSync(text), { headers: { "content-encoding": "gzip" } }),
      JSON.parse(text),
    ),
  );
}

export async function mockRequests() {
  for (const more of [{}, { "x-json": "1" }]) {
    const headers = { "content-type": JSON_TYPE, ...more };
    const mock = mocks.createRequest({ method: "POST", headers, body: { text: "é" } });
    for (const request of [mock, Object.assign(Readable.from(['{"text":', '"é"}']), { headers })])
      assert.deepEqual(await outcomeOf(request), { got: { text: "é" } });
  }
}

export const aWrongCharset = () =>
  serving(inExpress([]), async (url) => {
    for (const encoding of ["utf8", "latin1"] as const) {
      const body = Buffer.from('{"text":"Köln"}', encoding);
      assert.deepEqual(await postToBoth(url, `${JSON_TYPE}; charset=ISO-8859-1`, body), { text: "Köln" });
    }
  });

export async function twoContentTypes() {
  const Upload = Note.extend({ f: file().optional() });
  const [doubled, mixed] = [`${JSON_TYPE}, ${JSON_TYPE}`, `${JSON_TYPE}; a=b, ${MULTIPART}`];
  for (const middleware of [[], [express.json()]])
    await serving(inExpress(middleware), async (url) =>
      assert.deepEqual(await postToBoth(url, doubled, '{"text":"é"}'), { text: "é" }),
    );
  // What a parser has read as JSON is not then taken for a form whose files are gone.
  const json = express.json({ type: ({ headers }) => headers["content-type"]!.startsWith(JSON_TYPE) });
  await serving(inExpress([json], Upload), async (url) =>
    assert.deepEqual(await post(url, mixed, '{"text":"é"}'), { text: "é" }),
  );
}

export async function aConnectionOutlastsA415() {
  const h3 = toNodeListener(createApp().use(eventHandler((event) => outcomeOf(toWebRequest(event)))));
  const hono = getRequestListener(async (request) => Response.json(await outcomeOf(request)), {
    overrideGlobalObjects: false,
  });
  for (const listener of [inExpress([]), h3, hono]) {
    const [agent, sockets] = [new Agent({ keepAlive: true, maxSockets: 1 }), new Set()];
    await serving(
      (request, response) => (sockets.add(request.socket), listener(request, response)),
      async (url) => {
        const large = Buffer.alloc(2 ** 23);
        assert.equal(await postToBoth(url, "text/plain", large, { agent }), 415);
        assert.equal(await postToBoth(url, `${JSON_TYPE}; charset=klingon`, large, { agent }), 413);
        assert.equal(
          await postToBoth(url, `${JSON_TYPE}; charset=klingon`, Buffer.from([0x22, 0xe9, 0x22]), { agent }),
          415,
        );
        assert.deepEqual([await post(url, JSON_TYPE, "{}", { agent }), sockets.size], [{}, 1]);
      },
    );
  }
}

/** Runs `runtimes/vercel.js` as `vercel dev` does. */
async function onVercel(use: (url: string) => Promise<void>) {
  const env = { ...process.env, VERCEL_DEV_ENTRYPOINT: "runtimes/vercel.js" };
  const child = fork(require.resolve("@vercel/node/dist/dev-server.mjs"), { cwd: resolve(".work"), env, execArgv: [] });
  try {
    const [{ port }] = (await once(child, "message")) as [AddressInfo];
    await use(`http://127.0.0.1:${port}/`);
  } finally {
    child.kill();
  }
}

export const vercelsHelpers = () =>
  onVercel(async (url) => {
    assert.deepEqual(await postToBoth(url, JSON_TYPE, '{"text":"é"}'), { text: "é" });
    assert.deepEqual(await postToBoth(url, "application/vnd.api+json", '{"text":"é"}'), { text: "é" });
    assert.equal(await postToBoth(url, JSON_TYPE, "{"), 400);
    assert.equal(await postToBoth(url, "text/html", "a"), 415);
    assert.deepEqual(await post(url, MULTIPART, part("text", "é") + upload("f") + END), { text: "é", f: 1 });
    assert.equal(await post(url, MULTIPART, ""), 400);
  });

const SAMPLES = [
  ...['{"text":"é"}', '"{}"', '"a"', "12", "null", "[[]]", ""].map((body) => [JSON_TYPE, body]),
  ...["text=%C3%A9&a[0]=é", "text[a]=1&text=2", "&", "__proto__=1", "a[9999]=1&_charset_=latin1"].map((body) => [
    FORM,
    body,
  ]),
  ...[part("text", "é"), upload("text"), upload("g") + part("a[b]", "1"), part("__proto__", ""), ""].map((body) => [
    MULTIPART,
    body + END,
  ]),
];
const TYPES = [JSON_TYPE, FORM, MULTIPART, "multipart/form-data", "application/a+json", "text/plain", "", ";"];
const CHARSETS = ["utf-8", "iso-8859-1", "utf-16", "iso-2022-jp", "klingon", '"'];

/** Sends seeded, mangled requests, none of which may make the handler throw anything but a `ValidationError`. */
async function mangle(url: string) {
  let state = 1;
  const below = (limit: number) => (state = (state * 48271) % 2147483647) % limit;
  const pick = <T>(items: readonly T[]) => items[below(items.length)];
  const seen = new Set<unknown>();
  for (let round = 0; round < 300 * Number(process.env.FUZZ ?? 1); round++) {
    const [ownType, text] = pick(SAMPLES);
    const bytes = [...Buffer.from(text, below(12) ? "utf8" : "utf16le")];
    while (!below(3)) bytes.splice(below(bytes.length + 1), below(3), ...pick([[], [below(256)], [0xef, 0xbb, 0xbf]]));
    const coding = below(5) ? undefined : pick(["gzip", "deflate", "br", "identity"]);
    const body = coding && below(3) ? pick([gzipSync, deflateSync])(Buffer.from(bytes)) : Buffer.from(bytes);
    const type = (below(5) ? ownType : pick(TYPES)) + (below(5) ? "" : `; charset=${pick(CHARSETS)}`);
    const headers = { ...(coding && { "content-encoding": coding }), ...(!below(3) && { "x-json": "1" }) };
    const got = await post(url, type, body, { headers, isChunked: !below(3) });
    assert(!/Error$/.test(`${got}`), `${got} for ${JSON.stringify([type, headers, body.toString("latin1")])}`);
    seen.add(typeof got);
  }
  assert(seen.has("object") && seen.has("number"), "Nothing was accepted, or nothing refused");
}

export async function noClientCausesATypeErrorInExpress() {
  for (const middleware of [
    [],
    [express.json(), express.urlencoded()],
    [express.json({ strict: false }), express.urlencoded({ extended: true })],
    [express.json({ type: "*/*", strict: false })],
    [express.text({ type: "*/*" })],
    [express.raw({ type: "*/*" })],
    [express.json(), multer().any()],
    [fileUpload()],
  ])
    await serving(inExpress(middleware), mangle);
}

export async function noClientCausesATypeErrorInFastify() {
  for (const setUp of [
    (app: FastifyInstance) => app.register(formbody).register(multipart),
    (app: FastifyInstance) => app.register(multipart, { attachFieldsToBody: "keyValues" }),
    (app: FastifyInstance) => app.register(multipart, { attachFieldsToBody: true }),
  ]) {
    const app = Fastify();
    await setUp(app);
    app.post("/", (request) => outcomeOf(request));
    await mangle(await app.listen({ host: "127.0.0.1", port: 0 })).finally(() => app.close());
  }
}

export async function noClientCausesATypeErrorElsewhere() {
  const koa = Object.assign(new Koa(), { silent: true }).use(bodyParser());
  await serving(koa.use(async (ctx) => (ctx.body = await outcomeOf(ctx.request))).callback(), mangle);
  const { apiResolver } = require("next/dist/server/api-utils/node/api-resolver");
  const route = {
    default: async (request: BodyRequest, response: express.Response) => response.json(await outcomeOf(request)),
  };
  await serving((request, response) => apiResolver(request, response, {}, route, {}, false), mangle);
  await onVercel(mangle);
}
