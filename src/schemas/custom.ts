import type { Context } from "../core/context.js";
import { nodeAs } from "../core/definition.js";
import { record } from "../core/faults.js";
import type { Invalid } from "../core/issues.js";
import { NOT_VALID, splitMessage, type TypeMessage } from "../core/messages.js";
import { Schema } from "../core/schema.js";
import { assertFunction } from "../core/values.js";
import { call } from "../core/waiting/tasks.js";

/** Whatever a guard accepts. */
export class CustomSchema<T> extends Schema<T> {
  constructor(guard: ((value: unknown) => value is T) | ((value: unknown) => boolean), message?: TypeMessage) {
    assertFunction(guard);
    const { text, wording } = splitMessage(message, NOT_VALID);
    super({
      kind: "custom",
      owner: CustomSchema,
      children: [],
      wording,
      guard: (value) => guard(value),
      message: text,
    });
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    const { guard, message } = nodeAs<"custom">(ctx.def);
    if (call(ctx, guard, input)) return input as T;
    return input === undefined ? ctx.expected("", input) : record(ctx, { code: "custom", message, isMismatch: true });
  }
}
