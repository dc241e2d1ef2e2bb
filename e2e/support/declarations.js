// The packed package's declarations, as the type checker sees them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "ts60";
import { WORK } from "./run.js";

export const HOME = join(WORK, "node_modules/vetlet");

const { exports } = JSON.parse(readFileSync(join(HOME, "package.json"), "utf8"));
const entries = Object.entries(exports)
  .filter(([, target]) => target.import)
  .map(([path, target]) => ({ entry: `vetlet${path.slice(1)}`, file: join(HOME, target.import.types) }));
const program = ts.createProgram(
  entries.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);

export const checker = program.getTypeChecker();

export const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** Each export of each entry. */
export const exported = entries.flatMap(({ entry, file }) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((symbol) => ({ entry, symbol })),
);

/** Whether an item of `exported` can be called. */
export const isFunction = ({ symbol }) => checker.getTypeOfSymbol(resolved(symbol)).getCallSignatures().length > 0;
