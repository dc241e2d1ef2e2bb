import type { Invalid } from "../base/issues.js";
import type { TypeWording } from "../base/messages.js";
import { readBuiltIn } from "../engine/built-in.js";
import { customNode } from "../engine/readers/scalars.js";
import type { Context } from "./context.js";
import { Schema } from "./schema.js";

/** Whatever a guard accepts. */
export class CustomSchema<T> extends Schema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": CustomSchema<T>;

  constructor(guard: ((value: unknown) => value is T) | ((value: unknown) => boolean), message?: TypeWording) {
    super(customNode(CustomSchema, guard, message));
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return readBuiltIn(input, ctx);
  }
}

/** Whatever `guard` accepts. A plain text is the message for a value that it refuses. */
export const custom = <T>(
  guard: ((value: unknown) => value is T) | ((value: unknown) => boolean),
  message?: TypeWording,
): CustomSchema<T> => new CustomSchema(guard, message);
