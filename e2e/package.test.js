import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { bin, E2E, node, ROOT, run, TARBALL } from "./support/run.js";

for (const [name, source] of [
  ["a tarball", TARBALL],
  ["a git URL", `git+${pathToFileURL(ROOT)}`],
]) {
  test(`installed from ${name}, outside the checkout, it parses and type-checks`, (t) => {
    const project = mkdtempSync(join(tmpdir(), "vetlet-"));
    t.after(() => rmSync(project, { recursive: true }));
    writeFileSync(join(project, "package.json"), "{}");
    run("npm", ["install", source], project);
    const use = "console.log(v({ a: v.string().trim() }).parse({ a: ' x ' }).a)";
    assert.equal(run(process.execPath, ["-e", `const { v } = require("vetlet"); ${use}`], project), "x\n");
    assert.equal(
      run(process.execPath, ["--input-type=module", "-e", `import { v } from "vetlet"; ${use}`], project),
      "x\n",
    );

    for (const file of ["use.mts", "use.cts"])
      copyFileSync(join(E2E, "consumers/mini-add-ons.ts"), join(project, file));
    const options = ["--strict", "--declaration", "--target", "es2022", "--module", "nodenext"];
    run(process.execPath, [join(E2E, "node_modules/ts60/bin/tsc"), ...options, "use.mts", "use.cts"], project);
    for (const file of ["use.mjs", "use.cjs"]) assert.equal(run(process.execPath, [file], project), "3000 7n 8n Env\n");
  });
}

test("publint is clean", () => assert.match(run(bin("publint"), ["run", "--strict", TARBALL]), /All good/));

test("@arethetypeswrong/cli is clean", () =>
  assert.match(run(bin("attw"), [TARBALL, "--no-definitely-typed"]), /No problems found/));

test("the ESM and CommonJS copies work inside each other, on values of any realm", () =>
  node("runtimes/both-copies.js"));

test("the example validates a file, with its exit code", () => {
  const start = (file) => run("npm", ["start", "--silent", "--", `examples/samples/${file}`], ROOT);
  assert.equal(JSON.parse(start("good.json")).username, "zoë");
  assert.throws(() => start("bad.json"), /✖ confirm: Must match the password/);
});
