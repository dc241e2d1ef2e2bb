// `[PEERS=0] [ROUNDS=7] [PROCESSES=3] node speed.js [league] [row pattern]`
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { buildRelease, HAS_PEERS, RELEASE } from "./builds.js";
import { figure, lowerQuartile, table } from "./report.js";
import { workloads } from "./workloads.js";

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const MILLISECONDS = 60;
// The same code can settle at different speeds in two processes, so each library gets several.
const PROCESSES = Number(process.env.PROCESSES ?? 3);

const isRealAndPlain = ({ group, hasCallbacks }) => group === "real" && !hasCallbacks;
/**
 * Each league ranks `ours` among its `peers`. The `others` are timed too, but are never the best peer.
 * A group of work is the rows that it `has`, and it may be compared with some libraries by name, `over`.
 */
const LEAGUES = {
  default: {
    ours: "vetlet",
    peers: ["valita", "valibot", "zod jitless"],
    groups: {
      "The root, valid input, with callbacks": {
        has: ({ hasCallbacks, isFaulty }) => hasCallbacks && !isFaulty,
        over: ["valibot", "zod jitless"],
      },
      "The root, faulty input": { has: ({ isFaulty }) => isFaulty },
      "The root, real documents, no callbacks": { has: isRealAndPlain },
    },
  },
  compile: {
    ours: "vetlet compile",
    peers: ["sury", "arktype", "z.compile", "Ajv", "TypeBox"],
    others: HAS_PEERS ? ["vetlet", "valita"] : ["vetlet"],
    groups: {
      "`compile`, real documents, no callbacks": { has: isRealAndPlain, over: ["vetlet"] },
      "`compile`, small objects, no callbacks": {
        has: ({ group, hasCallbacks, isCold }) => group === "tidy" && !hasCallbacks && !isCold,
      },
      "`compile` with callbacks": { has: ({ hasCallbacks }) => hasCallbacks, over: ["valita", "vetlet"] },
    },
  },
  mini: { ours: "vetlet/mini", peers: ["valibot"], groups: { "Mini, over valibot": { has: () => true } } },
};
const [onlyLeague, onlyRows = ""] = process.argv.slice(2);
const wanted = Object.keys(workloads).filter((row) => new RegExp(onlyRows).test(row));

function compareResults(workers) {
  for (const { name, outputs, lessWork, keepsUnknownKeys } of workers) {
    for (const [row, output] of Object.entries(outputs)) {
      if (lessWork.includes(row) || !(row in workers[0].outputs)) continue;
      assert.deepEqual(
        output,
        keepsUnknownKeys ? workloads[row].pool : workers[0].outputs[row],
        `${name} differs in ${row}`,
      );
    }
  }
}

async function measure(names, times, isReal) {
  const due = wanted.filter((row) => (workloads[row].group === "real") === isReal);
  if (!due.length) return;
  const workers = [];
  for (const name of names) {
    const child = fork(new URL("worker.js", import.meta.url), [name, isReal ? "real" : "", onlyRows]);
    child.on("exit", (code) => assert(!code, `${name} failed`));
    const [ready] = await once(child, "message");
    workers.push({ name, child, ...ready });
  }
  compareResults(workers);
  for (let round = 0; round < ROUNDS; round++) {
    for (const row of due.filter((row) => row in workers[0].outputs)) {
      for (const { name, child, lessWork } of workers.filter(({ outputs }) => row in outputs)) {
        child.send({ name: row, milliseconds: MILLISECONDS });
        const [time] = await once(child, "message");
        ((times[row] ??= {})[name] ??= { samples: [], ranked: !lessWork.includes(row) }).samples.push(time);
      }
    }
  }
  for (const { child } of workers) child.disconnect();
}

const shown = (ratio) => (Number.isFinite(ratio) ? `${ratio.toFixed(2)}x` : "");

/** The geometric mean and the lowest of the ratios that were measured. */
function summary(all) {
  const ratios = all.filter(Number.isFinite);
  if (!ratios.length) return "";
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  return `${shown(mean)} (${shown(Math.min(...ratios))})`;
}

await buildRelease();
const means = [];
for (const [league, { ours, peers, others = [], groups }] of Object.entries(LEAGUES)) {
  if (onlyLeague && onlyLeague !== league) continue;
  const release = `${ours} ${RELEASE}`;
  const names = [ours, release, ...(HAS_PEERS ? peers : []), ...others];
  const times = {};
  for (const isReal of [true, false]) {
    for (let run = 0; run < PROCESSES; run++) await measure(names, times, isReal);
  }

  const timeOf = (row, name) => lowerQuartile(times[row][name].samples);
  /** Our speed over that of the best of `rivals`. It is not finite if none of them is ranked in the row. */
  const speedOver = (rivals, row) =>
    Math.min(...rivals.filter((name) => times[row][name]?.ranked).map((name) => timeOf(row, name))) / timeOf(row, ours);
  const cell = (row, name) =>
    times[row][name] ? figure(timeOf(row, name)) + (times[row][name].ranked ? "" : "†") : "";
  const columns = Object.entries({
    ...(HAS_PEERS && { "Over best peer": peers }),
    [`Over ${RELEASE}`]: [release],
    ...(others.includes("vetlet") && { "Over interpreter": ["vetlet"] }),
  });
  table(
    `Speed, ${league} (ns a call; † does less work, not ranked)`,
    ["Workload", ...names, ...columns.map(([title]) => title)],
    Object.keys(times).map((row) => [
      row,
      ...names.map((name) => cell(row, name)),
      ...columns.map(([, rivals]) => shown(speedOver(rivals, row))),
    ]),
  );

  for (const [work, { has, over = [] }] of Object.entries(groups)) {
    const all = Object.keys(workloads).filter((row) => has(workloads[row]));
    const rows = all.filter((row) => row in times);
    if (!rows.length) continue;
    const meanOver = (rivals) => summary(rows.map((row) => speedOver(rivals, row)));
    const byName = over.filter((name) => names.includes(name)).map((name) => `${name} ${meanOver([name])}`);
    means.push([work, `${rows.length} of ${all.length}`, meanOver(peers), meanOver([release]), byName.join(", ")]);
  }
}
table(
  "Geometric means of speed (the lowest row in brackets)",
  ["Work", "Rows", "Over best peer", `Over ${RELEASE}`, "Over others"],
  means,
);
