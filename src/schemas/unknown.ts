import { toWording, type TypeWording } from "../base/messages.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { ANYTHING, takingOnly } from "../core/reading/quick/reader.js";

const quick = /* @__PURE__ */ takingOnly(ANYTHING);

/** Any value, unchanged. */
export class UnknownSchema extends Schema<unknown> {
  /** For inference only; absent at run time. */
  declare readonly "~class": UnknownSchema;

  /** The message shows once an object's `required` has made the field so. */
  constructor(message?: TypeWording) {
    super({ kind: "unknown", owner: UnknownSchema, children: [], wording: toWording(message), quick });
  }

  protected read(input: unknown, ctx: Context): unknown;
  protected read(input: unknown): unknown {
    return input;
  }
}
