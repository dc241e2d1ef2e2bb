// Builds of the released commits and of today's package, and the random programs of the unit tests for each.
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { ROOT, run, WORK } from "./run.js";

/** The commit of each release. */
export const RELEASES = { "0.1.0": "cbb3875", "0.2.0": "490e23b", "0.3.0": "d40a75f", "0.4.0": "22a732b" };

/** The name under which these functions know the packed package. */
export const TODAY = "today";

/** The built files of a release. It is built once in `home`, from git, with its own configuration and today's tools. */
export function builtRelease(version, home) {
  const dist = join(home, "dist");
  // A build that was cut short is done again.
  if (!existsSync(join(dist, "index.cjs"))) {
    rmSync(home, { recursive: true, force: true });
    mkdirSync(home, { recursive: true });
    run("git", ["archive", "--output", join(home, "source.tar"), RELEASES[version]], ROOT);
    run("tar", ["-xf", "source.tar"], home);
    symlinkSync(join(ROOT, "node_modules"), join(home, "node_modules"));
    run("npm", ["run", "build"], home);
  }
  return dist;
}

/** The built files of a version. */
const distOf = (version) =>
  version === TODAY ? join(WORK, "node_modules/vetlet/dist") : builtRelease(version, join(WORK, `release-${version}`));

/** An entry of a version, such as `index` or `mini`, or nothing if that version lacks it. */
export async function entryOf(version, name) {
  const file = join(distOf(version), `${name}.mjs`);
  return existsSync(file) ? import(pathToFileURL(file)) : undefined;
}

/** The makers of random programs, bundled with a version. */
export async function programsFor(version) {
  const outfile = join(WORK, `programs-${version}.mjs`);
  const entry = (file) => join(distOf(version), `${file}.mjs`);
  const addOns = ["extras", "formats", "compile"].map((file) => [`vetlet/${file}`, entry(file)]);
  buildSync({
    stdin: {
      contents: `export { cases } from "./__tests__/support/random.ts";
        export { program } from "./__tests__/support/programs.ts";
        export { subclassing } from "./__tests__/support/subclasses.ts";
        export { compile } from "vetlet/compile";`,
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
