// Reads `multipart/form-data`, as RFC 7578 has it and as real clients send it.
import { cached } from "../../base/values.js";
import { Attachment, isNoFile } from "../../coerce/parts.js";
import { type Decoder, decoderFor } from "../reading/decode.js";
import { malformed, tooManyFields } from "../reading/faults.js";
import { isJsonType, jsonOrFault } from "../reading/json-text.js";
import { nameIn, parametersOf } from "../reading/parameters.js";
import type { Incoming } from "../reading/request.js";
import { Rope } from "../reading/rope.js";
import { CHARSET_FIELD, formDecoder, peek } from "./bytes.js";
import { find, Pattern } from "./pattern.js";
import { transferDecoder } from "./transfer.js";

/** The most bytes that a part's headers may have. */
const MAX_HEAD = 16_384;
const BLANK_LINE = /* @__PURE__ */ new Pattern("\r\n\r\n");

const invalid = (): never => malformed("Must be valid multipart data");

/** A part whose headers are not decoded yet, as a later one may name the charset. */
interface RawPart {
  readonly head: Uint8Array;
  readonly start: number;
  readonly end: number;
}

function split(body: Rope, boundary: string, maxFields: number): RawPart[] {
  if (!boundary || boundary.length > MAX_HEAD) invalid();
  const delimiter = new Pattern(`\r\n--${boundary}`);
  // The first delimiter need not follow a line break.
  const isFirst = peek(body.slice(0, boundary.length + 2)) === `--${boundary}`;
  let at = isFirst ? -2 : find(body, delimiter, 0);
  const parts: RawPart[] = [];
  while (at !== -1) {
    const after = at + delimiter.length;
    if (peek(body.slice(after, after + 2)) === "--") return parts;
    if (parts.length >= maxFields) tooManyFields(maxFields);
    at = find(body, delimiter, after);
    if (at >= 0) parts.push(partBetween(body, after, at));
  }
  return invalid();
}

/** Lines that are all headers. */
const ONLY_HEADERS = /^[ \t]*(?:\r\n[\w-]+:[^\r\n]*)+(?:\r\n)?$/;

function partBetween(body: Rope, start: number, end: number): RawPart {
  const opening = body.slice(start, Math.min(end, start + MAX_HEAD + BLANK_LINE.length));
  const blankLine = BLANK_LINE.findIn(opening, 0);
  if (blankLine >= 0)
    return { head: opening.subarray(0, blankLine), start: start + blankLine + BLANK_LINE.length, end };
  // RFC 2046 lets a part without content leave the blank line out.
  return end - start <= MAX_HEAD && ONLY_HEADERS.test(peek(opening)) ? { head: opening, start: end, end } : invalid();
}

const DISPOSITION = /\ncontent-disposition:([^\r]*)/i;
const TYPE = /\ncontent-type:([^\r]*)/i;
const TRANSFER_ENCODING = /\ncontent-transfer-encoding:([^\r]*)/i;

const headerIn = (head: string, header: RegExp): string => header.exec(head)?.[1]!.trim() ?? "";

/** The fields of a body: text, or an `Attachment` for each part that may be something else. */
export function readMultipart(
  body: Rope,
  { boundary = "", charset: declared }: Pick<Incoming, "boundary" | "charset">,
  maxFields: number,
): [string, string | Attachment][] {
  const parts = split(body, boundary, maxFields);
  const decoder = formDecoder(declared, sentCharset(body, parts));
  const decoders = new Map<string, Decoder>();

  return parts.map(({ head: bytes, start, end }) => {
    const head = decoder.decode(bytes);
    const disposition = parametersOf(headerIn(head, DISPOSITION));
    const [name, filename] = [nameIn(disposition, "name"), nameIn(disposition, "filename")];
    if (name === undefined || !/^[ \t]*\r\n/.test(head)) return invalid();
    const partType = headerIn(head, TYPE);
    const charset = partType ? parametersOf(partType).get("charset") : undefined;
    const undo = transferDecoder(headerIn(head, TRANSFER_ENCODING));
    const content = undo ? whole(undo(body.slice(start, end))) : { body, start, end };
    const ownDecoder = (): Decoder => (charset ? cached(decoders, charset, () => decoderFor(charset)) : decoder);
    return [name, toValue(content, { filename, type: partType, charset, decoder: ownDecoder })];
  });
}

function sentCharset(body: Rope, parts: readonly RawPart[]): string | undefined {
  const marker = new Pattern(CHARSET_FIELD);
  const namesIt = (head: Uint8Array): boolean =>
    marker.findIn(head, 0) >= 0 && nameIn(parametersOf(headerIn(peek(head), DISPOSITION)), "name") === CHARSET_FIELD;
  const part = parts.find(({ head, start, end }) => end - start < MAX_HEAD && namesIt(head));
  return part && peek(body.slice(part.start, part.end));
}

/** A stretch of bytes. */
interface Content {
  readonly body: Rope;
  readonly start: number;
  readonly end: number;
}

const whole = (bytes: Uint8Array): Content => ({ body: Rope.of(bytes), start: 0, end: bytes.length });

/** What a part's headers say of its content. */
interface Labels {
  readonly filename: string | undefined;
  readonly type: string;
  readonly charset: string | undefined;
  readonly decoder: () => Decoder;
}

function toValue({ body, start, end }: Content, { filename, type, charset, decoder }: Labels): string | Attachment {
  const isNamed = filename !== undefined;
  if (!isNamed && (!type || /^text\/plain\b/i.test(type))) return decoder().decode(body.slice(start, end));
  const text = isNamed ? undefined : decoder().tryDecode(body.slice(start, end));
  let file: File | undefined;
  let json: { value: unknown } | undefined;
  return new Attachment({
    text,
    isBlank: isNamed ? isNoFile(end - start, filename) : text?.trim() === "",
    // "blob" is what the platform calls a file without a name.
    file: () => (file ??= new File(body.pieces(start, end) as BlobPart[], filename ?? "blob", { type })),
    json: isJsonType(type)
      ? () => (json ??= { value: jsonOrFault(text ?? body.slice(start, end), charset) }).value
      : undefined,
  });
}
