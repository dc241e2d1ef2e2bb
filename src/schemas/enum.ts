import type { Invalid } from "../base/issues.js";
import type { MapIndex, TypeWording } from "../base/messages.js";
import { assertList } from "../base/standard.js";
import type { Literal } from "../base/values.js";
import type { Context } from "../core/context.js";
import { Schema } from "../core/schema.js";
import { readBuiltIn } from "../engine/built-in.js";
import { defOf, nodeAs } from "../engine/definition.js";
import { enumNode } from "../engine/readers/scalars.js";

/** One of a fixed list of values. */
export class EnumSchema<const T extends Literal> extends Schema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": EnumSchema<T>;

  constructor(values: readonly T[], message?: TypeWording | MapIndex) {
    assertList(values, "enum");
    super(enumNode(EnumSchema, values, message));
  }

  /** The accepted values. */
  get values(): readonly T[] {
    return [...nodeAs<"enum">(defOf(this)).values] as T[];
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return readBuiltIn(input, ctx);
  }
}
