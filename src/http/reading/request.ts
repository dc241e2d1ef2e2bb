// The kinds of request, and where each has its body.
import { assert } from "../../core/values.js";

/** What `parseBody` needs of a Fetch `Request`. */
export interface FetchRequest {
  readonly headers: { get(name: string): string | null };
  readonly bodyUsed: boolean;
  readonly body: {
    readonly locked: boolean;
    getReader(): ChunkReader;
  } | null;
}

/** What is needed of a stream's reader. */
export interface ChunkReader {
  read(): Promise<{ value?: Uint8Array | undefined }>;
  cancel(): Promise<void>;
}

/** What `parseBody` needs of a Node `IncomingMessage`, such as a request of Express. */
export interface NodeRequest {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** Set by a framework that has read the stream. */
  readonly body?: unknown;
  readonly destroyed?: boolean;
  readonly readableEnded?: boolean;
  readonly readableDidRead?: boolean;
  readonly readableEncoding?: string | null;
  on(event: string, listener: (chunk: Uint8Array) => void): unknown;
  resume(): unknown;
}

/** What `parseBody` needs of a framework's own request, such as Fastify's. */
export interface FrameworkRequest {
  readonly headers: NodeRequest["headers"];
  readonly body?: unknown;
  readonly raw: NodeRequest;
}

/** Any request that has a body. */
export type BodyRequest = FetchRequest | NodeRequest | FrameworkRequest;

const isFetch = (request: BodyRequest): request is FetchRequest =>
  !("on" in request) && typeof request.headers.get === "function";

/** A header, or the empty string. */
export const header = (request: BodyRequest, name: string): string =>
  `${(isFetch(request) ? request.headers.get(name) : request.headers[name]) ?? ""}`;

/** Where a body is to be had. */
export type BodySource =
  | { readonly kind: "fetch"; readonly body: FetchRequest["body"] }
  | { readonly kind: "node"; readonly stream: NodeRequest }
  | { readonly kind: "parsed"; readonly value: unknown };

const ALREADY_READ = "The body was already read";

/** Finds the body. Throws if something has read it and kept no result, as waiting for it would hang. */
export function sourceOf(request: BodyRequest): BodySource {
  if (isFetch(request)) {
    assert(!request.bodyUsed && !request.body?.locked, ALREADY_READ);
    return { kind: "fetch", body: request.body };
  }
  const stream: NodeRequest | undefined = "on" in request ? request : request.raw;
  // An unread stream comes first: Express 4 sets `body` to `{}` for a type that it does not parse.
  const isUnread = stream && !stream.readableEnded && !stream.readableDidRead && !stream.readableEncoding;
  if (isUnread && ("on" in request || request.body === undefined)) return { kind: "node", stream };
  assert(request.body !== undefined, ALREADY_READ);
  return { kind: "parsed", value: request.body };
}
