import type { Invalid } from "../base/issues.js";
import { type TypeWording, typeMessagesOnly } from "../base/messages.js";
import { type Email, EMAIL_FORMAT, type FormatSpec } from "../base/text.js";
import { readBuiltIn } from "../engine/built-in.js";
import { define, type Definition, hasUsersRead } from "../engine/definition.js";
import { readString, scalarNode } from "../engine/readers/scalars.js";
import { formatIndexIn, formatRule } from "../engine/rules/text.js";
import type { Context } from "./context.js";
import type { Schema } from "./schema.js";
import { StringSchema } from "./string.js";

/** A string of a named format, checked after the chain's `trim` and case changes. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class FormatSchema<T extends string = string> extends StringSchema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": FormatSchema<T>;

  /** @internal */
  constructor(spec: FormatSpec, message: TypeWording | undefined) {
    super();
    const node = scalarNode("string", FormatSchema, typeMessagesOnly(message), readString);
    define(this, node, [formatRule(spec, message)], undefined, this, leaveFormatToRead);
  }

  /** @internal */
  protected override read(input: unknown, ctx: Context): T | Invalid {
    return readBuiltIn(input, ctx, (rules) => rules.slice(0, formatIndexIn(rules) + 1));
  }

  /** The same format, typed as a plain `string`, for values that do not come from a parse. */
  unbranded(): FormatSchema {
    return this as FormatSchema;
  }
}

/** In a subclass, `super.read` checks the format, and so the subclass may give a value that does not have it. */
function leaveFormatToRead(def: Definition): void {
  if (hasUsersRead(def)) def._rulesAfterRead = def.rules.slice(formatIndexIn(def.rules) + 1);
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

/**
 * An email address. A plain text is the message for a string that is not one.
 * @example
 * v.email().parse("ada@example.com"); // => "ada@example.com"
 * v.email().safeParse("ada").success; // => false
 */
export const email = (message?: TypeWording): EmailSchema => new EmailSchema(message);
