// Each exported function has a heading of its own in the reference, followed by its signature and its entries.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "ts60";
import { checker, exported, isFunction, resolved } from "./support/declarations.js";
import { ROOT } from "./support/run.js";

const PAGES = ["api", "errors", "extras", "formats", "forms", "json-schema", "requests"];
const reference = PAGES.map((page) => readFileSync(join(ROOT, `docs/${page}.md`), "utf8")).join("\n");

// A heading may say how the function is called, as `coerce.number` does. The signature must then repeat the name.
const SECTION = /^#+ `(?:\w+\.)?(\w+)`\n\n`\1\([^`]+`,\sfrom\s(.+?)\n\n/gms;
const documented = [...reference.matchAll(SECTION)].flatMap(([, name, entries]) =>
  [...entries.matchAll(/`(.+?)`/g)].map(([, entry]) => `${entry} ${name}`),
);

const values = exported.filter(({ symbol }) => resolved(symbol).flags & ts.SymbolFlags.Value);
const functions = values.filter(isFunction).map(({ entry, symbol }) => `${entry} ${symbol.name}`);

const without = (list, others) => list.filter((item) => !others.includes(item));

test("each exported function has a heading, a signature and a list of its entries", () => {
  assert(functions.length > 100);
  assert.deepEqual(without(functions, documented), []);
});

test("the reference names no entry that lacks the function", () => {
  assert.deepEqual(without(documented, functions), []);
});

test("the reference lists exactly the methods that mini lacks", () => {
  const classesOf = (wanted) =>
    new Map(
      values
        .filter(({ entry, symbol }) => entry === wanted && symbol.name.endsWith("Schema"))
        .map(({ symbol }) => [symbol.name, checker.getDeclaredTypeOfSymbol(resolved(symbol))]),
    );
  const root = classesOf("vetlet");
  const lacking = [...classesOf("vetlet/mini")].flatMap(([name, mini]) =>
    root
      .get(name)
      .getProperties()
      .map((member) => member.name)
      .filter((member) => /^[a-z]/.test(member) && !mini.getProperty(member)),
  );
  const [table] = /(?:^\|.*\n)+/m.exec(reference.split("\n## What mini lacks\n")[1]);
  const listed = [...table.slice(table.indexOf("\n")).matchAll(/`(\w+)`/g)].map(([, name]) => name);
  assert.deepEqual(new Set(listed), new Set(lacking));
});
