export { type BodyOptions, type BodyResult, parseBody, parseQuery, type QueryOptions, safeParseBody } from "./body.js";
export { json } from "./json.js";
export { type Problem, toProblem, toResponse } from "./problem.js";
export type { FormValues } from "./values.js";
