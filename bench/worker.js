// One library in a process of its own. It times a row whenever the driver asks.
import assert from "node:assert/strict";
import { HAS_PEERS } from "./builds.js";
import { libraries } from "./libraries/index.js";
import { workloads } from "./workloads.js";

// With thousands of schemas alive, the engine allocates new ones in its old heap. So real data has processes of its own.
const library = await libraries[process.argv[2]]();
const rows = new Map();
for (const [name, workload] of Object.entries(workloads)) {
  if (library.lacks?.includes(name)) continue;
  const run = (workload.group !== "real" || process.argv[3] === "real") && workload.prepare(library);
  if (run) rows.set(name, { ...workload, run, results: [], text: JSON.stringify(workload.pool) });
}

// All rows share this call site, so none is inlined into the loop. Results are kept, so none is optimised away.
function nanosecondsPerCall({ run, pool, results }, milliseconds) {
  const started = performance.now();
  let calls = 0;
  let elapsed;
  for (let passes = 1; (elapsed = performance.now() - started) < milliseconds; passes = Math.ceil(passes * 1.2)) {
    for (let pass = 0; pass < passes; pass++) {
      for (let index = 0; index < pool.length; index++) results[index] = run(pool[index], index);
    }
    calls += passes * pool.length;
  }
  return (elapsed * 1e6) / calls;
}

// The schemas of real data are large, and generated code for them takes seconds to be optimised.
// A quick run gives the rows that it does not time only the first turn, so that the library has still seen them.
const timed = new RegExp(HAS_PEERS ? "" : process.argv[4]);
for (const [turn, milliseconds] of [5, 50, 150].entries()) {
  for (const [name, row] of rows) {
    if (!turn || timed.test(name)) nanosecondsPerCall(row, milliseconds * (row.group === "real" ? 10 : 1));
  }
}

const outputs = {};
for (const [name, { results, summary = (result) => result, pool, text }] of rows) {
  assert.equal(JSON.stringify(pool), text, "The library changed its input");
  outputs[name] = results.map(summary);
}
process.on("message", ({ name, milliseconds }) => process.send(nanosecondsPerCall(rows.get(name), milliseconds)));
process.send({ outputs, lessWork: library.lessWork ?? [], keepsUnknownKeys: library.keepsUnknownKeys });
