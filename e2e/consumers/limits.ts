// A route's limits behind real body parsers, and requests that are small but could cost much.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import formbody from "@fastify/formbody";
import { bodyParser } from "@koa/bodyparser";
import express, { type RequestHandler } from "express";
import fileUpload from "express-fileupload";
import Fastify from "fastify";
import Koa from "koa";
import multer from "multer";
import { v } from "vetlet";
import { type BodyOptions, type BodyRequest, parseBody, parseJson, toProblem } from "vetlet/http";
import { post, serving } from "./serving.js";

const JSON_TYPE = { "content-type": "application/json" };
const LONG = "x".repeat(500_000);

function formOf(...fields: [string, string | File][]): FormData {
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value);
  return form;
}

/** The status under the limits in the query. */
function statusOf(request: BodyRequest & { url: string }): Promise<{ status: number }> {
  const query = new URL(request.url, "http://localhost").searchParams;
  const options: BodyOptions = Object.fromEntries([...query].map(([name, value]) => [name, +value]));
  return (query.has("json") ? parseJson : parseBody)(v({}), request, options).then(
    () => ({ status: 200 }),
    (error) => ({ status: toProblem(error).status }),
  );
}

const behind = (parser: RequestHandler, use: (url: string) => Promise<void>) =>
  serving(
    express().post("/", parser, async (request, response) => response.json(await statusOf(request))),
    use,
  );

/** The body passes without limits and under those of `enough`, and is refused under those of `tooLow`. */
async function holds(url: string, [enough, tooLow]: string[], body: BodyInit, headers?: HeadersInit) {
  const statuses = [];
  for (const query of ["", enough, tooLow]) statuses.push(await post(`${url}?${query}`, body, headers));
  assert.deepEqual(statuses, [{ status: 200 }, { status: 200 }, { status: 413 }]);
}

const BYTES = ["maxBytes=600000", "maxBytes=100"];
const FIELDS = ["maxFields=3", "maxFields=2"];

async function holdsForJson(url: string) {
  const body = JSON.stringify({ a: LONG });
  await holds(url, BYTES, body, JSON_TYPE);
  await holds(
    url,
    BYTES.map((query) => `${query}&json`),
    body,
    JSON_TYPE,
  );
  const chunked = { method: "POST", headers: JSON_TYPE, body: new Blob([body]).stream(), duplex: "half" };
  assert.deepEqual(await (await fetch(`${url}?maxBytes=100`, chunked)).json(), { status: 413 });
}

async function holdsForForms(url: string) {
  await holds(url, BYTES, new URLSearchParams({ a: LONG }));
  await holds(url, FIELDS, new URLSearchParams("a=1&a=2&b[c]=3"));
}

export async function inExpress() {
  await behind(express.json({ limit: "1mb" }), async (url) => {
    await holdsForJson(url);
    const headers = { ...JSON_TYPE, "content-encoding": "gzip" };
    await holds(url, ["maxBytes=600000", "maxBytes=5000"], gzipSync(JSON.stringify({ a: LONG })), headers);
  });
  await behind(express.urlencoded({ limit: "1mb", extended: true }), holdsForForms);
}

export async function inFastify() {
  const app = Fastify().register(formbody);
  app.post("/", (request) => statusOf(request));
  try {
    const url = await app.listen({ host: "127.0.0.1", port: 0 });
    await holdsForJson(url);
    await holdsForForms(url);
  } finally {
    await app.close();
  }
}

export function inKoa() {
  const app = new Koa().use(bodyParser()).use(async (ctx) => (ctx.body = await statusOf(ctx.request)));
  return serving(app.callback(), holdsForJson);
}

export async function behindUploadParsers() {
  for (const parser of [multer().any(), multer().fields([{ name: "f" }]), fileUpload()])
    await behind(parser, async (url) => {
      const upload = new File([LONG], "a.txt");
      await holds(url, BYTES, formOf(["a", LONG]));
      await holds(url, BYTES, formOf(["f", upload]));
      await holds(url, FIELDS, formOf(["a", "1"], ["a", "2"], ["b[c]", "3"]));
      await holds(url, FIELDS, formOf(["a", "1"], ["f", upload], ["f", upload]));
    });
}

export async function aHugeIndexUnderASmallHeap() {
  const server = fork(resolve(".work/runtimes/sparse.js"), { execArgv: ["--max-old-space-size=64"] });
  try {
    const [port] = await once(server, "message");
    for (const route of ["multer", "fileupload"]) {
      const send = (...fields: [string, string][]) => post(`http://127.0.0.1:${port}/${route}`, formOf(...fields));
      // The last is the largest index that an array can have. A walk up to it would outlast the test.
      for (const name of ["tags[20000000]", "tags[4294967294]"]) {
        assert.deepEqual(await send([name, "x"]), { data: { tags: ["x"] } });
        assert.deepEqual(await send([name, "x"], ["n", "no"]), { status: 422, values: { tags: "x", n: "no" } });
      }
      assert.deepEqual(await send(["rows[20000000][cells][20000000]", "1"]), {
        data: { tags: [], rows: [{ cells: [1] }] },
      });
    }
  } finally {
    server.kill();
  }
}
