// The manual's recipes for frameworks, as they are printed, answer a bad request with a problem.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { serving } from "./serving.js";

const { transpile } = createRequire(import.meta.url)("ts60");

/** The `app` of the first code under a heading. */
async function appOf(heading: string) {
  const section = readFileSync("../docs/requests.md", "utf8").split(`\n### ${heading}\n`)[1];
  const code = /^```ts\n(.*?)^```/ms.exec(section)![1];
  const path = resolve(`.work/out/recipe-${heading.replace(" ", "-")}.js`);
  writeFileSync(path, transpile(`${code}export { app };`, { target: "es2022", module: "es2022" }));
  return (await import(pathToFileURL(path).href)).app;
}

async function answersWithAProblem(url: string) {
  const send = (text: string) => fetch(new URL("/notes", url), { method: "POST", body: new URLSearchParams({ text }) });
  const typeOf = ({ headers }: Response) => headers.get("content-type")!.split(";")[0];
  const [good, bad] = [await send("a"), await send("")];
  assert.deepEqual([good.ok, typeOf(good), await good.json()], [true, "application/json", { text: "a" }]);
  assert.deepEqual(
    [bad.status, typeOf(bad), (await bad.json()).issues[0].path],
    [422, "application/problem+json", ["text"]],
  );
}

export const express = async () => serving(await appOf("Express 5"), answersWithAProblem);

export const koa = async () => serving((await appOf("Koa")).callback(), answersWithAProblem);

export async function fastify() {
  const app = await appOf("Fastify");
  await answersWithAProblem(await app.listen({ host: "127.0.0.1", port: 0 })).finally(() => app.close());
}
