import type { Invalid } from "../base/issues.js";
import { type Factory, factoryFor, type TypeWording } from "../base/messages.js";
import { readScalar } from "../engine/built-in.js";
import { readDate, scalarNode } from "../engine/readers/scalars.js";
import type { Context } from "./context.js";
import { Schema } from "./schema.js";

/** A valid `Date`. */
export class DateSchema extends Schema<Date> {
  /** For inference only; absent at run time. */
  declare readonly "~class": DateSchema;

  constructor(message?: TypeWording) {
    super(scalarNode("date", DateSchema, message, readDate));
  }

  protected read(input: unknown, ctx: Context): Date | Invalid {
    return readScalar(readDate, input, ctx);
  }
}

/** A valid `Date`. */
export const date: Factory<DateSchema> = /* @__PURE__ */ factoryFor(DateSchema);
