import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { node, tsc, WORK } from "./support/run.js";

const RESOLUTIONS = { nodenext: { module: "nodenext" }, bundler: { module: "preserve", moduleResolution: "bundler" } };

const ORDINARY = ["consumers/ordinary.ts", "consumers/ordinary-mini.ts"];
writeFileSync(
  join(WORK, ORDINARY[1]),
  readFileSync(join(WORK, ORDINARY[0]), "utf8").replaceAll('from "vetlet', 'from "vetlet/mini'),
);

for (const compiler of ["ts54", "ts60", "ts7"]) {
  for (const [resolution, options] of Object.entries(RESOLUTIONS)) {
    for (const exactOptionalPropertyTypes of [true, false]) {
      test(`${compiler}, ${resolution}, exactOptionalPropertyTypes ${exactOptionalPropertyTypes}`, () => {
        const settings = { ...options, exactOptionalPropertyTypes };
        tsc(
          compiler,
          [
            "consumers/library.ts",
            "consumers/declarations.ts",
            "consumers/mini-add-ons.ts",
            ...ORDINARY,
            "consumers/commonjs.cts",
          ],
          {
            ...settings,
            declaration: true,
            emitDeclarationOnly: true,
          },
        );
        tsc(compiler, ["consumers/downstream.ts"], { ...settings, noEmit: true });
      });
    }
  }
}

test("a program for vetlet/mini compiles and prints the same when its import becomes vetlet", () => {
  const source = readFileSync(join(WORK, "consumers/small.ts"), "utf8");
  writeFileSync(join(WORK, "consumers/grown.ts"), source.replace('"vetlet/mini"', '"vetlet"'));
  for (const compiler of ["ts54", "ts7", "ts60"])
    tsc(compiler, ["consumers/small.ts", "consumers/grown.ts"], { declaration: true });
  const [small, grown] = ["small", "grown"].map((name) => node(`out/consumers/${name}.js`));
  assert.match(small, /"even".*"Must be even"/);
  assert.equal(grown, small);
});
