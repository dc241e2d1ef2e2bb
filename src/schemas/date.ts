import { notDate } from "../base/faults.js";
import type { Invalid } from "../base/issues.js";
import { type RuleWording, toWording, type TypeWording } from "../base/messages.js";
import { assert, isDate, keepDate, shown } from "../base/values.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { record } from "../core/reading/findings.js";
import { quickDate, readDate } from "../core/reading/quick/scalars.js";
import { mustCopy, trailOf } from "../core/reading/sharing.js";
import { asGiven } from "../core/reading/waiting/snapshots.js";
import { note } from "../core/reading/waiting/trail.js";
import { type Test, withTest } from "./parts/tests.js";

/** A valid `Date`. */
export class DateSchema extends Schema<Date> {
  /** For inference only; absent at run time. */
  declare readonly "~class": DateSchema;

  constructor(message?: TypeWording) {
    super({ kind: "date", owner: DateSchema, children: [], wording: toWording(message), quick: quickDate });
  }

  protected read(input: unknown, ctx: Context): Date | Invalid {
    const date = asGiven(ctx, input);
    if (!isDate(date)) return record(ctx, notDate(input));
    note(trailOf(ctx), date, readDate, date);
    return keepDate(date, mustCopy(ctx));
  }

  /** Not before `limit`. */
  min(limit: Date, message?: RuleWording): this {
    return withTest(this, message, bound("min", limit));
  }

  /** Not after `limit`. */
  max(limit: Date, message?: RuleWording): this {
    return withTest(this, message, bound("max", limit));
  }
}

function bound(side: "min" | "max", limit: Date): Test<Date> {
  assert(isDate(limit), `${side} takes a valid Date, such as new Date("2030-01-31"), not ${shown(limit)}`);
  const [text, time] = [limit.toJSON(), +limit];
  return {
    demand: { kind: "other" },
    code: side,
    params: { [side]: text },
    standard: `Must not be ${side === "min" ? "before" : "after"} ${text}`,
    test: (date) => (side === "min" ? +date >= time : +date <= time),
  };
}
