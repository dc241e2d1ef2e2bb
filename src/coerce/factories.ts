// The single fields. Each is its plain class at run time. Its interface gives it a wider input type, which a class cannot.
import type { Factory, RuleWording } from "../base/messages.js";
import type { Schema } from "../core/schema.js";
import { BooleanSchema } from "../schemas/boolean.js";
import { DateSchema } from "../schemas/date.js";
import { NumberSchema } from "../schemas/number.js";
import { textField } from "./single-field.js";
import { booleanFromText, dateFromText, numberFromText } from "./text.js";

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

/**
 * A finite number, or decimal text such as `"1.5"`. Blank text is absent.
 * @example
 * import * as coerce from "vetlet/coerce";
 * coerce.number().int().parse("36"); // => 36
 */
export const number: Factory<CoercedNumberSchema> = /* @__PURE__ */ textField(NumberSchema, numberFromText);

/** A boolean, or `true`, `1`, `on`, `yes`, `false`, `0`, `off` or `no` as text. Blank text is absent. */
export const boolean: Factory<CoercedBooleanSchema> = /* @__PURE__ */ textField(BooleanSchema, booleanFromText);

/** A valid `Date`, or ISO 8601 text, which is UTC if it has no offset. Blank text is absent. */
export const date: Factory<CoercedDateSchema> = /* @__PURE__ */ textField(DateSchema, dateFromText);
