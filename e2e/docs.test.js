// Every `ts` block of the manual, and every `@example` of the declarations,
// is type-checked as a module of its own, and run.
// A comment after a statement, on its line or the next, says what the statement must do:
//   `// => value` gives that value, or declares that type. An array or an object may go on in further comment lines.
//   `// throws SomeError: message` throws that error, with exactly that message.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { z } from "zod";
import { entryOf, TODAY } from "./support/builds.js";
import { examples } from "./support/examples.js";
import { node, ROOT, tsc, WORK } from "./support/run.js";

const PRELUDE = `import strict from "node:assert/strict";
import { same as sameType } from "../consumers/same.js";
const deepEqual = (a: unknown, b: unknown): void => strict.deepEqual(a, b);
`;

/** A block's code, with an assertion in place of each comment that states a result. */
const withAssertions = (code) =>
  code
    .replace(/^(type (\w+) = .*;)\s\/\/ => (.*)$/gm, "$1 sameType<$2, $3>(true);")
    .replace(
      /^(\S.*);\s\/\/ => ([[{]\n(?:\/\/ {3}.*\n)+\/\/ [\]}]|.*)$/gm,
      (_, actual, expected) => `deepEqual(${actual}, ${expected.replace(/^\/\//gm, "")});`,
    )
    .replace(
      /^(\S.*);\s\/\/ throws (\w+): (.*)$/gm,
      (_, call, name, message) => `await strict.rejects(async () => ${call}, ${JSON.stringify({ name, message })});`,
    );

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
const blocks = pages.flatMap((page) =>
  [...readFileSync(join(ROOT, page), "utf8").matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => ({
    name: `docs/${page.replace(/.*\/|\.md/g, "")}-${index + 1}`,
    code: withAssertions(code),
  })),
);

/** Type-checks the blocks, and runs each as a subtest of `t`. */
async function checkAndRun(t, blocks) {
  mkdirSync(join(WORK, "docs"), { recursive: true });
  for (const { name, code } of blocks) {
    assert.doesNotMatch(code, /\/\/ (=>|throws)/, `${name} has a result that would not be checked`);
    writeFileSync(join(WORK, `${name}.ts`), PRELUDE + code);
  }
  // One program for all would let a block's augmentation of `V` leak into the others.
  const augments = ({ code }) => code.includes("declare module");
  for (const group of [blocks.filter(augments), blocks.filter((block) => !augments(block))]) {
    if (!group.length) continue;
    tsc(
      "ts60",
      group.map(({ name }) => `${name}.ts`),
      { types: ["node"], skipLibCheck: true },
    );
  }
  for (const { name } of blocks) await t.test(name, () => node(`out/${name}.js`));
}

test("the manual's code", async (t) => {
  assert(blocks.length >= pages.length);
  await checkAndRun(t, blocks);
});

test("the examples in the declarations", async (t) => {
  assert(examples.length > 0, "The declarations have no @example");
  for (const { name, code } of examples) assert.match(code, /\/\/ (=>|throws) /, `${name} shows no result`);
  await checkAndRun(
    t,
    examples.map(({ name, code }) => ({ name: `docs/example-${name}`, code: withAssertions(code) })),
  );
});

// It takes the block as the test above has compiled it.
test("each recipe for mini gives what zod's original does", async (t) => {
  const { name, code } = blocks.find(
    (block) => block.name.startsWith("docs/from-zod") && /^\/\/ z\./m.test(block.code),
  );
  const recipes = await import(pathToFileURL(join(WORK, `out/${name}.js`)));
  const { object } = await entryOf(TODAY, "mini");
  const { start, toList } = recipes;
  const scope = { z, start, toList, Named: z.object({ name: z.string() }), Aged: z.object({ age: z.number() }) };
  const evaluate = (source) => new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope));
  const originals = [...code.matchAll(/^\/\/ (.*)$(?=(?:\n\/\/.*)*\nexport const (\w+))/gm)];
  assert.equal(originals.length, code.match(/^\/\//gm).length);

  const scalars = [
    ...[null, "", " ", true, false, 0, 1, 2, 1.5, "1", "1.5", "Admin", "a,b"],
    ...["ada@example.com", "https://example.com/a", "redis://cache"],
    ...["2024-02-29T08:30:00Z", "2024-02-29T08:30:00+01:00", "2023-02-29T08:30:00Z", "2024-02-29"],
  ];
  const objects = [
    [],
    ["a"],
    [1],
    {},
    { name: "Ada" },
    { name: "Ada", age: 36, more: 1 },
    new URL("https://a.example"),
  ];
  const dates = [new Date(0), start, new Date("2025-01-01"), new Date(NaN)];
  // The page says that the recipe for `z.coerce.string` takes only scalars.
  const inputsOf = (source) =>
    source.startsWith("z.coerce") ? scalars : [undefined, ...scalars, ...objects, ...dates];

  for (const [, source, exported] of originals) {
    await t.test(source, () => {
      const theirs = z.object({ field: evaluate(source) });
      const ours = object({ field: recipes[exported] });
      const verdicts = [{}, ...inputsOf(source).map((field) => ({ field }))].map((input) => {
        const [actual, expected] = [ours, theirs].map((schema) => schema.safeParse(input));
        assert.deepEqual([input, actual.success, actual.data], [input, expected.success, expected.data]);
        return actual.success;
      });
      assert.deepEqual(new Set(verdicts), new Set([true, false]));
      if (source.startsWith("z.coerce")) for (const field of [undefined, ...objects]) assert(!ours.check({ field }));
    });
  }
});
