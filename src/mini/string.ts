import { exactly, type Fault, wrongLength } from "../base/faults.js";
import type { Invalid } from "../base/issues.js";
import { type Factory, type RuleWording, takingMessage, type TypeWording } from "../base/messages.js";
import { derive, withRule, withTest } from "./blueprint.js";
import type { Context } from "./parse.js";
import { define, Schema } from "./schema.js";

/** @internal What a format reads with. */
export interface FormatData {
  readonly test: (text: string) => boolean;
  readonly faultFor: (text: string) => Fault;
  /** The chain's `trim` and case changes. They go first, so that the format holds for the result. */
  readonly change: (text: string) => string;
}

/** A string. Lengths count code points, so one emoji is one character. */
export class StringSchema<T extends string = string> extends Schema<T, string> {
  /** For inference only; absent at run time. */
  declare readonly "~class": StringSchema<T>;

  constructor(message?: TypeWording) {
    super();
    define(this, ["string", message], message);
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    if (typeof input !== "string") return ctx.expected("string", input);
    const format = ctx.running.parts as FormatData | undefined;
    if (!format) return input as T;
    const text = format.change(input);
    return format.test(text) ? (text as T) : ctx.report(format.faultFor(text));
  }

  /** At least `min` characters. */
  min(min: number, message?: RuleWording): this {
    // A code point is one or two units, so most texts need no counting.
    const test = (text: string): boolean => text.length >= min * 2 || (text.length >= min && [...text].length >= min);
    return withTest(this, ["min", min, message], test, () => wrongLength("min", min, "character", message));
  }

  /** At most `max` characters. */
  max(max: number, message?: RuleWording): this {
    const test = (text: string): boolean => text.length <= max || [...text.slice(0, max * 2 + 1)].length <= max;
    return withTest(this, ["max", max, message], test, () => wrongLength("max", max, "character", message));
  }

  /** Exactly `length` characters. */
  length(length: number, message?: RuleWording): this {
    return this.min(length, exactly(message)).max(length, exactly(message));
  }

  /** Matches `pattern`. */
  regex(pattern: RegExp, message?: RuleWording): this {
    // Unlike `test`, `search` keeps no position between calls.
    const test = (text: string): boolean => text.search(pattern) >= 0;
    return withTest(this, ["regex", pattern, message], test, () => ({
      code: "pattern",
      message: "Must have the right format",
      params: { pattern: `${pattern}` },
    }));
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

function changing<S extends Schema<string>>(schema: S, method: "trim" | "toLowerCase" | "toUpperCase"): S {
  const format = schema["~mini"].parts as FormatData | undefined;
  if (!format) return withRule(schema, [method], (text) => text[method]());
  return derive(schema, [method], { parts: { ...format, change: (text: string) => format.change(text)[method]() } });
}

/** A string. */
export const string: Factory<StringSchema> = /* @__PURE__ */ takingMessage(StringSchema);
