import { assert } from "../core/values.js";
import { type Context, type Invalid, Schema } from "../index.js";

/** A `bigint`. Issues hold its bounds as text, which JSON can carry. */
export class BigIntSchema extends Schema<bigint> {
  constructor() {
    super("bigint", BigIntSchema);
  }

  protected read(input: unknown, ctx: Context): bigint | Invalid {
    return typeof input === "bigint" ? input : ctx.expected("bigint", input);
  }

  /** At least `limit`. */
  min(limit: bigint, message: string = `Must be at least ${limit}`): this {
    return this.refine((value) => value >= limit, { code: "min", message, params: { min: bound(limit) } });
  }

  /** At most `limit`. */
  max(limit: bigint, message: string = `Must be at most ${limit}`): this {
    return this.refine((value) => value <= limit, { code: "max", message, params: { max: bound(limit) } });
  }
}

function bound(limit: bigint): string {
  assert(typeof limit === "bigint", "Expected a bigint");
  return `${limit}`;
}

/** A `bigint`. */
export const bigint = (): BigIntSchema => new BigIntSchema();
