import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { tsc, WORK } from "./support/run.js";

const RESOLUTIONS = { nodenext: { module: "nodenext" }, bundler: { module: "preserve", moduleResolution: "bundler" } };

for (const compiler of ["ts54", "ts60", "ts7"]) {
  for (const [resolution, options] of Object.entries(RESOLUTIONS)) {
    for (const exactOptionalPropertyTypes of [true, false]) {
      test(`${compiler}, ${resolution}, exactOptionalPropertyTypes ${exactOptionalPropertyTypes}`, () => {
        const settings = { ...options, exactOptionalPropertyTypes };
        tsc(compiler, ["consumers/library.ts", "consumers/commonjs.cts"], {
          ...settings,
          declaration: true,
          emitDeclarationOnly: true,
        });
        tsc(compiler, ["consumers/downstream.ts"], { ...settings, noEmit: true });
      });
    }
  }
}

test("frameworks take a schema with no adapter", async (t) => {
  tsc("ts60", ["consumers/frameworks.ts"], { types: ["node"], skipLibCheck: true });
  const frameworks = await import(pathToFileURL(join(WORK, "out/consumers/frameworks.js")));
  for (const [name, use] of Object.entries(frameworks)) await t.test(name, use);
});
