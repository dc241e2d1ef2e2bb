// What a host may have kept of a form.
import * as messages from "../../base/default-messages.js";
import { assert, hasTag, isDate, isObject, isPlain } from "../../base/values.js";
import { fieldsNamed, mayTakeFile } from "../../coerce/traits.js";
import type { Definition } from "../../engine/definition.js";
import { reachable } from "../../engine/structure.js";
import { bytesOf, refuseCompression } from "../reading/content.js";
import { unsupported } from "../reading/faults.js";
import { type Incoming, isRead, middlewareBody } from "../reading/request.js";

/** The type of a form that may have files. */
export const MULTIPART = "multipart/form-data";

/** A file that multer has taken. */
interface Upload {
  readonly fieldname: string;
}

/** What body parsers add to a request. */
interface MiddlewareFields {
  /** Koa's. */
  readonly rawBody?: unknown;
  /** multer's. express-fileupload has `files` too, by their names or as `null`. */
  readonly file?: Upload;
  readonly files?: readonly Upload[] | object | null;
}

/** A parser that spoils files is a fault of the set-up only where the schema wants one. */
const assertNoFiles = (schemas: readonly Definition[]): void =>
  assert(
    !reachable(schemas).some(mayTakeFile),
    "A body parser has read the form, and files may be missing from it. Take it off this route",
  );

/** A form that a host has parsed. */
export interface ParsedForm {
  readonly fields: readonly [string, unknown][];
  /** In place of the files that the host has taken. */
  readonly standIns: readonly [string, File][];
}

/** The bytes or the fields of a form, if the host has read its stream. */
export function middlewareForm(incoming: Incoming, schema: Definition): Uint8Array | ParsedForm | undefined {
  const { request, stream, type, encoding } = incoming;
  const { rawBody, files } = request as MiddlewareFields;
  // Koa's parser drops all fields past the thousandth, but it keeps the text.
  if (typeof rawBody === "string" && "ctx" in request) return bytesOf(assertInflated(rawBody, encoding), incoming);
  // Where it sets no body, express-fileupload has found no text, and Fastify's plugin no part that it could read.
  const kept =
    files !== undefined && isRead(stream)
      ? (request.body ?? (typeof files === "object" ? {} : new Uint8Array()))
      : middlewareBody(incoming);
  if (kept === undefined || hasTag(kept, "Uint8Array")) return kept as Uint8Array | undefined;
  if (hasTag(kept, "FormData") || hasTag(kept, "URLSearchParams"))
    return { fields: [...(kept as FormData)], standIns: [] };
  if (typeof kept === "string") {
    if (type === MULTIPART && kept.includes("\uFFFD")) assertNoFiles([schema]);
    return bytesOf(assertInflated(kept, encoding), incoming);
  }
  const standIns = type === MULTIPART ? multerFiles(request, kept, schema) : [];
  const texts = isObject(kept) && textsIn(kept);
  if (!texts) unsupported(messages.ALTERED_CONTENT_TYPE);
  for (const text of texts) assertInflated(text, encoding);
  return { fields: Object.entries(kept), standIns };
}

/** How many fields were sent, at least. A parser nests some, makes a list of those that repeat, and takes the files. */
export function fieldCount(fields: ParsedForm["fields"], { request }: Incoming): number {
  const { file, files } = request as MiddlewareFields;
  // `Object.values` passes over the holes of a list, which may be billions.
  const sizeOf = (taken: unknown): number => (Array.isArray(taken) ? Object.values(taken).length : 1);
  // Fastify's plugin has methods of these names.
  const taken = [file, ...Object.values(files ?? {})].filter((some) => typeof some === "object");
  let count = taken.reduce((sum: number, some) => sum + sizeOf(some), 0);
  const queue = fields.map(([, value]) => value);
  for (const value of queue) {
    if (Array.isArray(value) || isPlain(value)) for (const inner of Object.values(value)) queue.push(inner);
    else count++;
  }
  return count;
}

/** What was not inflated before it was decoded is full of bad bytes. */
const assertInflated = (text: string, encoding: string): string =>
  encoding && text.includes("\uFFFD") ? refuseCompression() : text;

/** A file for each that a parser has taken from a field that wants text, so that the field refuses it as ever. */
function multerFiles(request: object, kept: unknown, schema: Definition): [string, File][] {
  const { file, files } = request as MiddlewareFields;
  // multer gives the text fields in an object without a prototype. Of another parser, the files' names are not known.
  if (!("on" in request && (files !== undefined || Object.getPrototypeOf(Object(kept)) === null))) {
    assertNoFiles([schema]);
    return [];
  }
  const names = Array.isArray(files) ? files.map(({ fieldname }) => fieldname) : Object.keys(files ?? {});
  return [...new Set(file ? [file.fieldname] : names)].flatMap((name) => {
    const fields = fieldsNamed(schema, name);
    assertNoFiles(fields);
    return fields.length ? [[name, new File([], "taken")]] : [];
  });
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
