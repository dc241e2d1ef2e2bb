// Each `@example` in the packed package's declarations, as a module. An example imports all that it uses but `v`.
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import ts from "ts60";
import { HOME } from "./declarations.js";

const TYPES = join(HOME, "dist/types");
/** The add-ons that serve both entries, so that a reader's `v` may come from either. */
const SHARED = ["compile", "errors", "http", "json-schema"];

function entriesFor(file) {
  const [folder] = file.split(sep);
  if (SHARED.includes(folder)) return ["vetlet", "vetlet/mini"];
  return [folder === "mini" ? "vetlet/mini" : "vetlet"];
}

/** The text of each `@example` on a node or inside it, as an editor reads it. */
function examplesIn(node) {
  const tags = (node.jsDoc ?? []).flatMap((comment) => comment.tags ?? []);
  const found = tags
    .filter((tag) => tag.tagName.text === "example")
    .map((tag) => ts.getTextOfJSDocComment(tag.comment));
  ts.forEachChild(node, (child) => void found.push(...examplesIn(child)));
  return found;
}

export const examples = readdirSync(TYPES, { recursive: true })
  .filter((file) => file.endsWith(".d.ts"))
  .flatMap((file) => {
    const source = ts.createSourceFile(file, readFileSync(join(TYPES, file), "utf8"), ts.ScriptTarget.Latest);
    return examplesIn(source).flatMap((code, index) =>
      entriesFor(file).map((entry) => ({
        name: `${file.replace(".d.ts", "")}-${index + 1}-with-${entry}`.replace(/\W/g, "-"),
        code: `import * as v from "${entry}";\n${code}\n`,
      })),
    );
  });
