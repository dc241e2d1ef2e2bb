import type { Context } from "../core/context.js";
import type { Invalid } from "../core/issues.js";
import { Schema } from "../core/schema.js";

/** `true` or `false`. */
export class BooleanSchema extends Schema<boolean> {
  constructor() {
    super("boolean", BooleanSchema);
  }

  protected read(input: unknown, ctx: Context): boolean | Invalid {
    return typeof input === "boolean" ? input : ctx.expected("boolean", input);
  }
}
