// Servers on loopback, for the tests of hosts.
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export async function serving(listener: RequestListener, use: (url: string) => Promise<void>): Promise<void> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    server.close().closeAllConnections();
  }
}

export async function post(url: string, body: BodyInit, headers?: HeadersInit): Promise<unknown> {
  const response = await fetch(url, { method: "POST", body, headers: headers ?? {} });
  return response.ok ? response.json() : (await response.text(), response.status);
}
