import * as messages from "../base/default-messages.js";
import { type TypeWording, typeMessagesOnly } from "../base/messages.js";
import type { FormatSpec } from "../base/text.js";
import type { Schema } from "../core/schema.js";
import type { InnerTag, WrapperSchema } from "../core/wrapper-types.js";
import { define, defOf } from "../engine/definition.js";
import { asCallbackRule } from "../engine/rules/callbacks.js";
import { formatRule } from "../engine/rules/text.js";
import { StringSchema } from "./string.js";

/** A string of a named format, checked after the chain's `trim` and case changes. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class FormatSchema<T extends string = string> extends StringSchema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": FormatSchema<T>;

  /** @internal */
  constructor(spec: FormatSpec, message: TypeWording | undefined);
  /** `test` decides. `pattern` is for JSON Schema: a regular expression for what `test` accepts. */
  constructor(format: string, message: TypeWording, test: (text: string) => boolean, pattern?: string);
  constructor(format: string | FormatSpec, message?: TypeWording, test?: FormatSpec["test"], pattern?: string) {
    const spec: FormatSpec =
      typeof format === "string"
        ? { name: format, _standard: messages.WRONG_FORMAT, test: (text) => test!(text), pattern, _callsUser: true }
        : format;
    const rule = formatRule(spec, message);
    super(typeMessagesOnly(message));
    define(this, defOf(this).node, [spec._callsUser ? asCallbackRule(rule) : rule]);
  }

  /** The same format, typed as a plain `string`, for values that do not come from a parse. */
  unbranded(): FormatSchema {
    return this as FormatSchema;
  }
}

// Only parsing makes a branded string, so a stand-in could not be written out. These widen types, and add no code.
export interface FormatSchema<T extends string = string> {
  /** Gives `value`, or what the factory makes, in place of `undefined`. It is not checked. */
  default(value: string | (() => string)): WrapperSchema<InnerTag<this>, Exclude<T, undefined>, string | undefined>;
  /** Gives `value`, or what the factory makes, in place of a failure. It is not checked. */
  catch(value: string | (() => string)): Schema<T, unknown>;
}
