import type { Invalid } from "../../base/issues.js";
import { type Factory, type RuleWording, factoryFor, type TypeWording } from "../../base/messages.js";
import { readScalar } from "../../engine/built-in.js";
import { withRule } from "../../engine/definition.js";
import { readBigInt } from "../../engine/readers/bigints.js";
import { scalarNode } from "../../engine/readers/scalars.js";
import { bigIntRule } from "../../engine/rules/bigints.js";
import type { Context } from "../context.js";
import { Schema } from "../schema.js";

/** A `bigint`. Issues hold its bounds as text, which JSON can carry. */
export class BigIntSchema extends Schema<bigint> {
  /** For inference only; absent at run time. */
  declare readonly "~class": BigIntSchema;

  constructor(message?: TypeWording) {
    super(scalarNode("bigint", BigIntSchema, message, readBigInt));
  }

  protected read(input: unknown, ctx: Context): bigint | Invalid {
    return readScalar(readBigInt, input, ctx);
  }

  /** At least `limit`. */
  min(limit: bigint, message?: RuleWording): this {
    return withRule(this, bigIntRule("min", limit, message));
  }

  /** At most `limit`. */
  max(limit: bigint, message?: RuleWording): this {
    return withRule(this, bigIntRule("max", limit, message));
  }
}

/** A `bigint`. */
export const bigint: Factory<BigIntSchema> = /* @__PURE__ */ factoryFor(BigIntSchema);
