import type { IncomingMessage, ServerResponse } from "node:http";
import { flatten } from "vetlet/errors";
import { parseBody, safeParseBody, toProblem } from "vetlet/http";
import { profileOf, SignUp } from "../sign-up";
import { formPage, welcomePage } from "./page";

type Reply = [status: number, type: string, body: string];

const HTML = "text/html; charset=utf-8";

async function submitForm(request: IncomingMessage): Promise<Reply> {
  const result = await safeParseBody(SignUp, request);
  if (result.success) return [200, HTML, welcomePage(profileOf(result.data))];
  return [toProblem(result.error).status, HTML, formPage(flatten(result.issues), result.values)];
}

async function submitApi(request: IncomingMessage): Promise<Reply> {
  try {
    return [201, "application/json", JSON.stringify(profileOf(await parseBody(SignUp, request)))];
  } catch (error) {
    const problem = toProblem(error);
    return [problem.status, "application/problem+json", JSON.stringify(problem)];
  }
}

async function route(request: IncomingMessage): Promise<Reply> {
  switch (`${request.method} ${request.url}`) {
    case "GET /":
      return [200, HTML, formPage()];
    case "POST /":
      return submitForm(request);
    case "POST /api/sign-up":
      return submitApi(request);
    default:
      return [404, "text/plain", "Not found"];
  }
}

/** Answers one request. */
export async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const [status, type, body] = await route(request).catch((error): Reply => {
    console.error(error);
    return [500, "text/plain", "Internal error"];
  });
  response.writeHead(status, {
    "content-type": type,
    "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'",
  });
  response.end(body);
}
