import { ValidationError } from "../core/error.js";
import type { Issue } from "../core/issues.js";

/** An RFC 9457 problem, with the issues as an extension member. */
export interface Problem {
  type: "about:blank";
  /** The name of the status. */
  title: string;
  status: 400 | 413 | 415 | 422;
  issues: Issue[];
}

/** A fault of the body as a whole has no path. The same code on a field is only that field's issue. */
const bodyFault = ([first]: readonly Issue[]): Issue | undefined => (first?.path.length === 0 ? first : undefined);

/** The problem for a `ValidationError`, as plain data. Any other error is not the client's fault, and is thrown again. */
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
  return { type: "about:blank", title, status, issues };
}

/** An `application/problem+json` response for a `ValidationError`. Any other error is thrown again. */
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
