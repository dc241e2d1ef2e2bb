import type { TypeWording } from "../base/messages.js";
import type { Context } from "../core/context.js";
import { Schema } from "../core/schema.js";
import { readScalar } from "../engine/built-in.js";
import { readUnknown, scalarNode } from "../engine/readers/scalars.js";

/** Any value, unchanged. */
export class UnknownSchema extends Schema<unknown> {
  /** For inference only; absent at run time. */
  declare readonly "~class": UnknownSchema;

  /** The message shows once an object's `required` has made the field so. */
  constructor(message?: TypeWording) {
    super(scalarNode("unknown", UnknownSchema, message, readUnknown));
  }

  protected read(input: unknown, ctx: Context): unknown {
    return readScalar(readUnknown, input, ctx);
  }
}
