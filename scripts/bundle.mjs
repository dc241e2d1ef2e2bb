import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";

/** The bundle of a consumer's source, with imports resolved from `resolveDir`. */
export const bundle = (contents, minify, resolveDir = process.cwd()) =>
  buildSync({ stdin: { contents, resolveDir }, bundle: true, minify, format: "esm", write: false }).outputFiles[0].text;

/** Its size in bytes, minified and through `gzip -9`. */
export const gzipSize = (contents, resolveDir) =>
  execFileSync("gzip", ["-9"], { input: bundle(contents, true, resolveDir) }).length;

/** Runs a consumer's minified bundle with `globalThis.data` set, and gives what it prints. It throws if that fails. */
export const runBundle = (contents, data, resolveDir) =>
  execFileSync(process.execPath, ["--input-type=module"], {
    input: `globalThis.data = ${JSON.stringify(data)};${bundle(contents, true, resolveDir)}`,
    encoding: "utf8",
  });

/** The functions and classes of the package that a consumer's bundle holds. */
export const declared = (source) =>
  [...bundle(source, false).matchAll(/^(?:var|function) (\w+)/gm)].map(([, name]) => name);
