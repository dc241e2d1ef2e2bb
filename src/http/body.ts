import { ValidationError } from "../base/error.js";
import { DecodingFault } from "../base/faults.js";
import type { Issue } from "../base/issues.js";
import type { ParseOptions } from "../base/options.js";
import { type ParseResult, valueOrThrow } from "../base/parse-result.js";
import { isStandard, type StandardSchema } from "../base/standard.js";
import { assert, cached, describeArgument } from "../base/values.js";
import { coerceNode, type CoerceOptions } from "../coerce/coerce.js";
import type { Fields } from "../coerce/fields.js";
import { revived } from "../coerce/revive.js";
import { parseFields, queryIn, queryOfUrl } from "../coerce/source.js";
import type { Schema } from "../core/schema.js";
import { type AnySchema, defOf, isSchema } from "../engine/definition.js";
import { report } from "../engine/findings.js";
import { standardNode } from "../engine/readers/foreign.js";
import { wrap } from "../engine/readers/wrappers.js";
import { executeAsync } from "../parsing/execute.js";
import { MULTIPART } from "./forms/middleware.js";
import { readForm } from "./forms/read.js";
import { type FormValues, valuesOf } from "./forms/values.js";
import { allowCompression } from "./inflate.js";
import { readJsonBody, uncompressedLimits } from "./reading/content.js";
import { caughtFault } from "./reading/faults.js";
import { isJsonType } from "./reading/json-text.js";
import { explainJsonNumber } from "./reading/json-causes.js";
import { type BodyRequest, incomingOf, isRead, refuseContentType } from "./reading/request.js";
import { discard } from "./reading/stream.js";

/** The options of `parse` and of `coerce`. */
export interface QueryOptions extends ParseOptions, CoerceOptions {}

/** The options of `parse` and of `coerce`, and limits on the body. */
export interface BodyOptions extends QueryOptions {
  /** The most bytes to accept, counted as they arrive or inflate. 1 MiB by default, or the limit of a parser that has read the body. */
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

const URL_ENCODED = "application/x-www-form-urlencoded";

/**
 * Reads a JSON, URL-encoded or multipart body and parses it, async callbacks included.
 * Every fault of the client rejects with a `ValidationError`.
 * @example
 * import { parseBody } from "vetlet/http";
 * const request = new Request("https://example.com", { method: "POST", body: new URLSearchParams("age=36") });
 * await parseBody(v.object({ age: v.number() }), request); // => { age: 36 }
 */
export async function parseBody<T>(schema: BodySchema<T>, request: BodyRequest, options?: BodyOptions): Promise<T> {
  const { target, input, fields, isOwned } = await readRequest(toOwnSchema(schema), request, options);
  try {
    return (await asyncMethodsOf(target).parseAsync(input, { ...options, isOwned })) as T;
  } catch (error) {
    throw !fields && error instanceof ValidationError && explainJsonNumbers(error.issues, input)
      ? new ValidationError(error.issues)
      : error;
  }
}

/** Like `parseBody`, and gives a result in place of a `ValidationError`. */
export async function safeParseBody<T>(
  schema: BodySchema<T>,
  request: BodyRequest,
  options?: BodyOptions,
): Promise<BodyResult<T>> {
  const { target, input, fields, isOwned } = await readRequest(toOwnSchema(schema), request, options);
  const result = (await asyncMethodsOf(target).safeParseAsync(input, { ...options, isOwned })) as BodyResult<T>;
  if (!result.success && !fields) explainJsonNumbers(result.issues, input);
  return result.success || !fields ? result : Object.assign(result, { values: valuesOf(fields) });
}

/**
 * Parses the query of a request or a URL through `coerce`, async callbacks included.
 * @example
 * import { parseQuery } from "vetlet/http";
 * await parseQuery(v.object({ page: v.number() }), "https://example.com/?page=2"); // => { page: 2 }
 */
export async function parseQuery<T>(
  schema: BodySchema<T>,
  source: string | URL | { readonly url?: string | undefined },
  options?: QueryOptions,
): Promise<T> {
  const text = typeof source === "string" ? source : "search" in source ? source.search : source.url;
  assert(typeof text === "string", `parseQuery takes a request or a URL, not ${describeArgument(source)}`);
  const fields = parseFields(typeof source === "string" ? queryIn(text) : queryOfUrl(text));
  const target =
    fields instanceof DecodingFault
      ? schemaReporting(toOwnSchema(schema), fields)
      : wrap(coerceNode(toOwnSchema(schema), options));
  return valueOrThrow(await asyncMethodsOf(target).safeParseAsync(fields, { ...options, isOwned: true })) as T;
}

/** Names the cause of each refused number in a JSON body, and tells whether that changed an issue. */
function explainJsonNumbers(issues: Issue[], json: unknown): boolean {
  const before = [...issues];
  before.forEach((issue, index) => (issues[index] = explainJsonNumber(issue, json)));
  return issues.some((issue, index) => issue !== before[index]);
}

const wrapped = /* @__PURE__ */ new WeakMap<object, AnySchema>();

/** Our schema for one of any library. It is made once, so that the caches of `coerce` and `revive` hold. */
function toOwnSchema(schema: BodySchema<unknown>): AnySchema {
  if (isSchema(schema)) return schema;
  assert(isStandard(schema), `Expected a schema, such as v.object({ … }), not ${describeArgument(schema)}`);
  return cached(wrapped, schema, () => wrap(standardNode(schema)));
}

interface AsyncMethods {
  parseAsync(input: unknown, options?: ParseOptions): Promise<unknown>;
  safeParseAsync(input: unknown, options?: ParseOptions): Promise<ParseResult<unknown>>;
}

/** A schema of the root is parsed through its own methods, which a subclass may override. Others have none. */
function asyncMethodsOf(schema: AnySchema): AsyncMethods {
  if (!schema["~mini"] && "parseAsync" in schema) return schema as AnySchema & AsyncMethods;
  const safeParseAsync: AsyncMethods["safeParseAsync"] = (input, options) =>
    executeAsync(defOf(schema), input, options);
  return { safeParseAsync, parseAsync: async (input, options) => valueOrThrow(await safeParseAsync(input, options)) };
}

/** What to parse, and with what. */
interface Job {
  readonly target: AnySchema;
  readonly input?: unknown;
  readonly fields?: Fields;
  readonly isOwned?: boolean;
}

async function readRequest(schema: AnySchema, request: BodyRequest, options: BodyOptions = {}): Promise<Job> {
  const { maxBytes, maxFields, inflate } = options;
  for (const [name, limit] of Object.entries({ maxBytes, maxFields }))
    assert(limit === undefined || limit >= 0, `${name} must be 0 or more, not ${describeArgument(limit)}`);
  const limits = {
    ...(inflate ? allowCompression(uncompressedLimits(maxBytes)) : uncompressedLimits(maxBytes)),
    maxFields,
  };
  const incoming = incomingOf(request);
  const isOwned = !isRead(incoming.stream);
  try {
    if (isJsonType(incoming.type)) {
      const target = revived(schema);
      const accepts = async (text: string): Promise<boolean> =>
        (await asyncMethodsOf(target).safeParseAsync(text, options)).success;
      return { input: await readJsonBody(incoming, limits, accepts), target, isOwned };
    }
    if (incoming.type !== MULTIPART && incoming.type !== URL_ENCODED) refuseContentType(incoming, true);
    const fields = await readForm(incoming, defOf(schema), limits);
    return { target: wrap(coerceNode(schema, options)), input: fields, fields, isOwned };
  } catch (thrown) {
    const fault = caughtFault(thrown);
    discard(incoming.stream);
    return { target: schemaReporting(schema, fault) };
  }
}

/** A schema that only reports a fault, so that it is worded like any issue of `schema`. */
const schemaReporting = (schema: AnySchema, fault: DecodingFault): AnySchema =>
  wrap({ kind: "json", children: [schema], _read: (_, ctx) => report(ctx, fault) });
