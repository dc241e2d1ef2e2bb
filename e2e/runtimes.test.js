import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { bundle } from "../scripts/bundle.mjs";
import { expected } from "./support/expected.js";
import { bin, node, run, WORK } from "./support/run.js";

const runtimes = {
  Node: () => node("runtimes/print.js"),
  "Node without code generation": () => node("--disallow-code-generation-from-strings", "runtimes/print.js"),
  "Node without __proto__": () => node("--disable-proto=throw", "runtimes/print.js"),
  Bun: () => run(bin("bun"), ["--no-install", "runtimes/print.js"]),
  Deno: () => run(bin("deno"), ["run", "--no-lock", "--allow-env", "runtimes/print.js"]),
  workerd() {
    const folder = join(WORK, "runtimes");
    writeFileSync(join(folder, "worker.bundle.js"), bundle('export { default } from "./worker.js"', false, folder));
    return run(bin("workerd"), ["test", "workerd.capnp"], folder);
  },
};

for (const [name, smoke] of Object.entries(runtimes)) {
  test(name, () =>
    assert.deepEqual(JSON.parse(smoke()), { ...expected, isGenerated: !name.includes("code generation") }),
  );
}

test("an async parse in a fresh process is bounded by maxDepth, and not by the stack", () => {
  for (const size of [[], ["--stack-size=400"]]) {
    for (const [levels, expected] of Object.entries({ 200: "success", 256: "success", 300: "too_deep" }))
      node(...size, "runtimes/deep.js", levels, expected);
  }
});
