import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { v } from "vetlet";
import { coerce } from "vetlet/coerce";
import { handle } from "./app";

const { PORT } = coerce(v({ PORT: v.number().int().min(0).max(65535).default(3000) })).parse(process.env);

const server = createServer(handle).listen(PORT, "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
