// Runs the parts named as arguments, or all of them, each in a process of its own.
import { execFileSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";

const parts =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ["speed", "waiting", "forms", "types", "scale", "formats", "load", "sizes"];
console.log(`Node ${process.versions.node}, ${cpus()[0].model}, ${availableParallelism()} cores`);
for (const part of parts) {
  execFileSync(process.execPath, ["--expose-gc", `${part}.js`], {
    cwd: new URL(".", import.meta.url),
    stdio: "inherit",
  });
}
