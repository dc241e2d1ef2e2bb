import { type Factory, factoryFor, type TypeWording } from "../base/messages.js";
import { readScalar } from "../engine/built-in.js";
import { readUnknown, scalarNode } from "../engine/readers/scalars.js";
import type { Context } from "./context.js";
import { Schema } from "./schema.js";

/** Any value, unchanged. */
export class UnknownSchema extends Schema<unknown> {
  /** For inference only; absent at run time. */
  declare readonly "~class": UnknownSchema;

  constructor(message?: TypeWording) {
    super(scalarNode("unknown", UnknownSchema, message, readUnknown));
  }

  protected read(input: unknown, ctx: Context): unknown {
    return readScalar(readUnknown, input, ctx);
  }
}

/** Any value, unchanged. */
export const unknown: Factory<UnknownSchema> = /* @__PURE__ */ factoryFor(UnknownSchema);
