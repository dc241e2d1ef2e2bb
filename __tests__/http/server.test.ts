import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import * as http2 from "node:http2";
import { type AddressInfo, connect } from "node:net";
import { text } from "node:stream/consumers";
import { v, ValidationError } from "vetlet";
import { file } from "vetlet/extras";
import { parseBody, toProblem } from "vetlet/http";
import { Rope } from "../../src/http/reading/rope";

const Upload = v({
  n: v.number(),
  file: file()
    .transform(({ name, size }) => `${name} ${size}`)
    .optional(),
});
const MAX_BYTES = 100_000;

const server = createServer(async (request: IncomingMessage, response) => {
  if (request.url === "/read") await text(request);
  if (request.url === "/late") await new Promise((resolve) => request.on("close", resolve));
  const outcome = await parseBody(Upload, request, { maxBytes: MAX_BYTES }).then(
    (value) => ({ status: 200, value }),
    (error) => (error instanceof ValidationError ? toProblem(error) : { status: 500, value: `${error}` }),
  );
  server.emit("outcome", outcome);
  response.writeHead(outcome.status).end(JSON.stringify(outcome));
});
const port = () => (server.address() as AddressInfo).port;

async function post(body, type?: string, path = "/") {
  const response = await fetch(`http://127.0.0.1:${port()}${path}`, {
    method: "POST",
    body,
    headers: type ? { "content-type": type } : {},
  });
  const { value, issues } = await response.json();
  return [response.status, value ?? issues[0].code];
}

/** Opens a connection and sends the head of a request. */
function open(framing: string, path = "/") {
  const socket = connect(port(), "127.0.0.1").setEncoding("utf8");
  socket.write(
    `POST ${path} HTTP/1.1\r\nHost: x\r\nContent-Type: application/x-www-form-urlencoded\r\n${framing}\r\n\r\n`,
  );
  return socket;
}

beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterEach(async () => expect(await post('{"n":1}', "application/json")).toEqual([200, { n: 1 }]));
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

test("JSON, with the content type in any case", async () => {
  expect(await post('{"n":2}', 'Application/JSON; Charset="UTF-8"')).toEqual([200, { n: 2 }]);
});

test("URL-encoded", async () => expect(await post(new URLSearchParams("n=2"))).toEqual([200, { n: 2 }]));

test("multipart with a file", async () => {
  const form = new FormData();
  form.append("n", "2");
  form.append("file", new File([new Uint8Array(70_000)], 'a "b".png'));
  expect(await post(form)).toEqual([200, { n: 2, file: 'a "b".png 70000' }]);
});

test("an empty body", async () => expect(await post(undefined, "application/json")).toEqual([400, "malformed"]));

test("a broken multipart boundary", async () => {
  const body = '--a\r\nContent-Disposition: form-data; name="n"\r\n\r\n1\r\n--a--';
  expect(await post(body, "multipart/form-data; boundary=b")).toEqual([400, "malformed"]);
});

test("a body that was already read", async () => {
  expect(await post("{}", "application/json", "/read")).toEqual([
    500,
    "TypeError: The body was already read. Parse it before anything else reads it",
  ]);
});

test("a chunked body past the limit gets its 413 at once, keeps nothing more, and leaves the connection usable", async () => {
  const copies = jest.spyOn(Rope.prototype, "append");
  const socket = open("Transfer-Encoding: chunked");
  const chunks = (count) => `4000\r\n${"a".repeat(0x4000)}\r\n`.repeat(count);
  socket.write(chunks(7));
  expect((await once(socket, "data"))[0]).toMatch(/^HTTP\/1.1 413/);
  socket.write(`${chunks(300)}0\r\n\r\nPOST / HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n`);
  expect(await text(socket)).toMatch(/HTTP\/1.1 415/);
  const largest = Math.max(...copies.mock.contexts.map((buffer) => buffer.length));
  copies.mockRestore();
  expect(largest).toBeGreaterThan(MAX_BYTES / 2);
  expect(largest).toBeLessThanOrEqual(MAX_BYTES);
});

test("a Content-Length that is too small ends the body there", async () => {
  const socket = open("Content-Length: 2");
  socket.write("n=");
  expect((await once(socket, "data"))[0]).toMatch(/^HTTP\/1.1 422/);
  socket.destroy();
});

test.each([
  ["a Content-Length that is too large", "Content-Length: 9999999999", "n=1", "/"],
  ["a client that hangs up halfway", "Transfer-Encoding: chunked", "3\r\nn=1\r\n", "/"],
  ["a client that is gone before the call", "Content-Length: 9", "n=1", "/late"],
])("%s settles as cut off", async (_, framing, body, path) => {
  const outcome = once(server, "outcome");
  const socket = open(framing, path);
  socket.write(body);
  await once(server, "request");
  socket.destroy();
  expect((await outcome)[0]).toMatchObject({ status: 400, issues: [{ code: "malformed" }] });
});

test("an HTTP/2 request that is broken off is not taken for a whole one", async () => {
  const modern = http2.createServer().listen(0, "127.0.0.1");
  await once(modern, "listening");
  const client = http2.connect(`http://127.0.0.1:${(modern.address() as AddressInfo).port}`);
  client
    .request({ ":method": "POST", "content-type": "application/x-www-form-urlencoded" })
    .on("error", () => {})
    .write("n=1");
  const [request] = await once(modern, "request");
  const outcome = parseBody(Upload, request).catch(toProblem);
  await once(request, "data");
  client.destroy();
  modern.close();
  expect(await outcome).toMatchObject({ status: 400 });
});
