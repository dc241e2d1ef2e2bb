import { clip, ValidationError } from "../../base/error.js";
import type { Issue } from "../../base/issues.js";
import { encode } from "./stream.js";

/** An RFC 9457 problem, with the issues as an extension member. */
export interface Problem {
  type: "about:blank";
  /** The name of the status. */
  title: string;
  status: 400 | 413 | 415 | 422;
  issues: Issue[];
  /** How many issues were left out, to keep the problem within 64 KiB. */
  omitted?: number;
}

/** 64 KiB, less the problem's other members. */
const MAX_BYTES = 65_400;

/** In a problem that is too large, the most characters of a key or a text, and the most items of a list. */
const MAX_LENGTH = 96;

const shorten = (_: string, value: unknown): unknown =>
  typeof value === "string" || Array.isArray(value) ? clip(value, MAX_LENGTH) : value;

/** The first issues, as many as fit. A key is in the path of each issue below it, so they may far outgrow the body. */
function issuesThatFit(issues: Issue[], replacer?: typeof shorten): Issue[] {
  const kept: Issue[] = [];
  let room = MAX_BYTES;
  for (const issue of issues) {
    const text = JSON.stringify(issue, replacer);
    if ((room -= encode(text).length + 1) < 0) break;
    kept.push(replacer ? JSON.parse(text) : issue);
  }
  return kept;
}

/** A fault of the body as a whole has no path. The same code on a field is only that field's issue. */
const bodyFault = ([first]: readonly Issue[]): Issue | undefined => (first?.path.length === 0 ? first : undefined);

/** The problem for a `ValidationError`, as plain data of at most 64 KiB. Any other error is not the client's fault, and is thrown again. */
export function toProblem(error: unknown): Problem {
  if (!(error instanceof ValidationError)) throw error;
  const { issues } = error;
  const code = bodyFault(issues)?.code;
  const [status, title] =
    code === "malformed"
      ? ([400, "Bad Request"] as const)
      : code === "too_large"
        ? ([413, "Content Too Large"] as const)
        : code === "unsupported_media"
          ? ([415, "Unsupported Media Type"] as const)
          : ([422, "Unprocessable Content"] as const);
  const kept = issuesThatFit(issues).length < issues.length ? issuesThatFit(issues, shorten) : issues;
  const omitted = issues.length - kept.length;
  return { type: "about:blank", title, status, issues: kept, ...(omitted > 0 && { omitted }) };
}

/**
 * An `application/problem+json` response for a `ValidationError`. Any other error is thrown again.
 * @example
 * import { toResponse } from "vetlet/http";
 * const { error } = v.number().safeParse("36");
 * toResponse(error).status; // => 422
 */
export function toResponse(error: unknown): Response {
  const problem = toProblem(error);
  const accepted = problem.status === 415 && bodyFault(problem.issues)?.params?.acceptEncoding;
  return new Response(JSON.stringify(problem), {
    status: problem.status,
    headers: {
      "content-type": "application/problem+json",
      ...(typeof accepted === "string" && { "accept-encoding": accepted }),
    },
  });
}
