import { type Factory, type RuleWording, takingMessage, type TypeWording } from "../base/messages.js";
import { assert, shown } from "../base/values.js";
import { readScalar } from "../engine/built-in.js";
import { withRule } from "../engine/definition.js";
import type { Reader } from "../engine/nodes.js";
import { scalarNode } from "../engine/readers/scalars.js";
import { type TestRule, testRule } from "../engine/rules/rule.js";
import { type Context, type Invalid, Schema } from "../index.js";

const readBigInt: Reader = (input, ctx) => (typeof input === "bigint" ? input : ctx.expected("bigint", input));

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

function bigIntRule(side: "min" | "max", limit: bigint, message: RuleWording | undefined): TestRule {
  assert(typeof limit === "bigint", `The limit must be a bigint, such as 10n, not ${shown(limit)}`);
  return testRule(
    { code: side, message: `Must be at ${side === "min" ? "least" : "most"} ${limit}`, params: { [side]: `${limit}` } },
    message,
    (value: bigint) => (side === "min" ? value >= limit : value <= limit),
  );
}

/** A `bigint`. */
export const bigint: Factory<BigIntSchema> = /* @__PURE__ */ takingMessage(BigIntSchema);
