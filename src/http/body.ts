import { coerce } from "../coerce/index.js";
import type { ParseOptions } from "../core/result.js";
import { type Schema, Wrapper } from "../core/schema.js";
import { assert } from "../core/values.js";
import { decoderFor, parameter } from "./decode.js";
import { readMultipart, readUrlEncoded } from "./forms.js";
import { readJson } from "./json.js";
import { refuse, report } from "./refusal.js";
import { assertUnread, type FetchRequest, header, type NodeRequest, readBytes } from "./stream.js";

/** The options of `parse`, and a limit on the body. */
export interface BodyOptions extends ParseOptions {
  /** The most bytes to accept, counted as they arrive. 1 MiB by default. */
  readonly maxBytes?: number | undefined;
}

/**
 * Reads a JSON, URL-encoded or multipart body and parses it, async refinements included.
 * Every fault of the client rejects with a `ValidationError`.
 */
export async function parseBody<T>(
  schema: Schema<T, unknown>,
  request: FetchRequest | NodeRequest,
  options?: BodyOptions,
): Promise<T> {
  const maxBytes = options?.maxBytes ?? 1048576;
  assert(maxBytes >= 0, "Expected a number");
  assertUnread(request);
  let body: unknown;
  try {
    body = await readBody(request, maxBytes);
  } catch (error) {
    return new Wrapper<T>("body", [], (_, ctx) => report(error, ctx)).parse(body, options);
  }
  return (body instanceof FormData ? coerce(schema) : schema).parseAsync(body, options);
}

async function readBody(request: FetchRequest | NodeRequest, maxBytes: number): Promise<unknown> {
  const type = header(request, "content-type");
  const [known, isJson, isMultipart] =
    /^(?:(application\/(?:[\w.+-]+\+)?json)|(multipart\/form-data)|application\/x-www-form-urlencoded)\s*(?:;|$)/i.exec(
      type,
    ) ?? [];
  if (!known || !/^(identity)?$/i.test(header(request, "content-encoding"))) {
    refuse("Must be plain JSON or a form", "unsupported_media");
  }
  const charset = parameter(type, "charset");
  const decode = decoderFor(charset);
  const bytes = await readBytes(request, maxBytes);
  if (isJson) return readJson(bytes, charset);
  return isMultipart ? readMultipart(bytes, decode, parameter(type, "boundary")) : readUrlEncoded(bytes, decode);
}
