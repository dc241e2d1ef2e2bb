export {
  type BodyOptions,
  type BodyResult,
  type BodySchema,
  parseBody,
  parseQuery,
  type QueryOptions,
  safeParseBody,
} from "./body.js";
export { json } from "./json.js";
export { type JsonOptions, parseJson } from "./reading/parse-json.js";
export { type Problem, toProblem, toResponse } from "./reading/problem.js";
export type {
  BodyRequest,
  ChunkReader,
  FetchRequest,
  FrameworkRequest,
  KoaRequest,
  NodeRequest,
} from "./reading/request.js";
export type { FormValues } from "./forms/values.js";
