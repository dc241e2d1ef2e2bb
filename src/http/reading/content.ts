// From a request to its bytes, or to its JSON value. A body that proves itself whole is taken, whatever its headers say.
import * as messages from "../../base/default-messages.js";
import { DecodingFault } from "../../base/faults.js";
import { hasTag } from "../../base/values.js";
import { malformed, tooLarge, unsupported } from "./faults.js";
import { jsonOrFault } from "./json-text.js";
import { type Incoming, middlewareBody } from "./request.js";
import { concatBytes, type Rope } from "./rope.js";
import { collect, encode, isAborted, readStream, refuseBroken } from "./stream.js";

/** The default of `maxBytes`. */
const MAX_BYTES = 2 ** 20;

/** What a body may cost, and how it may be compressed. */
export interface BodyLimits {
  readonly maxBytes: number;
  /** Whether the route has set `maxBytes`. Only then does it hold for a body that the host has parsed. */
  readonly _isSet: boolean;
  /** The most bytes that `maxBytes` can compress to. */
  readonly _maxSent: number;
  /** Undoes the coding of that name, or refuses it. Where there are too many bytes, it gets or gives none. */
  readonly _undo: (name: string, sent: Rope | undefined) => Promise<Rope | undefined>;
}

/** Refuses any coding. */
export const refuseCompression = (): never => unsupported(messages.NOT_INFLATED, { acceptEncoding: "identity" });

/** The limits of a route that does not inflate. */
export const uncompressedLimits = (maxBytes: number | undefined): BodyLimits => ({
  maxBytes: maxBytes ?? MAX_BYTES,
  _isSet: maxBytes !== undefined,
  _maxSent: maxBytes ?? MAX_BYTES,
  _undo: refuseCompression,
});

const tooManyBytes = (max: number): never => tooLarge(messages.tooManyBytes(max), { max });

/** A body's bytes. */
export interface Content {
  readonly bytes: Rope;
  /** Whether some may be missing. Several hosts end the stream of a request that was broken off as if it were whole. */
  readonly isShort: boolean;
}

/** Whether bytes start as gzip or deflate does. */
const isCompressed = ([first, second = 0]: Uint8Array): boolean =>
  first === 0x1f || (first === 0x78 && (0x7800 + second) % 31 === 0);

/** Reads a body. `kept` are the bytes that a host has read already. */
export async function readContent(incoming: Incoming, limits: BodyLimits, kept?: Uint8Array): Promise<Content> {
  const { _declared: declared, encoding, stream } = incoming;
  const { maxBytes, _maxSent: maxSent, _undo: undo } = limits;
  const limit = encoding ? maxSent : maxBytes;
  const sent = await (kept ? collect(limit, async (take) => take(kept)) : readStream(stream, limit));
  const { length = declared } = sent ?? {};
  // Some hosts inflate a body and leave its headers as they were.
  const isInflated =
    encoding && (kept || (declared ?? length) !== length) && !isCompressed(kept ?? concatBytes(sent!._chunks));
  const bytes = encoding && !isInflated ? await undo(encoding, sent) : sent;
  if (!bytes || bytes.length > maxBytes) return tooManyBytes(maxBytes);
  return { bytes, isShort: !isInflated && (declared === undefined ? !kept && isAborted(stream) : length! < declared) };
}

/** Gives back what a host has parsed, unless it came from more bytes than the route allows. */
export function withinLimits<T>(parsed: T, { _declared: declared, encoding }: Incoming, limits: BodyLimits): T {
  const { maxBytes, _maxSent: maxSent, _isSet: isSet } = limits;
  if (!isSet) return parsed;
  if (declared! > (encoding ? maxSent : maxBytes)) tooManyBytes(maxBytes);
  return (encoding || !declared) && leastBytes(parsed) > maxBytes ? tooManyBytes(maxBytes) : parsed;
}

/** No fewer bytes can have been parsed to this value: its texts and names, with a byte between any two values. */
function leastBytes(parsed: unknown): number {
  let bytes = -2;
  const containers = new Set<object>([[parsed]]);
  for (const container of containers) {
    for (const [key, value] of Object.entries(container)) {
      // An index need not have been sent.
      bytes += 1 + (+key >= 0 ? 0 : key.length) + (typeof value === "string" ? value.length : 0);
      if (value && typeof value === "object") containers.add(value);
    }
  }
  return bytes;
}

/** Refuses a body that is short, and cannot prove itself whole. */
export const refuseShort = ({ _declared: declared }: Incoming): never =>
  declared === undefined ? refuseBroken() : malformed(messages.SHORTER_THAN_DECLARED);

/** The bytes that a host has decoded to this text. Unless that was from sound UTF-8, they cannot be known. */
export function bytesOf(text: string, { charset = "utf-8" }: Incoming): Uint8Array {
  const bytes = encode(text);
  if (bytes.length > text.length && !/^utf-?8/i.test(charset)) unsupported(messages.notValid("UTF-8"));
  return text.includes("\uFFFD") ? malformed(messages.notValid("UTF-8")) : bytes;
}

/** The value of a JSON body. `accepts` tells whether the schema takes a value. */
export async function readJsonBody(
  incoming: Incoming,
  limits: BodyLimits,
  accepts: (text: string) => Promise<boolean>,
): Promise<unknown> {
  let kept = middlewareBody(incoming);
  if (typeof kept === "string") {
    if (await isJsonString(kept, incoming, accepts)) return withinLimits(kept, incoming, limits);
    kept = bytesOf(kept, incoming);
  } else if (kept !== undefined && !hasTag(kept, "Uint8Array")) return withinLimits(kept, incoming, limits);
  const { bytes, isShort } = await readContent(incoming, limits, kept as Uint8Array | undefined);
  const value = jsonOrFault(concatBytes(bytes._chunks), incoming.charset);
  // Of all JSON values, only a number may be the start of a longer one.
  if (isShort && (typeof value === "number" || value instanceof DecodingFault)) refuseShort(incoming);
  if (value instanceof DecodingFault) throw value;
  return value;
}

/** Whether a host has parsed a JSON string, as opposed to leaving JSON as text. */
async function isJsonString(
  text: string,
  { _declared: declared, encoding }: Incoming,
  accepts: (text: string) => Promise<boolean>,
): Promise<boolean> {
  // Its quotes show in the length.
  if (declared !== undefined && !encoding) return declared >= encode(JSON.stringify(text)).length;
  if (jsonOrFault(text) instanceof DecodingFault) return true;
  // It could be either, and if the schema takes a string, a guess could pass the wrong one.
  return (await accepts(text)) && malformed(messages.NO_CONTENT_LENGTH);
}
