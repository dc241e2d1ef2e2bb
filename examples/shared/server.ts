// Serves the form, and checks what it sends with the schema that the browser has, with scripts or without.
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { parseBody, toProblem } from "vetlet/http";
import { type Infer, ValidationError } from "vetlet/mini";
import { Booking } from "./booking";

type Reply = [status: number, type: string, body: string];

const page = readFileSync(join(__dirname, "index.html"), "utf8");
const [script] = buildSync({
  entryPoints: [join(__dirname, "browser.ts")],
  bundle: true,
  minify: true,
  format: "esm",
  write: false,
}).outputFiles;

const confirm = ({ name, guests, day, voucher }: Infer<typeof Booking>): string =>
  `A table for ${guests} on ${day}, for ${name}${voucher ? `, with the voucher ${voucher.name}` : ""}`;

async function route(request: IncomingMessage): Promise<Reply> {
  switch (`${request.method} ${request.url}`) {
    case "GET /":
      return [200, "text/html", page];
    case "GET /browser.js":
      return [200, "text/javascript", script.text];
    case "POST /api/bookings":
      return [201, "application/json", JSON.stringify(confirm(await parseBody(Booking, request)))];
    case "POST /":
      return [201, "text/plain", confirm(await parseBody(Booking, request))];
    default:
      return [404, "text/plain", "Not found"];
  }
}

function refuse(error: unknown): Reply {
  if (error instanceof ValidationError) {
    const problem = toProblem(error);
    return [problem.status, "application/problem+json", JSON.stringify(problem)];
  }
  console.error(error);
  return [500, "text/plain", "Internal error"];
}

const server = createServer(async (request, response) => {
  const [status, type, body] = await route(request).catch(refuse);
  response.writeHead(status, { "content-type": `${type}; charset=utf-8` }).end(body);
}).listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
