// Builds of the released commits and of today's package, each bundled with the random programs of the unit tests.
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { ROOT, run, WORK } from "./run.js";

/** The commit of each release. */
export const RELEASES = { "0.1.0": "cbb3875", "0.2.0": "490e23b" };

async function load(name, dist) {
  const outfile = join(WORK, `programs-${name}.mjs`);
  const entry = (file) => join(dist, `${file}.mjs`);
  const addOns = ["extras", "formats", "compile"].map((file) => [`vetlet/${file}`, entry(file)]);
  buildSync({
    stdin: {
      contents: 'export { cases } from "./__tests__/support/random.ts"; export { compile } from "vetlet/compile";',
      resolveDir: ROOT,
    },
    alias: { vetlet: entry("index"), ...Object.fromEntries(addOns) },
    // Or the tests' own `paths` would lead to the source.
    tsconfigRaw: {},
    // The programs for 0.1.0 do not reach the names that it lacks.
    logOverride: { "import-is-undefined": "silent" },
    bundle: true,
    format: "esm",
    outfile,
  });
  return import(pathToFileURL(outfile));
}

/** The packed package. */
export const today = () => load("today", join(WORK, "node_modules/vetlet/dist"));

/** A release, built from git with its own configuration and today's tools. */
export function released(version) {
  const home = join(WORK, `release-${version}`);
  rmSync(home, { recursive: true, force: true });
  mkdirSync(home);
  run("git", ["archive", "--output", join(home, "source.tar"), RELEASES[version]], ROOT);
  run("tar", ["-xf", "source.tar"], home);
  symlinkSync(join(ROOT, "node_modules"), join(home, "node_modules"));
  run("npm", ["run", "build"], home);
  return load(version, join(home, "dist"));
}
