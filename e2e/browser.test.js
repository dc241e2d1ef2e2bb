import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { after, test } from "node:test";
import { chromium } from "playwright-core";
import { bundle } from "../scripts/bundle.mjs";
import { expected } from "./support/expected.js";
import { ROOT, run, WORK } from "./support/run.js";

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? run("which", ["chromium"]).trim(),
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
});
after(() => browser.close());

/** Runs a module under a policy without unsafe-eval. Gives what it exports as `result`, and the violations. */
async function underPolicy(t, source) {
  const script = bundle(`${source}; document.title = JSON.stringify(result);`, false, join(WORK, "runtimes"));
  const server = createServer((request, response) => {
    const isScript = request.url === "/main.js";
    response.writeHead(200, {
      "content-security-policy": "script-src 'self'",
      "content-type": `text/${isScript ? "javascript" : "html"}; charset=utf-8`,
    });
    response.end(isScript ? script : '<!doctype html><script type="module" src="/main.js"></script>');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  const page = await browser.newPage();
  await page.addInitScript(
    'window.violations = []; addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI))',
  );
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.locator("title").waitFor({ state: "attached" });
  return {
    result: JSON.parse(await page.title()),
    violations: await page.evaluate("new Promise((resolve) => setTimeout(resolve, 100, violations))"),
  };
}

test("the root entry causes no violation", async (t) => {
  const source =
    'import { v } from "vetlet"; const result = v({ a: v.array(v.email()) }).safeParse({ a: [""] }).issues[0].path';
  assert.deepEqual(await underPolicy(t, source), { result: ["a", 0], violations: [] });
});

test("every entry works, and only compile's probe is reported", async (t) => {
  const { result, violations } = await underPolicy(
    t,
    'import { smoke } from "./smoke.js"; const result = await smoke()',
  );
  assert.deepEqual([result, [...new Set(violations)]], [{ ...expected, isGenerated: false }, ["eval"]]);
});

/** Starts an example's server, and gives its address. */
async function start(t, file) {
  const server = spawn(process.execPath, ["--require", "ts-node/register/transpile-only", file], {
    cwd: ROOT,
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  t.after(() => server.kill());
  return /http:\S+/.exec((await once(server.stdout, "data"))[0])[0];
}

test("the example's form", async (t) => {
  const address = await start(t, "examples/server/main.ts");
  const page = await browser.newPage({ viewport: { width: 900, height: 560 } });
  const good = {
    username: "<b>zoë",
    contact: "zoe@example.com",
    age: "34",
    password: "correct horse",
    confirm: "correct horse",
  };

  async function submit(fields, avatar) {
    await page.goto(address);
    for (const [name, value] of Object.entries(fields)) await page.fill(`#${name}`, value);
    if (avatar) await page.setInputFiles("#avatar", { ...avatar, buffer: Buffer.from("1234") });
    await Promise.all([page.waitForEvent("load"), page.click("button")]);
  }
  const profile = async () => JSON.parse(await page.textContent("pre"));
  const accepted = { username: "<b>zoë", contact: "zoe@example.com", age: 34, newsletter: false };

  await submit(good, { name: 'my "face" é.png', mimeType: "image/png" });
  assert.deepEqual(await profile(), { ...accepted, avatar: { name: 'my "face" é.png', size: 4 } });
  await submit(good);
  assert.deepEqual(await profile(), accepted);

  await submit(
    { ...good, city: '"><b>Köln', username: "", age: "1,5", confirm: "other" },
    { name: "a.txt", mimeType: "text/plain" },
  );
  await page.screenshot({ path: join(WORK, "form-errors.png") });
  assert.deepEqual(await page.locator("form .error").allTextContents(), [
    "Required",
    "",
    "Must be a number without a comma",
    "",
    "Must match the password",
    "",
    "Must be a file of type image/*",
    "",
  ]);
  const refilled = ["contact", "age", "city", "password", "confirm"].map((name) => page.inputValue(`#${name}`));
  assert.deepEqual(await Promise.all(refilled), ["zoe@example.com", "1,5", '"><b>Köln', "", ""]);
});

test("a form that shares its mini schema with the server", async (t) => {
  const address = await start(t, "examples/shared/server.ts");
  const fill = async (page, fields) => {
    for (const [name, value] of Object.entries(fields)) await page.fill(`#${name}`, value);
  };
  const good = { name: " <b>Zoë ", contact: "zoe@example.com", day: "2027-02-28", guests: "3" };
  const confirmation = "A table for 3 on 2027-02-28, for <b>Zoë, with the voucher gift.pdf";
  const attach = (page, name, mimeType) =>
    page.setInputFiles("#voucher", { name, mimeType, buffer: Buffer.from("1234") });

  const page = await browser.newPage({ viewport: { width: 760, height: 360 } });
  const posts = [];
  page.on("request", (request) => request.method() === "POST" && posts.push(request.url()));
  await page.goto(address);
  await fill(page, { contact: "zoe", guests: "9" });
  await attach(page, "gift.txt", "text/plain");
  await page.click("button");
  await page.screenshot({ path: join(WORK, "shared-errors.png") });
  const errors = () => page.locator("form span").allTextContents();
  assert.deepEqual(
    [await errors(), posts],
    [
      ["Enter your name", "Check your address", "Choose a day", "Call us for more than 8", "Choose a picture or a PDF"],
      [],
    ],
  );
  await attach(page, "gift.pdf", "application/pdf");
  await fill(page, { ...good, guests: "1,5" });
  assert.deepEqual(await errors(), ["", "", "", "Must be a number without a comma", ""]);
  await fill(page, good);
  assert.deepEqual(await errors(), ["", "", "", "", ""]);
  await page.click("button");
  assert.equal(await page.locator("output:not(:empty)").textContent(), confirmation);
  await page.goto(address);
  await fill(page, { ...good, guests: " " });
  await page.click("button");
  assert.equal(await page.locator("output:not(:empty)").textContent(), "A table for 2 on 2027-02-28, for <b>Zoë");
  const script = await (await fetch(`${address}/browser.js`)).text();
  // A minifier keeps the names of methods, and only the root has this one.
  assert(script.includes("safeParse") && !script.includes("safeParseAsync"), "The page has bundled the root entry");

  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(address);
  await fill(plain, good);
  await attach(plain, "gift.pdf", "application/pdf");
  await Promise.all([plain.waitForEvent("load"), plain.click("button")]);
  assert.equal(await plain.textContent("body"), confirmation);
  const refused = await fetch(address, { method: "POST", body: new URLSearchParams({ ...good, guests: "9" }) });
  assert.equal((await refused.json()).issues[0].message, "Call us for more than 8");
});
