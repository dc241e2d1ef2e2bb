// The types of the single fields. Each is its plain class at run time, but a class cannot be given a wider input type.
import type { RuleWording } from "../../base/messages.js";
import type { Schema } from "../schema.js";

/** A finite number, or text that spells one. */
export interface CoercedNumberSchema extends Schema<number, string | number> {
  /** For inference only; absent at run time. */
  readonly "~class": CoercedNumberSchema;
  /** At least `min`. */
  min(min: number, message?: RuleWording): this;
  /** At most `max`. */
  max(max: number, message?: RuleWording): this;
  /** More than zero. */
  positive(message?: RuleWording): this;
  /** A safe integer. */
  int(message?: RuleWording): this;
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
}
