import { v } from "../../dist/mini.mjs";
import { schemasOf } from "./fluent.js";

export { checker, parser, reporter } from "./fluent.js";
/** It has no unions. */
export const schemas = { ...schemasOf(v), event: undefined };
