// A declaration file must not grow much faster with nesting than the schemas do.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { tsc, WORK } from "./support/run.js";

const LEVELS = 5;

/** The declarations of objects in which each level is used under `optional()` and `nullable()`. */
function declared(compiler, name, head) {
  const levels = Array.from(
    { length: LEVELS },
    (_, n) => `export const L${n + 1} = s.object({ id: s.string(), a: L${n}.optional(), b: L${n}.nullable() });`,
  );
  const first = "export const L0 = s.object({ id: s.string(), note: s.string().optional() });";
  writeFileSync(join(WORK, `nested-${name}.ts`), [head, first, ...levels].join("\n"));
  tsc(compiler, [`nested-${name}.ts`], { declaration: true, emitDeclarationOnly: true, skipLibCheck: true });
  return readFileSync(join(WORK, `out/nested-${name}.d.ts`), "utf8");
}

for (const compiler of ["ts54", "ts60"]) {
  test(`nested objects, ${compiler}`, (t) => {
    const zod = declared(compiler, "zod", 'import * as s from "zod";');
    for (const entry of ["vetlet", "vetlet/mini"]) {
      const ours = declared(compiler, "ours", `import { v as s } from "${entry}";`);
      t.diagnostic(`${entry}: ${(ours.length / zod.length).toFixed(2)} of zod's size`);
      assert(ours.length < 2 * zod.length);
      assert.match(ours.replace(/import\(.*?\)\./g, ""), /note: OptionalSchema<StringSchema<string>>/);
    }
  });
}
