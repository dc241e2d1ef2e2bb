export { type BodyOptions, parseBody } from "./body.js";
export { json } from "./json.js";
export { type Problem, toProblem, toResponse } from "./problem.js";
