// The kinds of request, and where each has its body.
import * as messages from "../../base/default-messages.js";
import { assert } from "../../base/values.js";
import { malformed, unsupported } from "./faults.js";
import { type MediaType, mediaTypeOf } from "./media-type.js";

/** What `parseBody` needs of a Fetch `Request`. */
export interface FetchRequest {
  readonly headers: { get(name: string): string | null };
  readonly bodyUsed: boolean;
  readonly signal?: { readonly aborted: boolean };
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
  readonly aborted?: boolean;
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

/** What `parseBody` needs of Koa's `ctx.request`. */
export interface KoaRequest {
  readonly headers: NodeRequest["headers"];
  readonly body?: unknown;
  readonly ctx: unknown;
  readonly req: NodeRequest;
}

/** Any request that has a body. */
export type BodyRequest = FetchRequest | NodeRequest | FrameworkRequest | KoaRequest;

/** Where a body arrives. */
export type Stream = FetchRequest | NodeRequest;

/** What a request says of its body, and where that is. */
export interface Incoming extends MediaType {
  /** The `Content-Type` as it was sent. */
  readonly contentType: string;
  /** The `Content-Encoding`. Empty if there is none. */
  readonly encoding: string;
  /** The `Content-Length`. */
  readonly _declared: number | undefined;
  readonly request: BodyRequest;
  readonly stream: Stream;
}

/** Whether a stream is that of a Fetch `Request`. */
export const isFetch = (request: object): request is FetchRequest => "bodyUsed" in request;

/** Looks at a request's headers. */
export function incomingOf(request: BodyRequest): Incoming {
  const stream = isFetch(request) || "on" in request ? request : "ctx" in request ? request.req : request.raw;
  assert(
    stream && (isFetch(stream) ? stream === request : stream.on),
    "Expected a Request, or one of Node, Express, Fastify or Koa. Build a Request from anything else",
  );
  const header = (name: string): string =>
    `${(isFetch(request) ? request.headers.get(name) : request.headers[name]) ?? ""}`.trim();
  const [contentType, length] = [header("content-type"), header("content-length")];
  return {
    ...mediaTypeOf(contentType, isRead(stream)),
    contentType,
    encoding: header("content-encoding")
      .toLowerCase()
      .replace(/^identity$/, ""),
    _declared: /^\d+$/.test(length) ? +length : undefined,
    request,
    stream,
  };
}

/** Whether something has been at a stream. A mock of Node's request may be no stream at all. */
export const isRead = (stream: Stream): unknown =>
  isFetch(stream)
    ? stream.bodyUsed || stream.body?.locked
    : stream.readableEnded || stream.readableDidRead || stream.readableEncoding || !stream.resume;

/** What the host has made of the body, if it has read the stream. Throws if that is nothing, as waiting would hang. */
export function middlewareBody({ request, stream }: Incoming): unknown {
  // An unread stream comes first: Express 4 and Koa set `body` to `{}` for a type that they do not parse.
  if (!isRead(stream)) return undefined;
  const { readableEnded, readableDidRead, aborted } = stream as NodeRequest;
  // Vercel puts the bytes back into the ended stream, and parses them only when `body` is asked for.
  const putBack = (): unknown => (readableEnded && (stream as { read?(): unknown }).read?.()) || undefined;
  let kept = Object.getOwnPropertyDescriptor(request, "body")?.get && putBack();
  try {
    if (!kept && !isFetch(request)) kept = request.body;
  } catch {
    malformed(messages.notValid("JSON"));
  }
  if (kept === undefined) kept = putBack();
  // Node itself empties an HTTP/2 request that was broken off, and that is the client's fault.
  if (kept !== undefined || aborted) return kept;
  assert(
    readableEnded && readableDidRead === false,
    "The body was already read. Parse it before anything else reads it",
  );
  return new Uint8Array();
}

/** Refuses a body whose type is not the `wanted` one. */
export const refuseContentType = ({ contentType }: Incoming, takesForms: boolean): never =>
  unsupported(contentType ? messages.wrongContentType(takesForms) : messages.NO_CONTENT_TYPE);
