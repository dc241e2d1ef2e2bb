import { unguarded } from "../base/faults.js";
import type { Invalid } from "../base/issues.js";
import { NOT_VALID, type TypeWording, type Wording } from "../base/messages.js";
import { type Step, unlessPlain, wordingFor } from "./blueprint.js";
import { type Context, synchronous } from "./parse.js";
import { define, Schema } from "./schema.js";

/** Whatever a guard accepts. */
export class CustomSchema<T> extends Schema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": CustomSchema<T>;

  constructor(guard: ((value: unknown) => value is T) | ((value: unknown) => boolean), message?: TypeWording) {
    super();
    define(this, ["custom", guard, message], unlessPlain(message), guarding(guard, wordingFor(message)));
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return (ctx.running.parts as Step)(input, ctx) as T | Invalid;
  }
}

/** @internal Reads whatever a guard accepts. */
export const guarding =
  (guard: (value: unknown) => unknown, message: Wording = NOT_VALID): Step =>
  (input, ctx) =>
    synchronous(guard(input)) ? input : ctx.report(unguarded(message, input));

/** Whatever `guard` accepts. A plain text is the message for a value that it refuses. */
export const custom = <T>(
  guard: ((value: unknown) => value is T) | ((value: unknown) => boolean),
  message?: TypeWording,
): CustomSchema<T> => new CustomSchema(guard, message);
