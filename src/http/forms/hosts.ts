// What a host may have kept of a form. These are the cases that are known to be sound, and any other is an error.
import { assert, hasTag, isDate, isObject } from "../../core/values.js";
import { bytesOf, noCoding, SPOILT } from "../reading/content.js";
import type { BodyRequest, Incoming } from "../reading/request.js";

/** The type of a form that may have files. */
export const MULTIPART = "multipart/form-data";

/** What body parsers add to a request. */
interface Additions {
  /** Koa's. */
  readonly rawBody?: unknown;
  /** multer's. */
  readonly file?: unknown;
  readonly files?: object;
}

const MAY_LACK_FILES = "A multipart parser has read the form, and files may be missing from it. Take it off this route";

/** The bytes or the fields of a form whose stream the host has read. */
export function keptForm(request: BodyRequest, incoming: Incoming): Uint8Array | [string, unknown][] {
  const { rawBody, file, files = {} } = request as Additions;
  // Koa's parser drops all fields past the thousandth, but it keeps the text.
  const kept = "ctx" in request && typeof rawBody === "string" ? rawBody : incoming.kept;
  if (hasTag(kept, "Uint8Array")) return kept as Uint8Array;
  if (hasTag(kept, "FormData") || hasTag(kept, "URLSearchParams")) return [...(kept as FormData)];

  const { type, encoding, declared } = incoming;
  if (type === MULTIPART && typeof kept !== "string") {
    // multer gives the text fields in an object without a prototype, and the files beside it.
    const isMulters = "on" in request && isObject(kept) && Object.getPrototypeOf(kept) === null;
    assert(isMulters && !file && !Object.keys(files).length, MAY_LACK_FILES);
  }
  const texts = textsIn(kept);
  assert(texts, SPOILT);
  // What was not inflated before it was decoded is full of bad bytes.
  if (encoding && texts.some((text) => text.includes("\uFFFD"))) noCoding();
  const form = typeof kept === "string" ? bytesOf(kept, incoming) : isObject(kept) && Object.entries(kept);
  // Some parsers leave `{}` for a body that something else has read.
  assert(form && (form.length || !declared || type === MULTIPART), SPOILT);
  return form;
}

/** Every key and text in a tree of plain data, or nothing if it is not one. It follows no cycle. */
function textsIn(root: unknown): string[] | undefined {
  const texts: string[] = [];
  const containers = new Set<unknown>();
  const queue = [root];
  for (const value of queue) {
    if (typeof value === "string") texts.push(value);
    if (typeof value !== "object" || !value || value instanceof Blob || isDate(value)) continue;
    if (containers.has(value) || !(Array.isArray(value) || isObject(value))) return undefined;
    containers.add(value);
    for (const [key, inner] of Object.entries(value)) queue.push(key, inner);
  }
  return texts;
}
