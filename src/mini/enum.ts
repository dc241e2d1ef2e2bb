import { enumValues } from "../base/enums.js";
import type { Invalid } from "../base/issues.js";
import type { MapIndex, TypeWording } from "../base/messages.js";
import { type Literal, defineUnlessPresent } from "../base/values.js";
import { readBuiltIn } from "../engine/built-in.js";
import { enumNode } from "../engine/readers/scalars.js";
import type { Context } from "./context.js";
import { Schema } from "./schema.js";
import type { V } from "./v.js";

/** One of a fixed list of values. */
export class EnumSchema<const T extends Literal> extends Schema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": EnumSchema<T>;
  /** The accepted values. */
  declare readonly values: readonly T[];

  constructor(values: readonly T[], message?: TypeWording | MapIndex) {
    super(enumNode(EnumSchema, values, message));
    defineUnlessPresent(this, "values", [...values]);
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return readBuiltIn(input, ctx);
  }
}

/** Exactly one value. */
export class LiteralSchema<const T extends Literal> extends EnumSchema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": LiteralSchema<T>;

  constructor(value: T, message?: TypeWording | MapIndex) {
    super([value], message);
  }
}

/**
 * One of the values of a list, a TypeScript `enum` or an object of constants.
 * @example
 * v.enum(["admin", "member"]).parse("admin"); // => "admin"
 */
export const oneOf: V["enum"] = (values, message) => new EnumSchema(enumValues(values), message) as never;

/** Exactly this value. */
export const literal = <const T extends Literal>(value: T, message?: TypeWording | MapIndex): LiteralSchema<T> =>
  new LiteralSchema(value, message);
