import type { Context } from "../core/context.js";
import type { Invalid } from "../core/issues.js";
import { type RuleMessage, toWording, type TypeMessage } from "../core/messages.js";
import { MISMATCH, type Quick, quickReader } from "../core/quick.js";
import { mustCopy } from "../core/run.js";
import { Schema } from "../core/schema.js";
import { assert, hasTag } from "../core/values.js";
import { type Test, withTest } from "./rules.js";

/** A valid `Date`. */
export class DateSchema extends Schema<Date> {
  constructor(message?: TypeMessage) {
    super({ kind: "date", owner: DateSchema, children: [], wording: toWording(message), quick });
  }

  protected read(input: unknown, ctx: Context): Date | Invalid {
    return isDate(input) ? keep(input, mustCopy(ctx)) : ctx.expected("date", input);
  }

  /** Not before `limit`. */
  min(limit: Date, message?: RuleMessage): this {
    return withTest(this, message, bound("min", limit));
  }

  /** Not after `limit`. */
  max(limit: Date, message?: RuleMessage): this {
    return withTest(this, message, bound("max", limit));
  }
}

const quick = (): Quick => quickReader(0, [], (input, copies) => (isDate(input) ? keep(input, copies) : MISMATCH));

const isDate = (value: unknown): value is Date => hasTag(value, "Date") && Number.isFinite(Number(value));

// A copy would lose what a subclass adds, such as a time zone.
const keep = (date: Date, copies: boolean): Date => (copies && date.constructor === Date ? new Date(date) : date);

function bound(side: "min" | "max", limit: Date): Test<Date> {
  assert(isDate(limit), "Expected a date");
  const [text, time] = [limit.toJSON(), +limit];
  return {
    demand: { kind: "other" },
    code: side,
    params: { [side]: text },
    standard: `Must not be ${side === "min" ? "before" : "after"} ${text}`,
    test: (date) => (side === "min" ? +date >= time : +date <= time),
  };
}
