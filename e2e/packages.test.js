import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { node, tsc, WORK } from "./support/run.js";

// Each exported function of these is a test against a real package.
for (const name of [
  "bodies",
  "forms",
  "frameworks",
  "hosts",
  "limits",
  "members",
  "middleware",
  "recipes",
  "state",
  "text-fields",
  "tools",
  "zod",
]) {
  test(name, async (t) => {
    tsc("ts60", [`consumers/${name}.ts`], { types: ["node"], skipLibCheck: true });
    const parts = await import(pathToFileURL(join(WORK, `out/consumers/${name}.js`)));
    for (const [title, use] of Object.entries(parts)) await t.test(title, use);
  });
}

test("a React server action", () => node("--conditions=react-server", "runtimes/react-action.js"));
