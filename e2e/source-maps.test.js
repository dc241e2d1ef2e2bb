// A stack trace leads to the source that the package ships.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { node, WORK } from "./support/run.js";

const SOURCE = join(WORK, "node_modules/vetlet/src");

for (const entry of ["vetlet", "vetlet/mini"]) {
  for (const load of ["await import", "require"]) {
    test(`frames in ${load}("${entry}") map to their file, line and column`, () => {
      const program = `(async () => {
        const { v } = ${load}("${entry}");
        v({ a: v.string().refine(() => console.log(new Error().stack)) }).safeParse({ a: "" });
        try { v({ a: 1 }) } catch (error) { console.log(error.stack) }
      })()`;
      const stack = node("--enable-source-maps", "--stack-trace-limit=50", "-e", program);
      const frames = [...stack.matchAll(/([^\s(]*node_modules.vetlet[^:]*):(\d+):(\d+)/g)];
      assert(frames.length > 3, stack);
      const places = frames.map(([, file, line, column]) => {
        assert(file.startsWith(SOURCE) && file.endsWith(".ts"), stack);
        const lines = readFileSync(file, "utf8").split("\n");
        return lines[line - 1].slice(column - 1);
      });
      // Each frame is at a call, and one is where the error was made.
      for (const place of places) assert.match(place, /^(new )?[\w$]*[\])]?!?(\?\.)?[(<]/, stack);
      assert(
        places.some((place) => place.startsWith("new TypeError(")),
        stack,
      );
    });
  }
}
