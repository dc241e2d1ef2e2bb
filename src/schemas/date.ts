import * as messages from "../base/default-messages.js";
import type { Invalid } from "../base/issues.js";
import type { RuleWording, TypeWording } from "../base/messages.js";
import { assert, isDate, describeArgument } from "../base/values.js";
import type { Context } from "../core/context.js";
import { Schema } from "../core/schema.js";
import { readScalar } from "../engine/built-in.js";
import { withRule } from "../engine/definition.js";
import { readDate, scalarNode } from "../engine/readers/scalars.js";
import { type TestRule, testRule } from "../engine/rules/rule.js";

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

  /** Not before `limit`. */
  min(limit: Date, message?: RuleWording): this {
    return withRule(this, dateRule("min", limit, message));
  }

  /** Not after `limit`. */
  max(limit: Date, message?: RuleWording): this {
    return withRule(this, dateRule("max", limit, message));
  }
}

function dateRule(side: "min" | "max", limit: Date, message: RuleWording | undefined): TestRule {
  assert(isDate(limit), `${side} takes a valid Date, such as new Date("2030-01-31"), not ${describeArgument(limit)}`);
  const [text, time] = [limit.toJSON(), +limit];
  return testRule(
    { code: side, message: messages.dateOutOfRange(side, text), params: { [side]: text } },
    message,
    (date: Date) => (side === "min" ? +date >= time : +date <= time),
  );
}
