import type { Rule } from "../core/definition.js";
import { StringSchema } from "./string.js";

/** A string of a named format, checked after the chain's `trim` and case changes. */
export class FormatSchema<T extends string = string> extends StringSchema<T> {
  /** `test` decides. `pattern` is for JSON Schema: a regular expression for what `test` accepts. */
  constructor(format: string, message: string, test: (text: string) => boolean, pattern?: string) {
    super();
    (this["~def"].rules as Rule[]).push({ code: "format", message, params: { format }, apply: test, pattern });
  }
}
