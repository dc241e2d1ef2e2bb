// `parseBody` inside real servers, on loopback.
import assert from "node:assert/strict";
import { once } from "node:events";
import type { RequestListener } from "node:http";
import { connect } from "node:net";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { getRequest, setResponse } from "@sveltejs/kit/node";
import axios from "axios";
import express from "express";
import Fastify from "fastify";
import { createApp, eventHandler, toNodeListener, toWebRequest } from "h3";
import { Hono } from "hono";
import { bearerAuth } from "hono/bearer-auth";
import { HTTPException } from "hono/http-exception";
import { v, ValidationError } from "vetlet";
import { file } from "vetlet/extras";
import { parseBody, parseQuery, safeParseBody, toProblem, toResponse } from "vetlet/http";
import { post, serving } from "./serving.js";

const Note = v({ n: v.number(), on: v.boolean().default(false), at: v.date().optional() });
const JSON_TYPE = { "content-type": "application/json" };
const answer = (request: Request) => parseBody(Note, request).then((note) => Response.json(note), toResponse);

setFlagsFromString("--expose-gc");
const collect: () => void = runInNewContext("gc");
const MEGABYTE = Buffer.alloc(2 ** 20, " ");

/** A large upload gets its 413, is not held in memory, and the next request on its connection is served. */
async function survivesUploads(url: string): Promise<void> {
  assert.equal(await post(url, Buffer.alloc(3e6, " "), JSON_TYPE), 413);
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  let received = "";
  socket.on("data", (chunk) => (received += chunk));
  const head = (length: number) =>
    `POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: ${length}\r\n\r\n`;
  socket.write(head(200 * MEGABYTE.length));
  for (let sent = 0; sent < 199; sent++) if (!socket.write(MEGABYTE)) await once(socket, "drain");
  // Buffers are released a moment after the collection that finds them dead.
  for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve, 20, collect()));
  assert(process.memoryUsage().arrayBuffers < 50 * MEGABYTE.length);
  socket.write(MEGABYTE);
  socket.write(`${head(7)}{"n":1}`);
  while (!received.includes('"n":1')) await once(socket, "data");
  socket.destroy();
  assert.deepEqual(received.match(/HTTP\/1.1 \d+/g), ["HTTP/1.1 413", "HTTP/1.1 200"]);
}

export const h3 = () =>
  serving(toNodeListener(createApp().use(eventHandler((event) => answer(toWebRequest(event))))), survivesUploads);

const kit =
  (bodySizeLimit: number): RequestListener =>
  async (request, response) =>
    setResponse(response, await answer(await getRequest({ request, base: "http://localhost", bodySizeLimit })));

export const svelteKit = () => serving(kit(Infinity), survivesUploads);

export const svelteKitWithItsOwnLimit = () =>
  serving(kit(100), async (url) => assert.equal(await post(url, " ".repeat(101), JSON_TYPE), 413));

export async function honoBesideBearerAuth() {
  const app = new Hono();
  app.post("/", bearerAuth({ token: "secret" }), async (c) => c.json(await parseBody(Note, c.req.raw)));
  app.onError((error) => (error instanceof HTTPException ? error.getResponse() : toResponse(error)));
  const statuses = [
    ["wrong", "n=1"],
    ["secret", "n=x"],
    ["secret", "n=1"],
  ].map(async ([token, query]) => {
    const headers = { authorization: `Bearer ${token}` };
    return (await app.request("/", { method: "POST", body: new URLSearchParams(query), headers })).status;
  });
  assert.deepEqual(await Promise.all(statuses), [401, 422, 200]);
}

async function readsParsedBodies(url: string): Promise<void> {
  const form = new FormData();
  form.append("n", "3");
  const at = "2024-02-29T00:00:00.000Z";
  assert.deepEqual(await post(url, JSON.stringify({ n: 1, at }), JSON_TYPE), { n: 1, on: false, at });
  assert.deepEqual(await post(url, new URLSearchParams("n=2&on=on")), { n: 2, on: true });
  assert.deepEqual(await post(url, form), { n: 3, on: false });
  assert.equal(await post(url, '{"n":"1"}', JSON_TYPE), 422);
}

export async function expressWithItsParsers() {
  const app = express().use(express.json(), express.urlencoded({ extended: true }));
  app.post("/", async (request, response) => {
    const result = await safeParseBody(Note, request);
    response.status(result.success ? 200 : toProblem(result.error).status).json(result.data);
  });
  const List = v({ ids: v.array(v.number()), ticked: v.boolean() });
  app.post("/list", async (request, response) =>
    response.json([await parseBody(List, request), await parseQuery(Note, request)]),
  );
  await serving(app, async (url) => {
    await readsParsedBodies(url);
    const ids = [...Array(150).keys()];
    const body = new URLSearchParams(ids.map((id) => [`ids[${id}]`, `${id}`]));
    assert.deepEqual(await post(`${url}list?n=5`, body), [
      { ids, ticked: false },
      { n: 5, on: false },
    ]);
  });
}

export async function fastify() {
  const app = Fastify();
  app.addContentTypeParser("application/x-www-form-urlencoded", { parseAs: "string" }, (_, text, done) =>
    done(null, Object.fromEntries(new URLSearchParams(`${text}`))),
  );
  app.addContentTypeParser("multipart/form-data", (_request, _stream, done) => done(null));
  app.post("/", (request) => parseBody(Note, request));
  app.setErrorHandler((error, _, reply) =>
    error instanceof ValidationError ? reply.code(toProblem(error).status).send(toProblem(error)) : reply.send(error),
  );
  try {
    await readsParsedBodies(await app.listen({ host: "127.0.0.1", port: 0 }));
  } finally {
    await app.close();
  }
}

export function axiosWithABuffer() {
  const Upload = v({
    photo: file().transform(async (photo) => [...new Uint8Array(await photo.arrayBuffer())]),
    meta: { tags: v.array(v.string()) },
  });
  return serving(
    async (request, response) => response.end(JSON.stringify(await parseBody(Upload, request).catch(toProblem))),
    async (url) => {
      const { data } = await axios.postForm(
        url,
        { photo: Buffer.from([255, 0]), meta: { tags: ["a"] } },
        { proxy: false },
      );
      assert.deepEqual(data, { photo: [255, 0], meta: { tags: ["a"] } });
    },
  );
}
