// From a request to its bytes, or to its JSON value. A body is taken only if it is known to be whole and unaltered.
import { Refusal } from "../../core/refusal.js";
import { assert, hasTag } from "../../core/values.js";
import { decoderFor } from "./decode.js";
import { jsonOrRefusal, readJson } from "./json-text.js";
import { tooLarge, unsupported } from "./refusals.js";
import type { Incoming } from "./request.js";
import type { Rope } from "./rope.js";
import { collect, readStream } from "./stream.js";

/** The default of `maxBytes`. */
export const MAX_BYTES = 2 ** 20;

/** How a compressed body is read. */
export interface Coding {
  /** The most bytes that `maxBytes` can compress to. */
  readonly maxSent: number;
  /** The bytes that were compressed, or nothing if there are too many. */
  undo(sent: Rope): Promise<Rope | undefined>;
}

/** What a body may cost, and in which codings it may come. */
export interface Allowance {
  readonly maxBytes: number;
  /** Gives the coding of that name, or refuses it. */
  readonly codingOf: (name: string, maxBytes: number) => Coding;
}

/** Refuses any coding. */
export const noCoding = (): never =>
  unsupported("Must have no Content-Encoding, as the route does not inflate", { acceptEncoding: "identity" });

/** A body's bytes. `kept` are those that a host has read already. */
export async function readBytes(
  incoming: Incoming,
  { maxBytes, codingOf }: Allowance,
  kept?: Uint8Array,
): Promise<Rope> {
  const { declared, encoding, charset } = incoming;
  // Some hosts inflate a body and leave its headers as they were. Both gzip and deflate start with a known byte.
  const isCoded =
    encoding && (!kept || (declared === undefined ? kept[0] === 0x1f || kept[0] === 0x78 : kept.length === declared));
  const coding = isCoded ? codingOf(encoding, maxBytes) : undefined;
  // An unknown charset is refused before the body is touched.
  decoderFor(charset);
  assert(!kept || encoding || (declared ?? kept.length) === kept.length, SPOILT);
  const limit = coding?.maxSent ?? maxBytes;
  const sent = await (kept ? collect(limit, async (take) => take(kept)) : readStream(incoming, limit));
  return (
    (sent && coding ? await coding.undo(sent) : sent) ??
    tooLarge(`Must be at most ${maxBytes} bytes`, { max: maxBytes })
  );
}

/** For a body of which the host has kept something other than what was sent. */
export const SPOILT = "A body parser may have altered the body. Take it off this route, or have it keep the bytes";

/** The bytes that a host has decoded to this text, if that is sure to have lost nothing. */
export function bytesOf(text: string, { declared, encoding, charset }: Incoming): Uint8Array | undefined {
  const bytes = new TextEncoder().encode(text);
  const isUtf8 = bytes.length === text.length || /^(utf-?8)?$/i.test(charset ?? "");
  const isWhole = encoding || (declared ?? bytes.length) === bytes.length;
  return isUtf8 && isWhole && !text.includes("\uFFFD") ? bytes : undefined;
}

/** The value of a JSON body. */
export async function readJsonBody(incoming: Incoming, allowance: Allowance): Promise<unknown> {
  let { kept } = incoming;
  if (typeof kept === "string" && !isParsedString(kept, incoming)) {
    kept = bytesOf(kept, incoming);
    assert(kept, SPOILT);
  }
  if (kept !== undefined && !hasTag(kept, "Uint8Array")) return kept;
  return readJson((await readBytes(incoming, allowance, kept as Uint8Array | undefined)).slice(), incoming.charset);
}

const BYTE_ORDER_MARK = 3;

/** Whether a host has parsed a JSON string, as opposed to leaving JSON as text. The quotes show in the length. */
function isParsedString(text: string, { declared, encoding }: Incoming): boolean {
  const sizeOf = (some: string): number => new TextEncoder().encode(some).length;
  const isJson = !(jsonOrRefusal(text) instanceof Refusal);
  const isMeasured = declared !== undefined && !encoding;
  assert(!isJson || (isMeasured && declared !== sizeOf(text) + BYTE_ORDER_MARK), SPOILT);
  return !isMeasured || declared >= sizeOf(JSON.stringify(text));
}
