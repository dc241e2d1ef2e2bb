// What it costs to be able to wait, and to wait. Each measurement runs in a process of its own, for its peak memory.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as z from "zod";
import { parseBody } from "../dist/http.mjs";
import { v } from "../dist/index.mjs";
import { buildRelease, HAS_PEERS, RELEASE, released } from "./builds.js";
import { figure, lowerQuartile, table } from "./report.js";

const MIB = 2 ** 20;
const ROWS = 100_000;
const ROUNDS = Number(process.env.ROUNDS ?? 5);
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
  for (const started = performance.now(); times[0].length < ROUNDS || performance.now() - started < 600 * ROUNDS;) {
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

async function waiting(schema, count) {
  const input = JSON.parse(JSON.stringify(rows(count)()));
  const mib = await peakOf(() => schema.parseAsync(input), input.length);
  const [ms] = await timesOf([() => schema.parseAsync(input)]);
  return { ms, mib };
}

const apart = (...args) => JSON.parse(execFileSync(process.execPath, ["--expose-gc", process.argv[1], ...args]));
const ratio = (ours, theirs) => `${(ours / theirs).toFixed(2)}x`;

const LIBRARIES = { today: () => v, released: async () => (await released("index")).v, zod: () => z };

function compareWaiting(name) {
  const [ours, release, quarter] = [
    apart(name, "today", ROWS),
    apart(name, "released", ROWS),
    apart(name, "today", ROWS / 4),
  ];
  const zod = HAS_PEERS && apart(name, "zod", ROWS);
  const beside = (unit) => [ratio(ours[unit], release[unit]), zod ? ratio(ours[unit], zod[unit]) : ""];
  return [name, figure(ours.ms), ...beside("ms"), ratio(ours.ms, 4 * quarter.ms), ours.mib, ...beside("mib")];
}

const [row, library, count] = process.argv.slice(2);
if (library) console.log(JSON.stringify(await waiting(ASYNC[row](await LIBRARIES[library]()), Number(count))));
else if (row) console.log(JSON.stringify(await withoutWaiting(SYNC[row])));
else {
  await buildRelease();
  const beside = [`Of ${RELEASE}'s`, "Of zod's"];
  table(
    "Callbacks wait (growth is the time a row, over that with a quarter of the rows: 1x is linear, 4x quadratic)",
    ["Input", "ms", ...beside, "Growth", "Peak MiB", ...beside],
    Object.keys(ASYNC).map(compareWaiting),
  );
  table(
    "Nothing waits",
    ["Input", "`parse`, ms", '`"~standard"`, of that', "`json()` and `parse`, ms", "`parseBody`, of that", "Peak MiB"],
    Object.keys(SYNC).map((name) => [name, ...apart(name)]),
  );
}
