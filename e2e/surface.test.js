// Released names are permanent. A line may be added to surface.txt, but never changed or removed.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "ts60";
import { E2E, WORK } from "./support/run.js";

test("the exported names, and the members that users and subclasses see", () => {
  const home = join(WORK, "node_modules/vetlet");
  const { exports } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  const entries = Object.entries(exports).filter(([, target]) => target.import);
  const file = (target) => join(home, target.import.types);
  const program = ts.createProgram(
    entries.map(([, target]) => file(target)),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const members = (name, symbol) =>
    [...(symbol.members?.values() ?? [])]
      .filter(({ flags }) => flags & ts.SymbolFlags.ClassMember)
      .map((member) => `${name}.${member.name}`);

  const lines = entries.flatMap(([path, target]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file(target)))).flatMap((symbol) => {
      const isValue =
        resolved(symbol).flags & ts.SymbolFlags.Value &&
        !symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
      return [`${symbol.name}${isValue ? "" : " (type)"}`, ...members(symbol.name, resolved(symbol))].map(
        (line) => `vetlet${path.slice(1)} ${line}`,
      );
    }),
  );
  const actual = `${lines.sort().join("\n")}\n`;
  writeFileSync(join(WORK, "surface.txt"), actual);
  assert.equal(
    actual,
    readFileSync(join(E2E, "surface.txt"), "utf8"),
    "If names were only added, copy .work/surface.txt over surface.txt",
  );
});
