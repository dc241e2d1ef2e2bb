// Time and memory against the length of an array. Needs --expose-gc.
import assert from "node:assert/strict";
import { compile } from "../dist/compile.mjs";
import { v } from "../dist/index.mjs";
import { figure, table, time } from "./report.js";

const Lines = v.array({ sku: v.string(), quantity: v.number().int().min(1) });
const paths = [
  ["default, clean", Lines, {}],
  ["default, a key to strip", Lines, { note: 1 }],
  ["compile, clean", compile(Lines), {}],
  // Shows how much of the growth is the garbage collector moving results that stay alive.
  ["no validation, only a copy", { parse: (lines) => lines.map(({ sku, quantity }) => ({ sku, quantity })) }, {}],
];

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function bytesKept(schema, input) {
  const before = heapUsed();
  const output = schema.parse(input);
  const bytes = Math.max(0, heapUsed() - before);
  assert.equal(output.length, input.length);
  return bytes;
}

function measure(schema, extra, length) {
  const input = JSON.parse(
    JSON.stringify(Array.from({ length }, (_, n) => ({ sku: `S${n}`, quantity: n + 1, ...extra }))),
  );
  const milliseconds = time(() => schema.parse(input), Math.max(9, 2e6 / length));
  // The middle of three, since the engine's own code and caches come and go on the same heap.
  const [, bytes] = [1, 2, 3].map(() => bytesKept(schema, input)).sort((a, b) => a - b);
  return [figure((milliseconds * 1e6) / length), figure(bytes / length), schema.parse(input) === input ? "yes" : "no"];
}

const rows = paths.flatMap(([name, schema, extra]) =>
  [1e4, 1e5, 1e6].map((length) => [name, length.toLocaleString("en"), ...measure(schema, extra, length)]),
);
table("Growth with the input", ["Path", "Items", "ns an item", "Bytes kept an item", "Result is the input"], rows);
assert.equal(rows[0].at(-1), "yes", "The default path copied clean input");
