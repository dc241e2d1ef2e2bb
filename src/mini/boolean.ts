import type { Invalid } from "../base/issues.js";
import { type Factory, takingMessage, type TypeWording } from "../base/messages.js";
import type { Context } from "./parse.js";
import { define, Schema } from "./schema.js";

/** `true` or `false`. */
export class BooleanSchema extends Schema<boolean> {
  /** For inference only; absent at run time. */
  declare readonly "~class": BooleanSchema;

  constructor(message?: TypeWording) {
    super();
    define(this, ["boolean", message], message);
  }

  protected read(input: unknown, ctx: Context): boolean | Invalid {
    return typeof input === "boolean" ? input : ctx.expected("boolean", input);
  }
}

/** `true` or `false`. */
export const boolean: Factory<BooleanSchema> = /* @__PURE__ */ takingMessage(BooleanSchema);
