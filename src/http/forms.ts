import { type Decode, decoderFor, parameter } from "./decode.js";
import { refuse } from "./refusal.js";

// One character for each byte, so that string searches give byte offsets.
const toBinary = (bytes: Uint8Array): string => new TextDecoder("utf-16le").decode(new Uint16Array(bytes));

const toBytes = (binary: string): Uint8Array => new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));

const unescaped = (binary: string, escapes: RegExp): string =>
  binary.replace(escapes, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

// The platform's parsers are not used: they know UTF-8 only, and turn bad bytes into U+FFFD.

/** Reads `application/x-www-form-urlencoded`. */
export function readUrlEncoded(bytes: Uint8Array, decode: Decode): FormData {
  const form = new FormData();
  const read = (binary: string): string => decode(toBytes(unescaped(binary.replaceAll("+", " "), /%([\da-f]{2})/gi)));
  for (const [, name, value] of toBinary(bytes).matchAll(/(?=[^&])([^&=]*)=?([^&]*)/g))
    form.append(read(name!), read(value!));
  return form;
}

/** Reads `multipart/form-data`, as RFC 7578 has it. */
export function readMultipart(bytes: Uint8Array<ArrayBuffer>, decode: Decode, boundary: string = ""): FormData {
  const form = new FormData();
  const delimiter = `\r\n--${boundary}`;
  // The first delimiter need not follow a line break.
  const [preamble, ...parts] = `\r\n${toBinary(bytes)}`.split(delimiter);
  let end = preamble!.length - 2;
  for (const part of boundary ? parts : []) {
    if (part.startsWith("--")) return form;
    end += delimiter.length + part.length;
    const blankLine = part.indexOf("\r\n\r\n");
    if (blankLine < 0 || !/^[ \t]*\r\n/.test(part)) break;
    const head = decode(toBytes(part.slice(0, blankLine)));
    const disposition = /\ncontent-disposition:([^\r]*)/i.exec(head)?.[1] ?? "";
    const type = /\ncontent-type:([^\r]*)/i.exec(head)?.[1]!.trim() ?? "";
    // Browsers escape quotes and line breaks in names, and nothing else.
    const [name, filename] = ["name", "filename"].map((key) => {
      const value = parameter(disposition, key);
      return value && unescaped(value, /%(22|0A|0D)/g);
    });
    if (name === undefined) break;
    const content = bytes.subarray(end - part.length + blankLine + 4, end);
    const charset = parameter(type, "charset");
    form.append(
      name,
      filename === undefined
        ? (charset ? decoderFor(charset) : decode)(content)
        : new File([content], filename, { type }),
    );
  }
  refuse("Must be valid multipart data");
}
