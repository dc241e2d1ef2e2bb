import { v } from "../../dist/mini.mjs";
import { buildWith, schemasOf } from "./fluent.js";

export { checker, parser, reporter } from "./fluent.js";
export { validator } from "./standard.js";
export const schemas = schemasOf(v);
export const build = buildWith(v);
/** It has no recursion. */
export const lacks = ["recursive tree"];
