import { fromMini, isMini } from "../bridge/convert.js";
import { coerce, type CoerceOptions } from "../coerce/coerce.js";
import type { Fields } from "../coerce/fields.js";
import { revived } from "../coerce/revive.js";
import { parseFields, queryIn, queryOfUrl } from "../coerce/source.js";
import { isSchema } from "../core/definition.js";
import { record } from "../core/findings.js";
import type { AnySchema } from "../core/nodes.js";
import type { ParseOptions } from "../core/options.js";
import type { ParseResult } from "../core/parse-result.js";
import { Refusal } from "../core/refusal.js";
import { valueOf } from "../core/result.js";
import { asSchema, type Schema, wrap } from "../core/schema.js";
import type { StandardSchema } from "../core/standard.js";
import { assert, cached } from "../core/values.js";
import { type FormValues, valuesOf } from "./forms/values.js";
import { type Body, readBody } from "./read.js";
import { refusalOf } from "./reading/refusals.js";
import { type BodyRequest, sourceOf } from "./reading/request.js";

/** The options of `parse` and of `coerce`. */
export interface QueryOptions extends ParseOptions, CoerceOptions {}

/** The options of `parse` and of `coerce`, and limits on the body. */
export interface BodyOptions extends QueryOptions {
  /** The most bytes to accept, counted as they arrive or inflate. 1 MiB by default. */
  readonly maxBytes?: number | undefined;
  /** The most fields that a form may have. 100,000 by default. */
  readonly maxFields?: number | undefined;
  /** Accepts a body that is compressed with gzip or deflate. */
  readonly inflate?: boolean | undefined;
}

/** What `safeParseBody` gives. A form that has failed also has its `values`, to fill the page in again. */
export type BodyResult<T> =
  | (Extract<ParseResult<T>, { success: true }> & { readonly values?: undefined })
  | (Extract<ParseResult<T>, { success: false }> & { readonly values?: FormValues });

/** A schema of ours, or of any library that implements Standard Schema. */
export type BodySchema<T> = Schema<T, unknown> | StandardSchema<T>;

const MAX_BYTES = 2 ** 20;
const MAX_FIELDS = 100_000;

/**
 * Reads a JSON, URL-encoded or multipart body and parses it, async callbacks included.
 * Every fault of the client rejects with a `ValidationError`.
 */
export async function parseBody<T>(schema: BodySchema<T>, request: BodyRequest, options?: BodyOptions): Promise<T> {
  const { target, input, isOwned } = await prepare(rootOf(schema), request, options);
  return target.parseAsync(input, { ...options, isOwned }) as Promise<T>;
}

/** Like `parseBody`, and gives a result in place of a `ValidationError`. */
export async function safeParseBody<T>(
  schema: BodySchema<T>,
  request: BodyRequest,
  options?: BodyOptions,
): Promise<BodyResult<T>> {
  const { target, input, fields, isOwned } = await prepare(rootOf(schema), request, options);
  const result = (await target.safeParseAsync(input, { ...options, isOwned })) as BodyResult<T>;
  return result.success || !fields ? result : Object.assign(result, { values: valuesOf(fields) });
}

/** Parses the query of a request or a URL through `coerce`, async callbacks included. */
export async function parseQuery<T>(
  schema: BodySchema<T>,
  source: string | URL | { readonly url?: string | undefined },
  options?: QueryOptions,
): Promise<T> {
  const isWholeUrl = typeof source !== "string";
  const text = isWholeUrl ? ("search" in source ? source.search : source.url) : source;
  assert(typeof text === "string", "Expected a request or a URL");
  const fields = parseFields(isWholeUrl ? queryOfUrl(text) : queryIn(text));
  const target = fields instanceof Refusal ? refusing(fields) : coerce(rootOf(schema), options);
  return valueOf(await target.safeParseAsync(fields, { ...options, isOwned: true })) as T;
}

const wrapped = /* @__PURE__ */ new WeakMap<object, AnySchema>();

/** The root's schema for one of any library. It is made once, so that the caches of `coerce` and `revive` hold. */
const rootOf = (schema: BodySchema<unknown>): AnySchema =>
  isSchema(schema) ? schema : cached(wrapped, schema, () => (isMini(schema) ? fromMini(schema) : asSchema(schema)));

/** What to parse, and with what. */
interface Job {
  readonly target: AnySchema;
  readonly input?: unknown;
  readonly fields?: Fields;
  readonly isOwned?: boolean;
}

async function prepare(schema: AnySchema, request: BodyRequest, options: BodyOptions = {}): Promise<Job> {
  const { maxBytes = MAX_BYTES, maxFields = MAX_FIELDS, inflate = false } = options;
  assert(maxBytes >= 0 && maxFields >= 0, "Expected a number");
  const limits = { maxBytes, maxFields, mayInflate: inflate };
  const source = sourceOf(request);
  const isOwned = source.kind !== "parsed";
  const body: Body | Refusal = await readBody(request, source, limits).catch(refusalOf);
  if (body instanceof Refusal) return { target: refusing(body) };
  if (body.kind === "json") return { target: revived(schema), input: body.value, isOwned };
  return { target: coerce(schema, options), input: body.fields, fields: body.fields, isOwned };
}

/** A schema that only reports a refusal, so that it is worded like any issue. */
const refusing = (refusal: Refusal): AnySchema =>
  wrap({ kind: "never", children: [] }, { read: (_, ctx) => record(ctx, refusal) });
