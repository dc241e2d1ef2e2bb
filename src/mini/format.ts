import type { Fault } from "../base/faults.js";
import type { TypeWording } from "../base/messages.js";
import { type Email, EMAIL_FORMAT, type FormatSpec } from "../base/text.js";
import { unlessPlain, wordingFor } from "./blueprint.js";
import { define, type Schema } from "./schema.js";
import { StringSchema } from "./string.js";

/** A string of a named format, checked after the chain's `trim` and case changes. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class FormatSchema<T extends string = string> extends StringSchema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": FormatSchema<T>;

  /** @internal */
  constructor(spec: FormatSpec, message: TypeWording | undefined) {
    const faultFor = (text: string): Fault => ({
      code: "format",
      message: spec.explain?.(text) ?? spec.standard,
      wording: wordingFor(message),
      params: { format: spec.name },
    });
    super();
    define(this, ["format", spec, message], unlessPlain(message), { test: spec.test, faultFor, change: String });
  }

  /** The same format, typed as a plain `string`, for values that do not come from a parse. */
  unbranded(): FormatSchema {
    return this as FormatSchema;
  }
}

// Only parsing makes a branded string, so a stand-in could not be written out. These widen types, and add no code.
export interface FormatSchema<T extends string = string> {
  /** Gives `value`, or what the factory makes, in place of `undefined`. It is not checked. */
  default(value: string | (() => string)): Schema<Exclude<T, undefined>, string | undefined>;
  /** Gives `value`, or what the factory makes, in place of a failure. It is not checked. */
  catch(value: string | (() => string)): Schema<T, unknown>;
}

/** An ASCII email address with a dotted host name. */
export class EmailSchema extends FormatSchema<Email> {
  /** For inference only; absent at run time. */
  declare readonly "~class": EmailSchema;

  constructor(message?: TypeWording) {
    super(EMAIL_FORMAT, message);
  }
}

/** An email address. A plain text is the message for a string that is not one. */
export const email = (message?: TypeWording): EmailSchema => new EmailSchema(message);
