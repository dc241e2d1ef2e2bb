// A type that a public signature names must be exported, or a user's `declaration: true` has no way to write it.
import assert from "node:assert/strict";
import { test } from "node:test";
import ts from "ts60";
import { checker, exported, HOME, resolved } from "./support/declarations.js";

/** Each type of the package that a declaration refers to. */
function namedIn(declaration) {
  const found = [];
  (function visit(node) {
    const isReference = ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node);
    const symbol = isReference && checker.getSymbolAtLocation(node.typeName ?? node.expression);
    if (symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter)) found.push(resolved(symbol));
    ts.forEachChild(node, visit);
  })(declaration);
  return found.filter(({ declarations }) => declarations[0].getSourceFile().fileName.startsWith(HOME));
}

/** An alias that its own file keeps to itself is written out in full, and so may be a part of another alias. */
const isInlined = ({ flags, parent }) => flags & ts.SymbolFlags.TypeAlias && !parent;

/** What a declaration names that is not among `known`. */
function unknownTo(known, declaration, seen = new Set()) {
  return namedIn(declaration).flatMap((symbol) => {
    if (known.has(symbol) || seen.has(symbol)) return [];
    if (!isInlined(symbol) || !ts.isTypeAliasDeclaration(declaration)) return symbol.name;
    return unknownTo(known, symbol.declarations[0], seen.add(symbol));
  });
}

test("every type that a public signature names is exported", () => {
  const missing = exported.flatMap(({ entry, symbol }) => {
    // A program that imports only mini has no way to name the root's types.
    const homes = [entry, entry.startsWith("vetlet/mini") ? "vetlet/mini" : "vetlet"];
    const known = new Set(
      exported
        .filter((other) => homes.includes(other.entry) || (other.entry === "vetlet/coerce" && entry === "vetlet/http"))
        .map((other) => resolved(other.symbol)),
    );
    return resolved(symbol).declarations.flatMap((declaration) =>
      unknownTo(known, declaration).map((name) => `${entry}: ${symbol.name} names ${name}`),
    );
  });
  assert(exported.length > 100);
  assert.deepEqual([...new Set(missing)], []);
});
