import { type Context, judge, NOT_VALID } from "../core/context.js";
import type { Invalid } from "../core/issues.js";
import { Schema } from "../core/schema.js";
import { assert } from "../core/values.js";

/** Whatever a guard accepts. */
export class CustomSchema<T> extends Schema<T> {
  constructor(guard: ((value: unknown) => value is T) | ((value: unknown) => boolean), message: string = NOT_VALID) {
    assert(typeof guard === "function", "Expected a function");
    super("custom", CustomSchema, [], [guard, message]);
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    const [guard, message] = ctx.def.data as [(value: unknown) => unknown, string];
    const verdict = guard(input);
    if (!verdict && input === undefined) return ctx.expected("", input);
    judge(ctx, { code: "custom", message, guard: true }, verdict);
    return input as T;
  }
}
