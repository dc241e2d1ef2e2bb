// Fails if a built file has syntax or a pattern that the oldest supported browsers refuse. They do so as they load it.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import ts from "typescript";

/** The README states these. */
const FLOOR = ["safari15.4", "ios15.4", "chrome99", "firefox98"];

/** Safari has had these since 11.1. esbuild asks for the properties of the latest Unicode. */
const supported = { "regexp-unicode-property-escapes": true };

/** Lookbehind and modifiers. They may be in a part of a pattern, which esbuild takes for any text. */
const NEWER_GROUP = /\(\?(?:<[=!]|[ims-]+:)/;

/** What is wrong with a module's source. */
function faultsOf(source) {
  const [lowered, kept] = [FLOOR, "esnext"].map((target) => transformSync(source, { target, supported }).code);
  const faults = lowered === kept ? [] : ["syntax that would have to be lowered"];
  (function visit(node) {
    const isText = ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node);
    if (isText && NEWER_GROUP.test(node.text)) faults.push(`the pattern ${node.text}`);
    // Transpilers make `Math.pow` of it, which throws on a bigint. Only number literals are sure to be none.
    const isPower = ts.isBinaryExpression(node) && ts.tokenToString(node.operatorToken.kind).startsWith("**");
    if (isPower && !ts.isNumericLiteral(node.left)) faults.push("** on what may be a bigint");
    ts.forEachChild(node, visit);
  })(ts.createSourceFile("module.js", source, ts.ScriptTarget.Latest));
  return faults;
}

for (const bad of ["/(?<!a)b/", "/[a]/v", "RegExp(`(?<=${a})`)", "class A { static {} }", "10n ** a", "a **= 2n"])
  assert(faultsOf(bad).length, `The check lets ${bad} through`);

const files = readdirSync("dist").filter((name) => /\.[cm]js$/.test(name));
const faults = files.flatMap((name) =>
  faultsOf(readFileSync(`dist/${name}`, "utf8")).map((fault) => `${name}: ${fault}`),
);
assert(files.length, "Nothing is built");
assert.deepEqual(faults, []);
console.log(`${files.length} files load on ${FLOOR.join(", ")}`);
