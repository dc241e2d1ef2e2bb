import { type Factory, takingMessage, type TypeWording } from "../base/messages.js";
import type { Context } from "./parse.js";
import { define, Schema } from "./schema.js";

/** Any value, unchanged. */
export class UnknownSchema extends Schema<unknown> {
  /** For inference only; absent at run time. */
  declare readonly "~class": UnknownSchema;

  constructor(message?: TypeWording) {
    super();
    define(this, ["unknown", message], message);
  }

  protected read(input: unknown, ctx: Context): unknown;
  protected read(input: unknown): unknown {
    return input;
  }
}

/** Any value, unchanged. */
export const unknown: Factory<UnknownSchema> = /* @__PURE__ */ takingMessage(UnknownSchema);
