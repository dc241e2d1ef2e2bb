// Prints its port, and then the status of each request to /late.
import { parseBody, toResponse } from "vetlet/http";
import * as v from "vetlet/mini";

const Note = v.object({ text: v.string().optional() });

globalThis.Deno.serve(
  { hostname: "127.0.0.1", port: 0, onListen: ({ port }) => console.log(`${port}`) },
  async (request) => {
    const isLate = request.url.endsWith("/late");
    if (isLate) await new Promise((resolve) => setTimeout(resolve, 300));
    const response = await parseBody(Note, request).then((note) => Response.json(note), toResponse);
    if (isLate) console.log(`${response.status}`);
    return response;
  },
);
