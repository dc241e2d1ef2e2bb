// Every `ts` block of the manual is type-checked as a module of its own, and run.
// A statement that ends in `// => value` must give that value.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { node, ROOT, tsc, WORK } from "./support/run.js";

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
const blocks = pages.flatMap((page) =>
  [...readFileSync(join(ROOT, page), "utf8").matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => ({
    name: `docs/${page.replace(/.*\/|\.md/g, "")}-${index + 1}`,

    code: code.replace(/^(\S.*);\s\/\/ => (.*)$/gm, "deepEqual($1, $2);"),
  })),
);

test("the manual's code", async (t) => {
  assert(blocks.length >= pages.length);
  mkdirSync(join(WORK, "docs"), { recursive: true });
  const prelude =
    'import strict from "node:assert/strict"; const deepEqual = (a: unknown, b: unknown): void => strict.deepEqual(a, b);\n';
  for (const { name, code } of blocks) {
    assert.doesNotMatch(code, /\/\/ =>/, `${name} has a result that would not be checked`);
    writeFileSync(join(WORK, `${name}.ts`), prelude + code);
  }
  // One program for all would let a block's augmentation of `V` leak into the others.
  const augments = ({ code }) => code.includes("declare module");
  for (const group of [blocks.filter(augments), blocks.filter((block) => !augments(block))]) {
    tsc(
      "ts60",
      group.map(({ name }) => `${name}.ts`),
      { types: ["node"], skipLibCheck: true },
    );
  }
  for (const { name } of blocks) await t.test(name, () => node(`out/${name}.js`));
});
