import { unguarded } from "../base/faults.js";
import type { Invalid } from "../base/issues.js";
import { NOT_VALID, splitMessage, type TypeWording } from "../base/messages.js";
import { assertFunction } from "../base/values.js";
import { nodeAs } from "../core/definition.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { record } from "../core/reading/findings.js";
import { quickGuard } from "../core/reading/quick/callbacks.js";
import { call } from "../core/reading/waiting/callbacks.js";
import { andThen } from "../core/reading/waiting/pending.js";
import { isInScript, step } from "../core/reading/waiting/script.js";

/** Whatever a guard accepts. */
export class CustomSchema<T> extends Schema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": CustomSchema<T>;

  constructor(guard: ((value: unknown) => value is T) | ((value: unknown) => boolean), message?: TypeWording) {
    assertFunction(guard, "custom");
    const { text, wording } = splitMessage(message, NOT_VALID);
    super({
      kind: "custom",
      owner: CustomSchema,
      children: [],
      wording,
      quick: quickGuard,
      guard,
      message: text,
    });
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return (isInScript(ctx) ? step(ctx, readGuarded, input) : readGuarded(input, ctx)) as T | Invalid;
  }
}

const readGuarded = (input: unknown, ctx: Context): unknown =>
  andThen(ctx, call(ctx, nodeAs<"custom">(ctx.def).guard, input), conclude, input);

function conclude(ctx: Context, verdict: unknown, input: unknown): unknown {
  return verdict ? input : record(ctx, unguarded(nodeAs<"custom">(ctx.def).message, input));
}
