// `node speed.js [league] [row pattern]`
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { figure, lowerQuartile, table } from "./report.js";
import { workloads } from "./workloads.js";

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const MILLISECONDS = 60;
// The same code can settle at different speeds in two processes, so each library gets several.
const PROCESSES = Number(process.env.PROCESSES ?? 3);
/** The first name is ours. A `baseline` is ours too, and gets a ratio of its own. */
const LEAGUES = {
  default: { names: ["vetlet", "valita", "valibot", "zod jitless"], countsCold: true },
  compile: { names: ["vetlet compile", "sury", "arktype", "z.compile", "Ajv", "TypeBox"], baseline: "vetlet" },
  mini: { names: ["vetlet/mini", "valibot"], countsAll: true },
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
    const child = fork(new URL("worker.js", import.meta.url), [name, isReal ? "real" : ""]);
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

for (const [league, { names, baseline, countsCold, countsAll }] of Object.entries(LEAGUES)) {
  if (onlyLeague && onlyLeague !== league) continue;
  const times = {};
  for (const isReal of [true, false]) {
    for (let run = 0; run < PROCESSES; run++) await measure([...names, baseline].filter(Boolean), times, isReal);
  }
  const tidyRatios = [];
  const rows = Object.entries(times).map(([row, cells]) => {
    const timeOf = (name) => lowerQuartile(cells[name].samples);
    const [ours, ...peers] = names.filter((name) => cells[name]?.ranked).map(timeOf);
    const ratio = Math.min(...peers) / ours;
    if ((countsAll || workloads[row].group === "tidy") && (countsCold || !workloads[row].isCold))
      tidyRatios.push(ratio);
    const cell = (name) => (cells[name] ? figure(timeOf(name)) + (cells[name].ranked ? "" : "†") : "");
    const ratios = [ratio, ...(baseline ? [timeOf(baseline) / ours] : [])];
    return [row, ...names.map(cell), ...ratios.map((value) => (Number.isFinite(value) ? `${value.toFixed(2)}x` : ""))];
  });
  const head = ["Workload", ...names, "Over best peer", ...(baseline ? ["Over interpreter"] : [])];
  table(`Speed, ${league} (ns a call; † does less work, not ranked)`, head, rows);
  const mean = Math.exp(tidyRatios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / tidyRatios.length);
  console.log(
    `\n${countsAll ? "Every row that only parses" : "Small workloads"}: geometric mean ${mean.toFixed(2)}x, lowest ${Math.min(...tidyRatios).toFixed(2)}x.`,
  );
}
