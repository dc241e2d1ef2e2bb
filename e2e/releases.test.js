// A program written against a release keeps compiling, and keeps its results, with every later one.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { tsc, WORK } from "./support/run.js";

for (const file of readdirSync(join(WORK, "consumers")).filter((name) => name.startsWith("release-"))) {
  test(file, async (t) => {
    for (const compiler of ["ts54", "ts7", "ts60"]) {
      tsc(compiler, [`consumers/${file}`], { types: ["node"], skipLibCheck: true, declaration: true });
    }
    const program = await import(pathToFileURL(join(WORK, "out/consumers", file.replace(/ts$/, "js"))));
    for (const [name, part] of Object.entries(program)) await t.test(name, part);
  });
}
