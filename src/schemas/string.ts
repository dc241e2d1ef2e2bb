import type { Context } from "../core/context.js";
import { derive } from "../core/definition.js";
import type { Invalid } from "../core/issues.js";
import { Schema } from "../core/schema.js";
import { assert, hasTag } from "../core/values.js";
import { lengthRule, rule } from "./rules.js";

/** A string. Lengths count code points, so one emoji is one character. */
export class StringSchema<T extends string = string> extends Schema<T, string> {
  constructor() {
    super("string", StringSchema);
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return typeof input === "string" ? (input as T) : ctx.expected("string", input);
  }

  /** At least `limit` characters. */
  min(limit: number, message?: string): this {
    // A code point is one or two units, so most texts need no counting.
    return lengthRule(
      this,
      "min",
      limit,
      "character",
      message,
      (text: string) => text.length >= limit * 2 || count(text) >= limit,
    );
  }

  /** At most `limit` characters. */
  max(limit: number, message?: string): this {
    return lengthRule(
      this,
      "max",
      limit,
      "character",
      message,
      (text: string) => text.length <= limit || count(text) <= limit,
    );
  }

  /** Exactly `limit` characters. */
  length(limit: number, message?: string): this {
    return this.min(limit, message).max(limit, message);
  }

  /** Matches `pattern`. */
  regex(pattern: RegExp, message: string = "Must have the right format"): this {
    assert(hasTag(pattern, "RegExp"), "Expected a RegExp");
    // Unlike `test`, `search` keeps no position between calls.
    return rule(this, "pattern", { pattern: String(pattern) }, message, (text: string) => text.search(pattern) >= 0);
  }

  /** Starts with `part`. */
  startsWith(part: string, message: string = `Must start with "${part}"`): this {
    return containing(this, "startsWith", part, message);
  }

  /** Ends with `part`. */
  endsWith(part: string, message: string = `Must end with "${part}"`): this {
    return containing(this, "endsWith", part, message);
  }

  /** Has `part` somewhere. */
  includes(part: string, message: string = `Must include "${part}"`): this {
    return containing(this, "includes", part, message);
  }

  /** Removes white space from both ends. */
  trim(): this {
    return changing(this, "trim");
  }

  /** Changes the text to lower case. */
  toLowerCase(): this {
    return changing(this, "toLowerCase");
  }

  /** Changes the text to upper case. */
  toUpperCase(): this {
    return changing(this, "toUpperCase");
  }
}

function count(text: string): number {
  let points = 0;
  for (let at = 0; at < text.length; points++) at += text.codePointAt(at)! > 0xffff ? 2 : 1;
  return points;
}

function containing<S extends Schema<string>>(
  schema: S,
  method: "startsWith" | "endsWith" | "includes",
  part: string,
  message: string,
): S {
  assert(typeof part === "string", "Expected a string");
  return rule(schema, "pattern", { [method]: part }, message, (text: string) => text[method](part));
}

// A change goes ahead of a format, so the format holds for the result and for every later rule.
function changing<S extends Schema<string>>(schema: S, code: "trim" | "toLowerCase" | "toUpperCase"): S {
  const rules = [...schema["~def"].rules];
  const format = rules.findIndex((other) => other.code === "format");
  rules.splice(format < 0 ? rules.length : format, 0, { code, apply: (text: string) => text[code]() });
  return derive(schema, { rules });
}
