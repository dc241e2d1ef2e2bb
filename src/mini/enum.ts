import { valuesIn } from "../base/enums.js";
import { notListed } from "../base/faults.js";
import type { Invalid } from "../base/issues.js";
import type { MapIndex, TypeWording } from "../base/messages.js";
import type { Outline } from "../base/outline.js";
import { type Literal, offer } from "../base/values.js";
import type { Context } from "./parse.js";
import { define, Schema } from "./schema.js";
import type { V } from "./v.js";

/** One of a fixed list of values. */
export class EnumSchema<const T extends Literal> extends Schema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": EnumSchema<T>;
  /** The accepted values. */
  declare readonly values: readonly T[];

  constructor(values: readonly T[], message?: TypeWording | MapIndex) {
    const kept = [...values];
    super();
    define(this, ["enum", kept, message], message, {
      kind: "enum",
      owner: EnumSchema,
      children: [],
      values: kept,
    } satisfies Outline);
    offer(this, "values", [...kept]);
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    const values = (ctx.running.parts as Outline).values!;
    if (values.includes(input as T)) return input as T;
    return input === undefined ? ctx.expected("", input) : ctx.report(notListed(values));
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

/** One of the values of a list, a TypeScript `enum` or an object of constants. */
export const oneOf: V["enum"] = (values, message) => new EnumSchema(valuesIn(values), message) as never;

/** Exactly this value. */
export const literal = <const T extends Literal>(value: T, message?: TypeWording | MapIndex): LiteralSchema<T> =>
  new LiteralSchema(value, message);
