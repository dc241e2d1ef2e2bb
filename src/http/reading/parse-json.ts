// `parseBody` for JSON alone. It must import neither the root's engine nor the form readers.
import * as messages from "../../base/default-messages.js";
import { ValidationError } from "../../base/error.js";
import { issueAt, mismatch } from "../../base/faults.js";
import type { Issue } from "../../base/issues.js";
import { MAX_ISSUES } from "../../base/options.js";
import { faultsOf, type StandardSchema } from "../../base/standard.js";
import { assert } from "../../base/values.js";
import { readJsonBody, uncompressedLimits } from "./content.js";
import { caughtFault } from "./faults.js";
import { isJsonType } from "./json-text.js";
import { isSafelisted } from "./media-type.js";
import { expects, hasMessageOf, explainJsonNumber } from "./json-causes.js";
import { type BodyRequest, incomingOf, refuseContentType } from "./request.js";
import { discard } from "./stream.js";

/** The options of `parseJson`. */
export interface JsonOptions {
  /** The most bytes to accept, counted as they arrive. 1 MiB by default, or the limit of a parser that has read the body. */
  readonly maxBytes?: number | undefined;
}

/**
 * Reads a JSON body and validates it with any Standard Schema. It revives nothing, and refuses a form.
 * Every fault of the client rejects with a `ValidationError`.
 * @example
 * import { parseJson } from "vetlet/http";
 * const headers = { "content-type": "application/json" };
 * const request = new Request("https://example.com", { method: "POST", headers, body: '{"age":36}' });
 * await parseJson(v.object({ age: v.number() }), request); // => { age: 36 }
 */
export async function parseJson<T>(
  schema: StandardSchema<T>,
  request: BodyRequest,
  { maxBytes }: JsonOptions = {},
): Promise<T> {
  assert(maxBytes === undefined || maxBytes >= 0, `maxBytes must be 0 or more, not ${maxBytes}`);
  const standard = schema["~standard"];
  const incoming = incomingOf(request);
  let input: unknown;
  try {
    if (!isJsonType(incoming.type) || isSafelisted(incoming.contentType)) refuseContentType(incoming, false);
    input = await readJsonBody(
      incoming,
      uncompressedLimits(maxBytes),
      async (text) => !(await standard.validate(text)).issues,
    );
  } catch (thrown) {
    const fault = caughtFault(thrown);
    discard(incoming.stream);
    throw new ValidationError([issueAt([], fault)]);
  }
  const outcome = await standard.validate(input);
  if (!outcome.issues) return outcome.value as T;
  const faults = faultsOf(outcome.issues.slice(0, MAX_ISSUES), standard.vendor, input);
  throw new ValidationError(
    faults.map((fault) => explainJsonDate(explainJsonNumber(issueAt([...fault.path!], fault), input))),
  );
}

/** Nothing is revived here, so no client can satisfy a `date()`. */
const explainJsonDate = (issue: Issue): Issue =>
  expects(issue, "date") && hasMessageOf(issue, mismatch("date", null))
    ? { ...issue, message: messages.DATE_IN_JSON }
    : issue;
