// What it costs to be able to wait, and to wait. Each measurement runs in a process of its own, for its peak memory.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as z from "zod";
import { parseBody } from "../dist/http.mjs";
import { v } from "../dist/index.mjs";
import { figure, lowerQuartile, table } from "./report.js";

const MIB = 2 ** 20;
const range = (length, make) => Array.from({ length }, (_, n) => make(n));
const numbers = () => range(MIB / 2 - 1, (n) => 1 + (n % 9));
const rows = (count) => () => range(count, (n) => ({ id: n, name: `row ${n}`, tags: ["a"] }));
const rowOf = (s, name) => s.object({ id: s.number(), name, tags: s.array(s.string()) });
const post = (body) =>
  new Request("http://localhost/", { method: "POST", body, headers: { "content-type": "application/json" } });

/** Nothing waits in these. */
const SYNC = {
  "1 MiB of numbers, each refined": [numbers, v.array(v.number().refine((n) => n > 0))],
  "1 MiB of numbers, each transformed": [numbers, v.array(v.number().transform((n) => n + 1))],
  "20,000 rows, a field refined": [rows(20_000), v.array(rowOf(v, v.string().refine(Boolean)))],
};

const ASYNC = {
  "100,000 rows, an async refinement": (s) =>
    s.array(
      rowOf(
        s,
        s.string().refine(async (name) => !!name),
      ),
    ),
  "100,000 rows, an async transform": (s) =>
    s.array(
      rowOf(
        s,
        s.string().transform(async (name) => name.length),
      ),
    ),
};

/** The time of each function, taking turns for some seconds. */
async function timesOf(runs) {
  const times = runs.map(() => []);
  for (const started = performance.now(); times[0].length < 5 || performance.now() - started < 3000;) {
    for (const [index, run] of runs.entries()) {
      const from = performance.now();
      await run();
      times[index].push(performance.now() - from);
    }
  }
  return times.map(lowerQuartile);
}

/** How far the process's peak rises during a first call, in MiB. */
async function peakOf(run, length) {
  await post("1").json();
  globalThis.gc();
  const before = process.memoryUsage().rss;
  assert.equal((await run()).length, length);
  return Math.round((process.resourceUsage().maxRSS * 1024 - before) / MIB);
}

async function withoutWaiting([make, schema]) {
  const text = JSON.stringify(make());
  const input = JSON.parse(text);
  const viaBody = () => parseBody(schema, post(text));
  const mib = await peakOf(viaBody, input.length);
  const [parse, standard] = await timesOf([() => schema.parse(input), () => schema["~standard"].validate(input)]);
  const [byHand, body] = await timesOf([async () => schema.parse(await post(text).json()), viaBody]);
  return [figure(parse), ratio(standard, parse), figure(byHand), ratio(body, byHand), mib];
}

async function waiting(schema) {
  const input = JSON.parse(JSON.stringify(rows(100_000)()));
  const mib = await peakOf(() => schema.parseAsync(input), input.length);
  const [ms] = await timesOf([() => schema.parseAsync(input)]);
  return { ms, mib };
}

const apart = (...args) => JSON.parse(execFileSync(process.execPath, ["--expose-gc", process.argv[1], ...args]));
const ratio = (ours, theirs) => `${(ours / theirs).toFixed(2)}x`;

const [row, library] = process.argv.slice(2);
if (row)
  console.log(JSON.stringify(await (library ? waiting(ASYNC[row]({ v, z }[library])) : withoutWaiting(SYNC[row]))));
else {
  table(
    "Nothing waits",
    ["Input", "`parse`, ms", '`"~standard"`, of that', "`json()` and `parse`, ms", "`parseBody`, of that", "Peak MiB"],
    Object.keys(SYNC).map((name) => [name, ...apart(name)]),
  );
  table(
    "Callbacks wait",
    ["Input", "ms", "Of zod's", "Peak MiB", "Of zod's"],
    Object.keys(ASYNC).map((name) => {
      const [ours, zod] = [apart(name, "v"), apart(name, "z")];
      return [name, figure(ours.ms), ratio(ours.ms, zod.ms), ours.mib, ratio(ours.mib, zod.mib)];
    }),
  );
}
