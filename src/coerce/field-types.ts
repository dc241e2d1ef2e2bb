// The types of the single fields. Each is its plain class at run time, but a class cannot be given a wider input type.
import type { RuleWording } from "../base/messages.js";
import type { Schema } from "../core/schema.js";

/** A finite number, or text that spells one. */
export interface CoercedNumberSchema extends Schema<number, string | number> {
  /** For inference only; absent at run time. */
  readonly "~class": CoercedNumberSchema;
  /** At least `limit`. */
  min(limit: number, message?: RuleWording): this;
  /** At most `limit`. */
  max(limit: number, message?: RuleWording): this;
  /** More than `limit`. */
  gt(limit: number, message?: RuleWording): this;
  /** Less than `limit`. */
  lt(limit: number, message?: RuleWording): this;
  /** More than zero. */
  positive(message?: RuleWording): this;
  /** Less than zero. */
  negative(message?: RuleWording): this;
  /** A safe integer. */
  int(message?: RuleWording): this;
  /** A multiple of `step`, judged exactly on the decimals as they are written. */
  multipleOf(step: number, message?: RuleWording): this;
}

/** `true` or `false`, or text that spells either. */
export interface CoercedBooleanSchema extends Schema<boolean, string | boolean> {
  /** For inference only; absent at run time. */
  readonly "~class": CoercedBooleanSchema;
}

/** A valid `Date`, or text that spells one. */
export interface CoercedDateSchema extends Schema<Date, string | Date> {
  /** For inference only; absent at run time. */
  readonly "~class": CoercedDateSchema;
  /** Not before `limit`. */
  min(limit: Date, message?: RuleWording): this;
  /** Not after `limit`. */
  max(limit: Date, message?: RuleWording): this;
}
