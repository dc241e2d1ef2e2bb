import { EnumSchema, type Literal } from "./enum.js";

/** Exactly one value. */
export class LiteralSchema<const T extends Literal> extends EnumSchema<T> {
  constructor(value: T) {
    super([value]);
  }
}
