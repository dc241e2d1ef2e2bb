import type { MapIndex, TypeWording } from "../base/messages.js";
import type { Literal } from "../base/values.js";
import { EnumSchema } from "./enum.js";

/** Exactly one value. */
export class LiteralSchema<const T extends Literal> extends EnumSchema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": LiteralSchema<T>;

  constructor(value: T, message?: TypeWording | MapIndex) {
    super([value], message);
  }
}
