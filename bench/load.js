// Loads the example server, on loopback, with good, bad and oversized requests.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { figure, table } from "./report.js";

const STAGES = 5;
const PER_STAGE = 4000;
const CONNECTIONS = 8;

const fields = {
  username: "ada",
  contact: "ada@example.com",
  age: 36,
  password: "correct horse",
  confirm: "correct horse",
  newsletter: true,
};
const parts = Object.entries(fields).map(
  ([name, value]) => `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
);
const multipart = `${parts.join("")}--b\r\nContent-Disposition: form-data; name="avatar"; filename="a.png"\r\nContent-Type: image/png\r\n\r\n${"x".repeat(20_000)}\r\n--b--`;
const [API, JSON_TYPE, FORM] = ["/api/sign-up", "application/json", "application/x-www-form-urlencoded"];
const kinds = [
  [201, API, JSON_TYPE, JSON.stringify(fields)],
  [200, "/", FORM, `${new URLSearchParams(fields)}`],
  [200, "/", "multipart/form-data; boundary=b", multipart],
  [422, API, JSON_TYPE, JSON.stringify({ ...fields, age: "old" })],
  [422, "/", FORM, `a${"[a]".repeat(1000)}=1`],
  [422, API, JSON_TYPE, "[".repeat(5000) + "]".repeat(5000)],
  [400, API, JSON_TYPE, '{"username":'],
  [400, "/", "multipart/form-data; boundary=other", multipart],
  [415, API, "text/plain", "hello"],
  [413, API, JSON_TYPE, Buffer.alloc(1_200_000, " ")],
];

const server = fork("examples/server/main.ts", {
  cwd: new URL("..", import.meta.url),
  env: { ...process.env, PORT: "0" },
  execArgv: ["--expose-gc", "--require", "ts-node/register/transpile-only", "--require", "./bench/memory-probe.cjs"],
  stdio: ["ignore", "pipe", "inherit", "ipc"],
  timeout: 300_000,
});
const agent = new Agent({ keepAlive: true });

try {
  const [, port] = /:(\d+)\s*$/.exec((await once(server.stdout, "data"))[0]);
  async function send([status, path, type, body]) {
    const outgoing = request({
      host: "127.0.0.1",
      port,
      path,
      method: "POST",
      agent,
      headers: { "content-type": type },
    });
    const [response] = await once(outgoing.end(body), "response");
    await once(response.resume(), "end");
    assert.equal(response.statusCode, status);
  }

  const rows = [];
  for (let stage = 1; stage <= STAGES; stage++) {
    let sent = 0;
    const connection = async () => {
      while (sent < PER_STAGE) await send(kinds[sent++ % kinds.length]);
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, connection));
    server.send("measure");
    const [{ heapUsed, external, rss }] = await once(server, "message");
    rows.push([stage * PER_STAGE, (heapUsed + external) / 2 ** 20, rss / 2 ** 20]);
  }
  table(
    "The example server under load",
    ["Requests", "Live memory, MiB", "Resident, MiB"],
    rows.map((row) => row.map(figure)),
  );
  console.log("\nEvery request got the status expected of it, none of them 5xx.");
  assert(rows.at(-1)[1] - rows[1][1] < 5, "Memory keeps growing");
} finally {
  agent.destroy();
  server.kill();
}
