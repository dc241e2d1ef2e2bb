// Reads a body's bytes under a limit.
import * as messages from "../../base/default-messages.js";
import { malformed, tooLarge } from "./faults.js";
import { type ChunkReader, isFetch, isRead, type NodeRequest, type Stream } from "./request.js";
import { Rope } from "./rope.js";

/** Takes a chunk, and tells whether to go on. */
export type Take = (chunk: Uint8Array | string) => boolean;

/** Text in UTF-8. */
export const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** All that `pump` delivers, or nothing if that is more than `limit` bytes. No more than that is ever kept. */
export async function collect(limit: number, pump: (take: Take) => Promise<unknown>): Promise<Rope | undefined> {
  let body: Rope | undefined = new Rope();
  await pump((given) => {
    const chunk = typeof given === "string" ? encode(given) : given;
    if (body && body.length + chunk.length > limit) body = undefined;
    body?.append(chunk);
    return !!body;
  });
  return body;
}

/** A request's bytes, or nothing if there are more than `limit`, whatever its headers claim. */
export const readStream = (stream: Stream, limit: number): Promise<Rope | undefined> =>
  collect(limit, (take) =>
    isFetch(stream) ? pumpFetch(stream.body?.getReader(), take) : pumpNode(stream, take),
  ).catch(refuseBroken);

/** Lets a refused body flow by, so that its connection stays usable. The caller may yet read it in another way first. */
export const discard = (stream: Stream): unknown =>
  setTimeout(() => isRead(stream) || readStream(stream, 0).catch(() => {}));

const isDeno = (): boolean => "Deno" in globalThis;

/** Whether the client has gone. Deno fails the stream itself, and logs a warning if the signal is looked at. */
export const isAborted = (stream: Stream): boolean =>
  !!(isFetch(stream) ? !isDeno() && stream.signal?.aborted : stream.aborted);

/** Refuses a body whose stream has failed. */
export function refuseBroken(error?: unknown): never {
  // A host with a limit of its own, such as SvelteKit, fails the stream with its status.
  const { status, statusCode } = Object(error) as { status?: unknown; statusCode?: unknown };
  return (status ?? statusCode) === 413 ? tooLarge(messages.TOO_LARGE) : malformed(messages.CUT_OFF);
}

// Past the limit the rest flows by unkept. Destroying the stream could cost the client its 413.
const pumpNode = (request: NodeRequest, take: Take): Promise<unknown> =>
  new Promise((resolve, reject) => {
    if (request.destroyed || request.aborted) reject();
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

// More than a socket delivers without a pause.
const MAX_CHUNKS_IN_A_ROW = 400_000;
const MAX_BYTES_IN_A_ROW = 64 * 2 ** 20;
/** How long a drain reads before it lets other requests in, in milliseconds. */
const MIN_SLICE = 2;

/**
 * Lets the rest of a body flow by. Cancelling the stream would reset the connection in SvelteKit and end the process
 * in h3, and leaving it unread would have h3 queue it all. A source that never has to wait may be endless, and needs
 * no draining, so that one is left where it is.
 */
async function drain(reader: ChunkReader): Promise<void> {
  let [chunks, bytes, sliceEnd] = [0, 0, 0];
  let isPaused = false;
  for (
    let chunk;
    chunks++ < MAX_CHUNKS_IN_A_ROW && bytes < MAX_BYTES_IN_A_ROW && (chunk = (await reader.read()).value);
  ) {
    bytes += chunk.length;
    const pausedAt = Date.now();
    if (pausedAt < sliceEnd) continue;
    // Only Deno reads a socket on and on without letting other requests in. Elsewhere a pause just grows a queue.
    const pause = isDeno() && new Promise((resolve) => setTimeout(resolve));
    // This timer follows the pause's, ahead of any socket, so it finds a read under way only if that has to wait.
    setTimeout(() => {
      if (!isPaused) chunks = bytes = 0;
    });
    isPaused = true;
    await pause;
    isPaused = false;
    // h3 queues what arrives meanwhile, so a long pause takes a long slice to catch up with.
    sliceEnd = Date.now() + Math.max(MIN_SLICE, Date.now() - pausedAt);
  }
}
