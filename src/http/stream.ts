import { assert } from "../core/values.js";
import { refuse } from "./refusal.js";

/** What `parseBody` needs of a Fetch `Request`. */
export interface FetchRequest {
  readonly headers: { get(name: string): string | null };
  readonly bodyUsed: boolean;
  readonly body: {
    readonly locked: boolean;
    getReader(): { read(): Promise<{ value?: Uint8Array | undefined }>; cancel(): Promise<void> };
  } | null;
}

/** What `parseBody` needs of a Node `IncomingMessage`. */
export interface NodeRequest {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly destroyed?: boolean;
  readonly readableEnded?: boolean;
  readonly readableDidRead?: boolean;
  readonly readableEncoding?: string | null;
  on(event: string, listener: (chunk: Uint8Array) => void): unknown;
  resume(): unknown;
}

/** Takes a chunk, and tells whether to go on. */
type Take = (chunk: Uint8Array) => boolean;

/** A header of either kind of request, or the empty string. */
export const header = (request: FetchRequest | NodeRequest, name: string): string =>
  (("on" in request ? request.headers[name] : request.headers.get(name)) as string | undefined) ?? "";

/** Throws if something has read the body before. Waiting for it would hang. */
export function assertUnread(request: FetchRequest | NodeRequest): void {
  assert(
    !("on" in request
      ? request.readableEnded || request.readableDidRead || request.readableEncoding
      : request.bodyUsed || request.body?.locked),
    "The body was already read",
  );
}

/**
 * The whole body. It keeps no more than `maxBytes`, whatever the headers claim.
 * @internal Left out of the declarations, because TypeScript 5.4 has no generic `Uint8Array`.
 */
export async function readBytes(
  request: FetchRequest | NodeRequest,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer>> {
  // One growing buffer: a list of one-byte chunks would cost a hundred times their size.
  let bytes = new Uint8Array();
  let size = 0;
  const take: Take = (chunk) => {
    if ((size += chunk.length) > maxBytes) return false;
    if (size > bytes.length) {
      const larger = new Uint8Array(Math.min(size * 2, maxBytes));
      larger.set(bytes);
      bytes = larger;
    }
    bytes.set(chunk, size - chunk.length);
    return true;
  };
  await ("on" in request ? pumpNode(request, take) : pumpFetch(request, take)).catch(() =>
    refuse("Must not be cut off"),
  );
  if (size > maxBytes) refuse(`Must be at most ${maxBytes} bytes`, "too_large", { max: maxBytes });
  return bytes.subarray(0, size);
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

async function pumpFetch(request: FetchRequest, take: Take): Promise<void> {
  const reader = request.body?.getReader();
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    // Not awaited: cancelling one branch of a cloned request settles only with the other.
    if (!take(chunk)) return void reader!.cancel().catch(() => {});
  }
}
