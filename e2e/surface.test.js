// Released names are permanent. A line may be added to surface.txt, but never changed or removed.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "ts60";
import { exported, resolved } from "./support/declarations.js";
import { E2E, WORK } from "./support/run.js";

test("the exported names, and the members that users and subclasses see", () => {
  const members = (name, symbol) =>
    [...(symbol.members?.values() ?? [])]
      .filter(({ flags }) => flags & ts.SymbolFlags.ClassMember)
      .map((member) => `${name}.${member.name}`);

  const lines = exported.flatMap(({ entry, symbol }) => {
    const isValue =
      resolved(symbol).flags & ts.SymbolFlags.Value &&
      !symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
    return [`${symbol.name}${isValue ? "" : " (type)"}`, ...members(symbol.name, resolved(symbol))].map(
      (line) => `${entry} ${line}`,
    );
  });
  const actual = `${lines.sort().join("\n")}\n`;
  writeFileSync(join(WORK, "surface.txt"), actual);
  assert.equal(
    actual,
    readFileSync(join(E2E, "surface.txt"), "utf8"),
    "If names were only added, copy .work/surface.txt over surface.txt",
  );
});
