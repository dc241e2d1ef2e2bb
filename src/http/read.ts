// From a request to its JSON value or its form fields.
import { Fields } from "../coerce/fields.js";
import { hasTag, isObject } from "../core/values.js";
import { readMultipart } from "./forms/multipart.js";
import { readUrlEncoded } from "./forms/url-encoded.js";
import { compressedLimit, compressionOf, inflate } from "./inflate.js";
import { decoderFor } from "./reading/decode.js";
import { isJsonType, readJson } from "./reading/json-text.js";
import { parametersOf } from "./reading/parameters.js";
import { tooManyFields, unsupported } from "./reading/refusals.js";
import { type BodyRequest, type BodySource, header } from "./reading/request.js";
import { Rope } from "./reading/rope.js";
import { readBytes, tooManyBytes } from "./reading/stream.js";

/** What a body may cost. */
export interface Limits {
  readonly maxBytes: number;
  readonly maxFields: number;
  readonly mayInflate: boolean;
}

/** A body that has been read. */
export type Body =
  { readonly kind: "json"; readonly value: unknown } | { readonly kind: "form"; readonly fields: Fields };

type Media = "json" | "multipart" | "urlEncoded";

function mediaOf(type: string): Media {
  if (isJsonType(type)) return "json";
  if (/^multipart\/form-data\s*(?:;|$)/i.test(type)) return "multipart";
  return /^application\/x-www-form-urlencoded\s*(?:;|$)/i.test(type)
    ? "urlEncoded"
    : unsupported("Must be plain JSON or a form");
}

/** Reads a body, or throws a `Refusal`. */
export async function readBody(request: BodyRequest, source: BodySource, limits: Limits): Promise<Body> {
  const type = header(request, "content-type");
  const media = mediaOf(type);
  if (source.kind === "parsed") return fromParsed(source.value, media, type, limits);

  const { maxBytes, mayInflate } = limits;
  const compression = compressionOf(header(request, "content-encoding"), mayInflate);
  // An unknown charset is refused before the body is touched.
  const charset = parametersOf(type).get("charset");
  if (charset !== undefined) decoderFor(charset);
  const sent = await readBytes(source, compression ? compressedLimit(maxBytes) : maxBytes);
  const bytes = sent && compression ? await inflate(sent, compression, maxBytes) : sent;
  return bytes ? fromBytes(bytes, media, type, limits) : tooManyBytes(maxBytes);
}

function fromBytes(bytes: Rope, media: Media, type: string, { maxFields }: Limits): Body {
  const charset = parametersOf(type).get("charset");
  switch (media) {
    case "json":
      return { kind: "json", value: readJson(bytes.slice(), charset) };
    case "multipart":
      return { kind: "form", fields: Fields.of(readMultipart(bytes, type, maxFields)) };
    case "urlEncoded":
      return { kind: "form", fields: Fields.of(readUrlEncoded(bytes.slice(), charset, maxFields)) };
  }
}

/** A body that a framework has read, and perhaps parsed. */
function fromParsed(value: unknown, media: Media, type: string, limits: Limits): Body {
  const unparsed = typeof value === "string" && media !== "json" ? new TextEncoder().encode(value) : value;
  if (hasTag(unparsed, "Uint8Array")) {
    const bytes = Rope.of(unparsed as Uint8Array);
    return bytes.length > limits.maxBytes ? tooManyBytes(limits.maxBytes) : fromBytes(bytes, media, type, limits);
  }
  if (media === "json") return { kind: "json", value };
  const pairs = isObject(value) ? Object.entries(value) : [...(value as FormData)];
  return pairs.length > limits.maxFields ? tooManyFields(limits.maxFields) : { kind: "form", fields: Fields.of(pairs) };
}
