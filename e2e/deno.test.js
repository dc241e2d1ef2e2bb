// `parseBody` inside Deno's own server, on loopback.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as http2 from "node:http2";
import { connect } from "node:net";
import { after, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { bin, WORK } from "./support/run.js";

const FORM = "application/x-www-form-urlencoded";
const server = spawn(bin("deno"), ["run", "--no-lock", "--allow-net=127.0.0.1", "runtimes/deno-server.js"], {
  cwd: WORK,
  env: { ...process.env, DENO_NO_UPDATE_CHECK: "1" },
  stdio: ["ignore", "pipe", "inherit"],
  detached: true,
});
// The command may be a wrapper, so the whole group is ended.
after(() => process.kill(-server.pid));
const printed = async () => Number((await once(server.stdout, "data"))[0]);
const port = await printed();

const open = (path, framing) => {
  const socket = connect(port, "127.0.0.1").on("error", () => {});
  socket.write(`POST ${path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: ${FORM}\r\n${framing}\r\n\r\n`);
  return socket;
};

test("a request that was broken off before the handler read it is cut off", async () => {
  for (const [framing, body] of [
    ["Content-Length: 12", "text=abcd"],
    ["Transfer-Encoding: chunked", "9\r\ntext=abcd\r\n"],
  ]) {
    const socket = open("/late", framing);
    socket.write(body);
    await setTimeout(100);
    socket.destroy();
    assert.equal(await printed(), 400, framing);
  }
  for (const length of [{ "content-length": "12" }, {}]) {
    const client = http2.connect(`http://127.0.0.1:${port}`);
    client
      .request({ ":method": "POST", ":path": "/late", "content-type": FORM, ...length })
      .on("error", () => {})
      .write("text=abcd");
    await setTimeout(100);
    client.destroy();
    assert.equal(await printed(), 400, `HTTP/2 ${Object.keys(length)}`);
  }
});

test("other requests are served while an endless upload is drained", async (t) => {
  const socket = open("/", "Transfer-Encoding: chunked");
  const chunks = Buffer.from(`${"10\r\naaaaaaaaaaaaaaaa\r\n".repeat(20_000)}`);
  let answer = "";
  socket.on("data", (text) => (answer += text));
  const send = () => socket.destroyed || socket.write(chunks, send);
  send();
  t.after(() => socket.destroy());
  while (!answer) await setTimeout(10);
  assert.match(answer, /^HTTP\/1.1 413/);

  const waits = [];
  for (const end = Date.now() + 2000; Date.now() < end;) {
    const started = Date.now();
    const response = await fetch(`http://127.0.0.1:${port}/`, { method: "POST", body: new URLSearchParams("text=a") });
    assert.deepEqual(await response.json(), { text: "a" });
    waits.push(Date.now() - started);
  }
  // A measurement and not an assertion, as it depends on the machine. The unit tests hold that a drain yields.
  t.diagnostic(`${waits.length} requests, the slowest in ${Math.max(...waits)} ms`);
});
