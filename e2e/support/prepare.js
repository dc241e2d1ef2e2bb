// Packs the package and installs it beside copies of the consumers, as a new user would have it.
import { cpSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { E2E, ROOT, run, TARBALL, WORK } from "./run.js";

rmSync(WORK, { recursive: true, force: true });
mkdirSync(WORK);
run("npm", ["pack", "--pack-destination", WORK], ROOT);
renameSync(join(WORK, readdirSync(WORK)[0]), TARBALL);
writeFileSync(join(WORK, "package.json"), '{ "private": true, "type": "module" }');
run("npm", ["install", TARBALL]);
for (const folder of ["consumers", "runtimes"]) cpSync(join(E2E, folder), join(WORK, folder), { recursive: true });
