// How hard the type checker works on 200 nested object schemas, and whether a long chain compiles.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import ts from "../node_modules/typescript/lib/typescript.js";
import { table } from "./report.js";

const DIALECTS = {
  vetlet: {
    head: 'import { v as s, type Infer } from "../dist/index.mjs";',
    optional: (inner) => `${inner}.optional()`,
    parse: (schema) => `${schema}.parse(0)`,
  },
  zod: {
    head: 'import * as s from "zod"; import type { infer as Infer } from "zod";',
    optional: (inner) => `${inner}.optional()`,
    parse: (schema) => `${schema}.parse(0)`,
  },
  valibot: {
    head: 'import * as s from "valibot"; import type { InferOutput as Infer } from "valibot";',
    optional: (inner) => `s.optional(${inner})`,
    parse: (schema) => `s.parse(${schema}, 0)`,
  },
};

// Each result is assigned to the type written out, so that no library gains by leaving work undone.
const nested = ({ head, optional, parse }) =>
  head +
  Array.from(
    { length: 200 },
    (_, n) => `
    const s${n} = s.object({ a${n}: s.string(), b: ${optional("s.number()")}, c: s.array(s.string()), d: s.object({ e${n}: s.boolean(), f: s.object({ g${n}: s.string() }) }) });
    const t${n}: Infer<typeof s${n}> = ${parse(`s${n}`)};
    export const u${n}: { a${n}: string; b?: number | undefined; c: string[]; d: { e${n}: boolean; f: { g${n}: string } } } = t${n};`,
  ).join("");

function instantiations(source) {
  const name = fileURLToPath(new URL("generated.mts", import.meta.url));
  const options = { strict: true, noEmit: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path === name ? source : readFile(path));
  const program = ts.createProgram([name], options, host);
  assert.equal(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host), "");
  return program.getInstantiationCount();
}

const counts = Object.fromEntries(
  Object.entries(DIALECTS).map(([name, dialect]) => [name, instantiations(nested(dialect))]),
);
const rows = Object.entries(counts).map(([name, count]) => [
  name,
  count.toLocaleString("en"),
  `${(count / counts.zod).toFixed(2)}x`,
]);
table(`Type checking (TypeScript ${ts.version})`, ["Library", "Instantiations", "Of zod's"], rows);

const steps = Array.from({ length: 30 }, (_, n) => `.extend({ k${n + 1}: s.number() }).omit("k${n}")`).join("");
const chain = `${DIALECTS.vetlet.head} export const last: { k30: number } = s({ k0: s.string() })${steps}.parse(0);`;
console.log(
  `\nA chain of 30 \`extend\` and 30 \`omit\` calls compiles, with ${instantiations(chain).toLocaleString("en")} instantiations.`,
);
