// Reads a body's bytes under a limit.
import { malformed, tooLarge } from "./refusals.js";
import type { BodySource, ChunkReader, NodeRequest } from "./request.js";
import { Rope } from "./rope.js";

/** Takes a chunk, and tells whether to go on. */
export type Take = (chunk: Uint8Array) => boolean;

/** Refuses a body that is past `maxBytes`. */
export const tooManyBytes = (maxBytes: number): never =>
  tooLarge(`Must be at most ${maxBytes} bytes`, { max: maxBytes });

/** All that `pump` delivers, or nothing if that is more than `limit` bytes. No more than that is ever kept. */
export async function collect(limit: number, pump: (take: Take) => Promise<unknown>): Promise<Rope | undefined> {
  let body: Rope | undefined = new Rope();
  await pump((chunk) => {
    if (body && body.length + chunk.length > limit) body = undefined;
    body?.append(chunk);
    return !!body;
  });
  return body;
}

/** A request's bytes, or nothing if there are more than `limit`, whatever its headers claim. */
export const readBytes = (source: Exclude<BodySource, { kind: "parsed" }>, limit: number): Promise<Rope | undefined> =>
  collect(limit, (take) =>
    source.kind === "node" ? pumpNode(source.stream, take) : pumpFetch(source.body?.getReader(), take),
  ).catch(refuseBroken);

function refuseBroken(error: unknown): never {
  // A host with a limit of its own, such as SvelteKit, fails the stream with its status.
  const { status, statusCode } = Object(error) as { status?: unknown; statusCode?: unknown };
  return (status ?? statusCode) === 413 ? tooLarge("Must be smaller") : malformed("Must not be cut off");
}

// Past the limit the rest flows by unkept. Destroying the stream could cost the client its 413.
const pumpNode = (request: NodeRequest, take: Take): Promise<unknown> =>
  new Promise((resolve, reject) => {
    if (request.destroyed) reject();
    request.on("data", (chunk) => take(chunk) || resolve(chunk));
    request.on("end", resolve);
    request.on("error", reject);
    request.on("close", reject);
    // HTTP/2 ends a request that was broken off as if it were whole.
    request.on("aborted", reject);
    request.resume();
  });

async function pumpFetch(reader: ChunkReader | undefined, take: Take): Promise<void> {
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    // After a pause, so that the answer goes first.
    if (!take(chunk)) return void setTimeout(() => drain(reader!).catch(() => {}));
  }
}

// More than a socket delivers in one turn of the event loop.
const MAX_CHUNKS_A_TURN = 400_000;
const MAX_BYTES_A_TURN = 64 * 2 ** 20;

/**
 * Lets the rest of a body flow by. Cancelling the stream would reset the connection in SvelteKit and end the process
 * in h3, and leaving it unread would have h3 queue it all. A source that never has to wait is no connection, and may
 * be endless, so that one is left where it is.
 */
async function drain(reader: ChunkReader): Promise<void> {
  let [chunks, bytes] = [0, 0];
  for (let chunk; chunks < MAX_CHUNKS_A_TURN && bytes < MAX_BYTES_A_TURN && (chunk = (await reader.read()).value);) {
    if (!chunks++) setTimeout(() => (chunks = bytes = 0));
    bytes += chunk.length;
  }
}
