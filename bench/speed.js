import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { figure, lowerQuartile, table } from "./report.js";
import { workloads } from "./workloads.js";

const ROUNDS = 7;
const MILLISECONDS = 60;
// The same code can settle at different speeds in two processes, so each library gets several.
const PROCESSES = Number(process.env.PROCESSES ?? 3);
const LEAGUES = {
  default: { names: ["vetlet", "valita", "valibot", "zod jitless"], target: 1.2, countsCold: true },
  compile: { names: ["vetlet compile", "sury", "arktype", "z.compile", "TypeBox"], target: 1.3, countsCold: false },
};

async function measure(names, times) {
  const workers = [];
  for (const name of names) {
    const child = fork(new URL("worker.js", import.meta.url), [name]);
    child.on("exit", (code) => assert(!code, `${name} failed`));
    const [ready] = await once(child, "message");
    workers.push({ name, child, ...ready });
  }
  for (const { name, outputs, lessWork } of workers) {
    for (const [row, output] of Object.entries(outputs)) {
      if (!lessWork.includes(row)) assert.deepEqual(output, workers[0].outputs[row], `${name} differs in ${row}`);
    }
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const row of Object.keys(workloads)) {
      for (const { name, child, lessWork } of workers.filter(({ outputs }) => row in outputs)) {
        child.send({ name: row, milliseconds: MILLISECONDS });
        const [time] = await once(child, "message");
        ((times[row] ??= {})[name] ??= { samples: [], ranked: !lessWork.includes(row) }).samples.push(time);
      }
    }
  }
  for (const { child } of workers) child.disconnect();
}

for (const [league, { names, target, countsCold }] of Object.entries(LEAGUES)) {
  if (process.argv[2] && process.argv[2] !== league) continue;
  const times = {};
  for (let run = 0; run < PROCESSES; run++) await measure(names, times);
  const ratios = [];
  const rows = Object.entries(times).map(([row, cells]) => {
    const [ours, ...peers] = Object.values(cells)
      .filter(({ ranked }) => ranked)
      .map(({ samples }) => lowerQuartile(samples));
    const ratio = Math.min(...peers) / ours;
    if (countsCold || !workloads[row].cold) ratios.push(ratio);
    const cell = (name) =>
      cells[name] ? figure(lowerQuartile(cells[name].samples)) + (cells[name].ranked ? "" : "†") : "";
    return [row, ...names.map(cell), `${ratio.toFixed(2)}x`];
  });
  table(`Speed, ${league} (ns a call; † does less work, not ranked)`, ["Workload", ...names, "Over best peer"], rows);
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  console.log(
    `\nGeometric mean ${mean.toFixed(2)}x (target ${target}x); lowest row ${Math.min(...ratios).toFixed(2)}x (target 0.9x).`,
  );
}
