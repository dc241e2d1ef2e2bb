// The time that each format takes over text that nearly matches, as that text grows.
import assert from "node:assert/strict";
import * as formats from "../dist/formats.mjs";
import { v } from "../dist/index.mjs";
import { table, time } from "./report.js";

const TIME = ["2024-01-01T00:00:00.", "00:00:00."];
const STARTS = ["", "a@", "a://", "http://", "http://a.b/", "1.0.0-", "1.0.0+", "P", "e30.", '"', ...TIME];
const FILLERS = ["1", "a", "a.", "a-", ".0", "1:", "%20", "é"];
const text = (start, filler, length) =>
  JSON.parse(JSON.stringify(`${start}${filler.repeat(length / filler.length)}\0`));

const rows = Object.entries({ email: v.email, ...formats }).map(([name, make]) => {
  const schema = make();
  const measure = (start, filler, length) => {
    const input = text(start, filler, length);
    return time(() => assert(!schema.check(input)), 3);
  };
  const trials = STARTS.flatMap((start) =>
    FILLERS.map((filler) => ({ start, filler, cost: measure(start, filler, 1e5) })),
  );
  const { start, filler } = trials.reduce((worst, trial) => (trial.cost > worst.cost ? trial : worst));
  return [name, ...[1e5, 1e6, 1e7].map((length) => measure(start, filler, length))];
});

const isFlat = (row) => row.at(-1) < 0.05;
const growing = rows
  .filter((row) => !isFlat(row))
  .map(([name, ...times]) => [name, ...times.map((ms) => ms.toFixed(2))]);
table(
  `Formats (ms on the slowest of ${STARTS.length * FILLERS.length} near matches)`,
  ["Format", "100 kB", "1 MB", "10 MB"],
  growing,
);
console.log(
  `\nUnder 0.05 ms at every length: ${rows
    .filter(isFlat)
    .map(([name]) => name)
    .join(", ")}.`,
);
