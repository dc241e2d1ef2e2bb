import type { Context } from "../core/context.js";
import type { Invalid } from "../core/issues.js";
import { Schema } from "../core/schema.js";
import { assert, hasTag } from "../core/values.js";
import { rule } from "./rules.js";

/** A valid `Date`. */
export class DateSchema extends Schema<Date> {
  constructor() {
    super("date", DateSchema);
  }

  protected read(input: unknown, ctx: Context): Date | Invalid {
    return isDate(input) ? input : ctx.expected("date", input);
  }

  /** Not before `limit`. */
  min(limit: Date, message?: string): this {
    const min = bound(limit);
    const time = +limit;
    return rule(this, "min", { min }, message ?? `Must not be before ${min}`, (value: Date) => +value >= time);
  }

  /** Not after `limit`. */
  max(limit: Date, message?: string): this {
    const max = bound(limit);
    const time = +limit;
    return rule(this, "max", { max }, message ?? `Must not be after ${max}`, (value: Date) => +value <= time);
  }
}

const isDate = (value: unknown): value is Date => hasTag(value, "Date") && Number.isFinite(+(value as Date));

function bound(limit: Date): string {
  assert(isDate(limit), "Expected a date");
  return limit.toJSON();
}
