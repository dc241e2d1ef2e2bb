import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const E2E = fileURLToPath(new URL("..", import.meta.url));
export const ROOT = join(E2E, "..");
/** A project with the packed package installed. It finds its other dependencies in `e2e/node_modules`. */
export const WORK = join(E2E, ".work");
export const TARBALL = join(WORK, "vetlet.tgz");

export const bin = (name) => join(E2E, "node_modules/.bin", name);

/** Runs a command to its end and gives its output. A failure shows all that it printed. */
export function run(command, args, cwd = WORK) {
  const env = { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8", timeout: 600_000 });
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`);
  return stdout;
}

export const node = (...args) => run(process.execPath, args);

/** Compiles files of the project with `ts54`, `ts60` or `ts7`, strictly and with the libraries' declarations checked. */
export function tsc(compiler, files, options) {
  const defaults = {
    strict: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    skipLibCheck: false,
    rootDir: ".",
    outDir: "out",
  };
  writeFileSync(join(WORK, "tsconfig.json"), JSON.stringify({ files, compilerOptions: { ...defaults, ...options } }));
  node(join(E2E, "node_modules", compiler, "bin/tsc"));
}
