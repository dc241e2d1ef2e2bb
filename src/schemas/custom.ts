import type { Invalid } from "../base/issues.js";
import type { TypeWording } from "../base/messages.js";
import { assertFunction } from "../base/values.js";
import type { Context } from "../core/context.js";
import { Schema } from "../core/schema.js";
import { readBuiltIn } from "../engine/built-in.js";
import { customNode } from "../engine/readers/scalars.js";

/** Whatever a guard accepts. */
export class CustomSchema<T> extends Schema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": CustomSchema<T>;

  constructor(guard: ((value: unknown) => value is T) | ((value: unknown) => boolean), message?: TypeWording) {
    assertFunction(guard, "custom");
    super(customNode(CustomSchema, guard, message));
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return readBuiltIn(input, ctx);
  }
}
