// Reads `multipart/form-data`, as RFC 7578 has it and as real clients send it.
import * as messages from "../../base/default-messages.js";
import { cached } from "../../base/values.js";
import { Attachment, isNoFile } from "../../coerce/parts.js";
import { asJson } from "../../coerce/revive.js";
import { type Decoder, type DecoderChoice, decodersFor } from "../reading/decode.js";
import { malformed, tooManyFields } from "../reading/faults.js";
import { isJsonType, jsonOrFault } from "../reading/json-text.js";
import { nameIn, parametersOf } from "../reading/parameters.js";
import type { Incoming } from "../reading/request.js";
import { piecesOf, type Rope, ropeOf, slice } from "../reading/rope.js";
import { CHARSET_FIELD, formDecoder, asAsciiText } from "./bytes.js";
import { find, Pattern } from "./pattern.js";
import { transferDecoder } from "./transfer.js";

/** The most bytes that a part's headers may have. */
const MAX_HEAD = 16_384;
const BLANK_LINE = /* @__PURE__ */ new Pattern("\r\n\r\n");

const refuseMultipart = (): never => malformed(messages.notValid("multipart data"));

/** A part whose headers are not decoded yet, as a later one may name the charset. */
interface RawPart extends Content {
  readonly head: Uint8Array;
}

/** The parts of a body. `count` is told of each before it is looked for. */
function splitParts(body: Rope, boundary: string, count: () => void): RawPart[] {
  if (!boundary || boundary.length > MAX_HEAD) refuseMultipart();
  const delimiter = new Pattern(`\r\n--${boundary}`);
  // The first delimiter need not follow a line break.
  const isFirst = asAsciiText(slice(body, 0, boundary.length + 2)) === `--${boundary}`;
  let at = isFirst ? -2 : find(body, delimiter, 0);
  const parts: RawPart[] = [];
  while (at !== -1) {
    const after = at + delimiter.length;
    if (asAsciiText(slice(body, after, after + 2)) === "--") return parts;
    count();
    at = find(body, delimiter, after);
    if (at >= 0) parts.push(partBetween(body, after, at));
  }
  return refuseMultipart();
}

/** Lines that are all headers. */
const ONLY_HEADERS = /^[ \t]*(?:\r\n[\w-]+:[^\r\n]*)+(?:\r\n)?$/;

function partBetween(body: Rope, start: number, end: number): RawPart {
  const opening = slice(body, start, Math.min(end, start + MAX_HEAD + BLANK_LINE.length));
  const blankLine = BLANK_LINE.findIn(opening, 0);
  if (blankLine >= 0)
    return { body, head: opening.subarray(0, blankLine), start: start + blankLine + BLANK_LINE.length, end };
  // RFC 2046 lets a part without content leave the blank line out.
  return end - start <= MAX_HEAD && ONLY_HEADERS.test(asAsciiText(opening))
    ? { body, head: opening, start: end, end }
    : refuseMultipart();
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
  let fields = 0;
  const count = (): unknown => ++fields > maxFields && tooManyFields(maxFields);
  const parts = splitParts(body, boundary, count);
  const decoder = formDecoder(declared, sentCharset(body, parts), () => parts.flatMap(textsOf));
  const decoders = new Map<string, DecoderChoice>();
  const decoderOf = (part: Part): Decoder => {
    const { charset } = part;
    return charset ? cached(decoders, charset, () => decodersFor(charset))(() => [bytesIn(part)]) : decoder;
  };

  return parts.flatMap((raw) => {
    const part = parsePartHeaders(raw, decoder);
    const name = part.name ?? refuseMultipart();
    if (!isGroup(part)) return [[name, toValue(part, decoderOf)]];
    // Its members count in its place.
    fields--;
    const members = splitParts(ropeOf(bytesIn(part)), parametersOf(part.type).get("boundary") ?? "", count);
    if (!members.length) refuseMultipart();
    return members.map((member): [string, string | Attachment] => {
      const inner = parsePartHeaders(member, decoder);
      return [name, isGroup(inner) ? refuseMultipart() : toValue(inner, decoderOf)];
    });
  });
}

/** A part with its headers read, and its transfer encoding undone. */
interface Part extends Content {
  readonly name: string | undefined;
  readonly filename: string | undefined;
  readonly type: string;
  readonly charset: string | undefined;
}

function parsePartHeaders(raw: RawPart, decoder: Pick<Decoder, "decode">): Part {
  const head = decoder.decode(raw.head);
  if (!/^[ \t]*(?:\r\n|$)/.test(head)) refuseMultipart();
  const disposition = parametersOf(headerIn(head, DISPOSITION));
  const type = headerIn(head, TYPE);
  const undo = transferDecoder(headerIn(head, TRANSFER_ENCODING));
  const { body, start, end } = undo ? contentOf(undo(bytesIn(raw))) : raw;
  const [name, filename] = [nameIn(disposition, "name"), nameIn(disposition, "filename")];
  return { body, start, end, name, filename, type, charset: (type && parametersOf(type).get("charset")) || undefined };
}

/** Whether a part holds several files of one field, as RFC 2388 had it and `curl -F f=@a,b` sends them. */
const isGroup = ({ filename, type }: Part): boolean =>
  filename === undefined && /^multipart\/mixed\s*(?:;|$)/i.test(type);

const isText = ({ filename, type }: Part): boolean => filename === undefined && (!type || /^text\/plain\b/i.test(type));

/** What of a part must be in the form's charset. */
function textsOf(raw: RawPart): Uint8Array[] {
  const part = parsePartHeaders(raw, { decode: asAsciiText });
  return isText(part) && !part.charset ? [raw.head, bytesIn(part)] : [raw.head];
}

function sentCharset(body: Rope, parts: readonly RawPart[]): string | undefined {
  const marker = new Pattern(CHARSET_FIELD);
  const namesIt = (head: Uint8Array): boolean =>
    marker.findIn(head, 0) >= 0 &&
    nameIn(parametersOf(headerIn(asAsciiText(head), DISPOSITION)), "name") === CHARSET_FIELD;
  const part = parts.find(({ head, start, end }) => end - start < MAX_HEAD && namesIt(head));
  return part && asAsciiText(slice(body, part.start, part.end));
}

/** A stretch of bytes. */
interface Content {
  readonly body: Rope;
  readonly start: number;
  readonly end: number;
}

const contentOf = (bytes: Uint8Array): Content => ({ body: ropeOf(bytes), start: 0, end: bytes.length });

const bytesIn = ({ body, start, end }: Content): Uint8Array => slice(body, start, end);

function toValue(part: Part, decoderOf: (part: Part) => Decoder): string | Attachment {
  const { body, start, end, filename, charset } = part;
  if (isText(part)) return decoderOf(part).decode(bytesIn(part));
  const isNamed = filename !== undefined;
  const text = isNamed ? undefined : decoderOf(part)._tryDecode(bytesIn(part));
  // RFC 7578's default.
  const type = part.type || "text/plain";
  let file: File | undefined;
  let json: { value: unknown } | undefined;
  const jsonValue = (): unknown => (json ??= { value: jsonOrFault(text ?? bytesIn(part), charset) }).value;
  return new Attachment({
    text,
    isBlank: isNamed ? isNoFile(end - start, filename) : text?.trim() === "",
    // "blob" is what the platform calls a file without a name.
    file: () => (file ??= new File(piecesOf(body, start, end) as BlobPart[], filename ?? "blob", { type })),
    json: isJsonType(type) ? (schema) => asJson(jsonValue(), schema) : undefined,
  });
}
