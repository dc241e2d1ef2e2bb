import { exactly } from "../base/faults.js";
import type { Invalid } from "../base/issues.js";
import { type RuleWording, toWording, type TypeWording } from "../base/messages.js";
import { codePoints } from "../base/text.js";
import { assert, hasTag, shown } from "../base/values.js";
import { defOf, derive } from "../core/definition.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { STRING, takingOnly } from "../core/reading/quick/reader.js";
import { type Test, withLength, withTest } from "./parts/tests.js";

const quick = /* @__PURE__ */ takingOnly(STRING);

/** A string. Lengths count code points, so one emoji is one character. */
export class StringSchema<T extends string = string> extends Schema<T, string> {
  /** For inference only; absent at run time. */
  declare readonly "~class": StringSchema<T>;

  constructor(message?: TypeWording) {
    super({ kind: "string", owner: StringSchema, children: [], wording: toWording(message), quick });
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return typeof input === "string" ? (input as T) : ctx.expected("string", input);
  }

  /** At least `limit` characters. */
  min(limit: number, message?: RuleWording): this {
    // A code point is one or two units, so most texts need no counting.
    const test = (text: string): boolean => text.length >= limit * 2 || codePoints(text) >= limit;
    return withLength(this, "min", limit, "character", message, test);
  }

  /** At most `limit` characters. */
  max(limit: number, message?: RuleWording): this {
    const test = (text: string): boolean => text.length <= limit || codePoints(text) <= limit;
    return withLength(this, "max", limit, "character", message, test);
  }

  /** Exactly `limit` characters. */
  length(limit: number, message?: RuleWording): this {
    return this.min(limit, exactly(message)).max(limit, exactly(message));
  }

  /** Matches `pattern`. */
  regex(pattern: RegExp, message?: RuleWording): this {
    assert(hasTag(pattern, "RegExp"), `regex takes a RegExp, such as /^a/, not ${shown(pattern)}`);
    return withTest(this, message, {
      demand: { kind: "regex", pattern },
      code: "pattern",
      params: { pattern: String(pattern) },
      standard: "Must have the right format",
      // Unlike `test`, `search` keeps no position between calls.
      test: (text: string) => text.search(pattern) >= 0,
    });
  }

  /** Starts with `part`. */
  startsWith(part: string, message?: RuleWording): this {
    return withTest(this, message, containing("startsWith", "start with", part));
  }

  /** Ends with `part`. */
  endsWith(part: string, message?: RuleWording): this {
    return withTest(this, message, containing("endsWith", "end with", part));
  }

  /** Has `part` somewhere. */
  includes(part: string, message?: RuleWording): this {
    return withTest(this, message, containing("includes", "include", part));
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

function containing(method: "startsWith" | "endsWith" | "includes", verb: string, part: string): Test<string> {
  assert(typeof part === "string", `${method} takes a string, not ${shown(part)}`);
  return {
    demand: { kind: method, part },
    code: "pattern",
    params: { [method]: part },
    standard: `Must ${verb} "${part}"`,
    test: (text) => text[method](part),
  };
}

// A change goes ahead of a format, so the format holds for the result and for every later rule.
function changing<S extends Schema<string>>(schema: S, code: "trim" | "toLowerCase" | "toUpperCase"): S {
  const steps = [...defOf(schema).steps];
  const format = steps.findIndex((other) => other.code === "format");
  steps.splice(format < 0 ? steps.length : format, 0, { type: "change", code, change: (text: string) => text[code]() });
  return derive(schema, { steps });
}
