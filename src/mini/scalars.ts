import type { Invalid } from "../core/issues.js";
import { mustBe, mustBeOneOf, mustHave, NOT_VALID } from "../core/messages.js";
import { type Email, EMAIL_FORMAT } from "../core/text.js";
import type { Context } from "./parse.js";
import { type Read, Schema, verdict, withRule } from "./schema.js";

/** A string. Lengths count code points, so one emoji is one character. */
export class StringSchema<T extends string = string> extends Schema<T, string> {
  protected read(input: unknown, ctx: Context): T | Invalid {
    return typeof input === "string" ? (input as T) : ctx.expected("string", input);
  }

  /** At least `min` characters. */
  min(min: number, message: string = mustHave("least", min, "character")): this {
    // A code point is one or two units, so most texts need no counting.
    return withRule(this, (text) => text.length >= min * 2 || [...text].length >= min, "min", message, {
      min,
      unit: "character",
    });
  }

  /** At most `max` characters. */
  max(max: number, message: string = mustHave("most", max, "character")): this {
    return withRule(
      this,
      (text) => text.length <= max || [...text.slice(0, max * 2 + 1)].length <= max,
      "max",
      message,
      { max, unit: "character" },
    );
  }

  /** Matches `pattern`. */
  regex(pattern: RegExp, message: string = "Must have the right format"): this {
    // Unlike `test`, `search` keeps no position between calls.
    return withRule(this, (text) => text.search(pattern) >= 0, "pattern", message, { pattern: `${pattern}` });
  }
}

/** An ASCII email address with a dotted host name. */
export class EmailSchema extends StringSchema<Email> {
  /** @internal */
  readonly "~data": string;

  constructor(message: string = mustBe("email address")) {
    super();
    this["~data"] = message;
  }

  protected override read(input: unknown, ctx: Context): Email | Invalid {
    return typeof input === "string" && !EMAIL_FORMAT.test(input)
      ? ctx.fail("format", this["~data"], { format: "email" })
      : super.read(input, ctx);
  }
}

/** A finite number. */
export class NumberSchema extends Schema<number> {
  protected read(input: unknown, ctx: Context): number | Invalid {
    return Number.isFinite(input) ? (input as number) : ctx.expected("number", input);
  }

  /** At least `min`. */
  min(min: number, message: string = `Must be at least ${min}`): this {
    return withRule(this, (value) => value >= min, "min", message, { min });
  }

  /** At most `max`. */
  max(max: number, message: string = `Must be at most ${max}`): this {
    return withRule(this, (value) => value <= max, "max", message, { max });
  }

  /** A safe integer. */
  int(message: string = mustBe("integer")): this {
    return withRule(this, Number.isSafeInteger, "type", message, { expected: "integer" });
  }
}

/** `true` or `false`. */
export class BooleanSchema extends Schema<boolean> {
  protected read(input: unknown, ctx: Context): boolean | Invalid {
    return typeof input === "boolean" ? input : ctx.expected("boolean", input);
  }
}

/** What an enum may hold. */
export type Option = string | number | boolean | null;

/** One of a fixed list of values. */
export class EnumSchema<const T extends Option> extends Schema<T> {
  /** @internal */
  readonly "~data": readonly T[];

  constructor(values: readonly T[]) {
    super();
    this["~data"] = [...values];
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    const expected = this["~data"];
    if (expected.includes(input as T)) return input as T;
    return input === undefined ? ctx.expected("", input) : ctx.fail("enum", mustBeOneOf(expected), { expected });
  }
}

/** Whatever a guard accepts. */
export class CustomSchema<T> extends Schema<T> {
  /** @internal */
  readonly "~data": Read;

  constructor(guard: ((value: unknown) => value is T) | ((value: unknown) => boolean), message?: string) {
    super();
    this["~data"] = guarding(guard, message);
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return this["~data"](input, ctx) as T | Invalid;
  }
}

/** @internal Reads whatever a guard accepts. */
export const guarding =
  (guard: (value: unknown) => unknown, message: string = NOT_VALID): Read =>
  (input, ctx) =>
    verdict(guard(input)) ? input : input === undefined ? ctx.expected("", input) : ctx.fail("custom", message);
