import type { Invalid } from "../base/issues.js";
import { type Factory, factoryFor, type TypeWording } from "../base/messages.js";
import { readScalar } from "../engine/built-in.js";
import { readBoolean, scalarNode } from "../engine/readers/scalars.js";
import type { Context } from "./context.js";
import { Schema } from "./schema.js";

/** `true` or `false`. */
export class BooleanSchema extends Schema<boolean> {
  /** For inference only; absent at run time. */
  declare readonly "~class": BooleanSchema;

  constructor(message?: TypeWording) {
    super(scalarNode("boolean", BooleanSchema, message, readBoolean));
  }

  protected read(input: unknown, ctx: Context): boolean | Invalid {
    return readScalar(readBoolean, input, ctx);
  }
}

/** `true` or `false`. */
export const boolean: Factory<BooleanSchema> = /* @__PURE__ */ factoryFor(BooleanSchema);
