// The single fields. Each is its plain class at run time. Its interface gives it a wider input type, which a class cannot.
import type { Factory, RuleWording } from "../../base/messages.js";
import { textField } from "../../coerce/single-field.js";
import { booleanFromText, dateFromText, numberFromText } from "../../coerce/text.js";
import { BooleanSchema } from "../boolean.js";
import { DateSchema } from "../date.js";
import { NumberSchema } from "../number.js";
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

/**
 * A finite number, or decimal text such as `"1.5"`. Blank text is absent.
 * @example
 * import * as coerce from "vetlet/mini/coerce";
 * coerce.number().int().parse("36"); // => 36
 */
export const number: Factory<CoercedNumberSchema> = /* @__PURE__ */ textField(NumberSchema, numberFromText);

/** A boolean, or `true`, `1`, `on`, `yes`, `false`, `0`, `off` or `no` as text. Blank text is absent. */
export const boolean: Factory<CoercedBooleanSchema> = /* @__PURE__ */ textField(BooleanSchema, booleanFromText);

/** A valid `Date`, or ISO 8601 text, which is UTC if it has no offset. Blank text is absent. */
export const date: Factory<CoercedDateSchema> = /* @__PURE__ */ textField(DateSchema, dateFromText);
