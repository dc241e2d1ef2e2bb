import { notDate } from "../base/faults.js";
import type { Invalid } from "../base/issues.js";
import { type Factory, takingMessage, type TypeWording } from "../base/messages.js";
import { isDate, keepDate } from "../base/values.js";
import type { Context } from "./parse.js";
import { define, Schema } from "./schema.js";

/** A valid `Date`. */
export class DateSchema extends Schema<Date> {
  /** For inference only; absent at run time. */
  declare readonly "~class": DateSchema;

  constructor(message?: TypeWording) {
    super();
    define(this, ["date", message], message);
  }

  protected read(input: unknown, ctx: Context): Date | Invalid {
    return isDate(input) ? keepDate(input, true) : ctx.report(notDate(input));
  }
}

/** A valid `Date`. */
export const date: Factory<DateSchema> = /* @__PURE__ */ takingMessage(DateSchema);
