// Reads a `Content-Type`, which is a list if the header was set more than once.
import { parametersOf } from "./parameters.js";

/** What a `Content-Type` says. */
export interface MediaType {
  /** The type without its parameters, in lower case. Empty if there is none. */
  readonly type: string;
  readonly charset?: string | undefined;
  readonly boundary?: string | undefined;
}

/** One value of the list. A comma ends it only before another type, as some clients leave one in a boundary unquoted. */
const VALUE = /(?:"(?:[^"\\]|\\.)*"?|(?!,[^;,"/]*\/)[^"])+/g;
const TYPE = /^\s*([^\s;,/]+\/[^\s;,/]+)\s*(?:[;,]|$)/;

/**
 * The last type in the header, as the Fetch standard's "extract a MIME type" has it.
 * A body parser goes by the first, so that one counts for a body that `isParsed`.
 */
export function mediaTypeOf(header: string, isParsed: unknown): MediaType {
  let found: MediaType = { type: "" };
  let firstCharset: string | undefined;
  for (const value of header.match(VALUE) ?? []) {
    const type = TYPE.exec(value)?.[1]!.toLowerCase();
    if (!type || type === "*/*") continue;
    const parameters = parametersOf(value);
    const charset = parameters.get("charset") || undefined;
    if (type !== found.type) firstCharset = charset;
    found = { type, charset: charset ?? firstCharset, boundary: parameters.get("boundary") };
    if (isParsed) break;
  }
  return found;
}

/**
 * Whether a browser may send this header to another site without asking. It decides that by reading the header as
 * one type, so `text/plain;,application/json` passes.
 */
export const isSafelisted = (header: string): boolean =>
  /^(?:text\/plain|multipart\/form-data|application\/x-www-form-urlencoded)\s*(?:;|$)/i.test(header);
