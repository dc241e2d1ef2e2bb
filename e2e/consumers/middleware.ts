// Requests behind middleware that has been at the body. Each gives the whole body or a 4xx, unless the set-up is wrong.
import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import * as http2 from "node:http2";
import { createRequire } from "node:module";
import { type AddressInfo, connect } from "node:net";
import { gzipSync } from "node:zlib";
import formbody from "@fastify/formbody";
import multipart from "@fastify/multipart";
import { getRequestListener } from "@hono/node-server";
import { bodyParser } from "@koa/bodyparser";
import express, { type RequestHandler } from "express";
import Fastify, { type FastifyInstance } from "fastify";
import { Hono } from "hono";
import Koa from "koa";
import multer from "multer";
import { type Schema, v } from "vetlet";
import { file } from "vetlet/extras";
import { type BodyRequest, safeParseBody, toProblem } from "vetlet/http";
import { post, serving } from "./serving.js";

const Upload = v({
  text: v.string().optional(),
  f: file()
    .transform(async (sent) => [...new Uint8Array(await sent.arrayBuffer())])
    .optional(),
});
const PNG = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0xff, 0];
const JSON_TYPE = { "content-type": "application/json" };
const FORM_TYPE = { "content-type": "application/x-www-form-urlencoded" };
const GZIP_FORM = { ...FORM_TYPE, "content-encoding": "gzip" };

function form(hasFile: boolean): FormData {
  const data = new FormData();
  data.append("text", "é");
  if (hasFile) data.append("f", new File([new Uint8Array(PNG)], "a.png", { type: "image/png" }));
  return data;
}

/** The value, the status of the refusal, or the name of what was thrown. */
const outcomeOf = (request: BodyRequest, schema: Schema<unknown> = Upload): Promise<{ got: unknown }> =>
  safeParseBody(schema, request).then(
    ({ data, error }) => ({ got: error ? toProblem(error).status : data }),
    (error) => ({ got: error.name }),
  );

type Case = [body: BodyInit, headers: HeadersInit | undefined, expected: unknown];

const expecting = (cases: Case[]) => async (url: string) => {
  for (const [body, headers, got] of cases) assert.deepEqual(await post(url, body, headers), { got });
};

const behind = (middleware: RequestHandler, cases: Case[], schema?: Schema<unknown>) =>
  serving(
    express().post("/", middleware, async (request, response) => response.json(await outcomeOf(request, schema))),
    expecting(cases),
  );

async function inFastify(setUp: (app: FastifyInstance) => unknown, cases: Case[], schema?: Schema<unknown>) {
  const app = Fastify();
  await setUp(app);
  app.post("/", (request) => outcomeOf(request, schema));
  try {
    await expecting(cases)(await app.listen({ host: "127.0.0.1", port: 0 }));
  } finally {
    await app.close();
  }
}

const TEXT = { text: "é" };
const WHOLE: Case[] = [
  [form(true), undefined, { ...TEXT, f: PNG }],
  [new URLSearchParams(TEXT), undefined, TEXT],
  [JSON.stringify(TEXT), JSON_TYPE, TEXT],
];
const AS_TEXT: Case[] = [[form(true), undefined, "TypeError"], [form(false), undefined, TEXT], ...WHOLE.slice(1)];

export async function fastifyMultipart() {
  for (const attachFieldsToBody of [true, "keyValues"] as const)
    await inFastify(
      (app) => app.register(multipart, { attachFieldsToBody } as object),
      [[form(true), undefined, "TypeError"]],
    );
  await inFastify((app) => app.register(multipart), WHOLE.slice(0, 1));
}

export const fastifyFormbody = () =>
  inFastify((app) => app.register(formbody), [WHOLE[1], [gzipSync("text=a"), GZIP_FORM, 415]]);

export const expressText = () =>
  behind(express.text({ type: "*/*" }), [...AS_TEXT, [gzipSync("text=a"), GZIP_FORM, { text: "a" }]]);

export const expressRaw = () =>
  behind(express.raw({ type: "*/*" }), [...WHOLE, [gzipSync("text=a"), GZIP_FORM, { text: "a" }]]);

export async function aJsonString() {
  const strings = ["a", "{}", '"a"', ""].map((text): Case => [JSON.stringify(text), JSON_TYPE, text]);
  await behind(express.json({ strict: false }), strings, v.string());
  await behind(express.text({ type: "*/*" }), strings, v.string());
  await inFastify(() => {}, strings, v.string());
}

export async function nextPagesRoute() {
  const { apiResolver } = createRequire(import.meta.url)("next/dist/server/api-utils/node/api-resolver");
  const handler = async (request: BodyRequest, response: { json(body: unknown): void }) =>
    response.json(await outcomeOf(request));
  for (const [bodyParser, cases] of [
    [true, AS_TEXT],
    [false, WHOLE],
  ] as const) {
    const route = { default: handler, config: { api: { bodyParser } } };
    await serving((request, response) => apiResolver(request, response, {}, route, {}, true), expecting(cases));
  }
}

export async function behindMulter() {
  for (const middleware of [multer().single("f"), multer().any(), multer().fields([{ name: "f" }])])
    await behind(middleware, [
      [form(true), undefined, "TypeError"],
      [form(false), undefined, TEXT],
    ]);
}

export async function koa() {
  const long = `${"a=1&".repeat(1100)}text=last`;
  for (const app of [new Koa(), new Koa().use(bodyParser())]) {
    app.use(async (ctx) => (ctx.body = await outcomeOf(ctx.request)));
    await serving(app.callback(), expecting([...WHOLE, [long, FORM_TYPE, { text: "last" }]]));
  }
}

/** A handler that reads only once the client has gone. It emits its outcome. */
function lateHandler() {
  const events = new EventEmitter();
  const handle = async (request: BodyRequest) => {
    events.emit("started");
    await once(events, "gone");
    await new Promise((resolve) => setTimeout(resolve, 50));
    events.emit("outcome", (await outcomeOf(request)).got);
    return new Response();
  };
  async function isCutOff(hangUp: () => void) {
    await once(events, "started");
    hangUp();
    events.emit("gone");
    assert.deepEqual(await once(events, "outcome"), [400]);
  }
  return { handle, isCutOff };
}

export async function honoAfterAnAbort() {
  for (const rest of ["Content-Length: 12\r\n\r\ntext=abcd", "Transfer-Encoding: chunked\r\n\r\n9\r\ntext=abcd\r\n"]) {
    const { handle, isCutOff } = lateHandler();
    const app = new Hono().post("/", (c) => handle(c.req.raw));
    await serving(getRequestListener(app.fetch, { overrideGlobalObjects: false }), async (url) => {
      const socket = connect(Number(new URL(url).port), "127.0.0.1");
      socket.write(`POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: ${FORM_TYPE["content-type"]}\r\n${rest}`);
      await isCutOff(() => socket.destroy());
    });
  }
}

export async function http2AfterAnAbort() {
  for (const length of [{ "content-length": "12" }, {}]) {
    for (const isHono of [false, true]) {
      const { handle, isCutOff } = lateHandler();
      const listener = isHono
        ? getRequestListener((request) => handle(request), { overrideGlobalObjects: false })
        : handle;
      const server = http2.createServer(listener as never).listen(0, "127.0.0.1");
      await once(server, "listening");
      const client = http2.connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
      const request = client.request({ ":method": "POST", ...FORM_TYPE, ...length }).on("error", () => {});
      request.write("text=abcd");
      await isCutOff(() => client.destroy()).finally(() => server.close());
    }
  }
}
