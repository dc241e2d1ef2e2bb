// What an editor shows for a call of each exported function, in the packed package.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "ts60";
import { exported, isFunction } from "./support/declarations.js";
import { WORK } from "./support/run.js";

const editorFor = (file) =>
  ts.createLanguageService({
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path)),
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, types: [] }),
    getCurrentDirectory: () => WORK,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
  });

test("each function shows its comment where it is called", () => {
  let source = "";
  const calls = exported.filter(isFunction).map(({ entry, symbol: { name } }, index) => {
    source += `import * as entry${index} from "${entry}";\nentry${index}.`;
    const position = source.length;
    source += `${name}();\n`;
    return { name: `${name} of ${entry}`, position };
  });
  assert(calls.length > 100);
  const file = join(WORK, "hover.ts");
  writeFileSync(file, source);
  const editor = editorFor(file);
  const isBare = ({ position }) => !editor.getQuickInfoAtPosition(file, position).documentation.length;
  assert.deepEqual(
    calls.filter(isBare).map(({ name }) => name),
    [],
  );
});
