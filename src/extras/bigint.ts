import { type Factory, type RuleWording, takingMessage, toWording, type TypeWording } from "../base/messages.js";
import { assert, shown } from "../base/values.js";
import { MISMATCH, type Quick, quickReader } from "../core/reading/quick/reader.js";
import { type Context, type Invalid, Schema } from "../index.js";
import { type Test, withTest } from "../schemas/parts/tests.js";

const quick = (): Quick => quickReader(0, [], (input) => (typeof input === "bigint" ? input : MISMATCH));

/** A `bigint`. Issues hold its bounds as text, which JSON can carry. */
export class BigIntSchema extends Schema<bigint> {
  /** For inference only; absent at run time. */
  declare readonly "~class": BigIntSchema;

  constructor(message?: TypeWording) {
    super({ kind: "bigint", owner: BigIntSchema, children: [], wording: toWording(message), quick });
  }

  protected read(input: unknown, ctx: Context): bigint | Invalid {
    return typeof input === "bigint" ? input : ctx.expected("bigint", input);
  }

  /** At least `limit`. */
  min(limit: bigint, message?: RuleWording): this {
    return withTest(this, message, bound("min", limit));
  }

  /** At most `limit`. */
  max(limit: bigint, message?: RuleWording): this {
    return withTest(this, message, bound("max", limit));
  }
}

function bound(side: "min" | "max", limit: bigint): Test<bigint> {
  assert(typeof limit === "bigint", `The limit must be a bigint, such as 10n, not ${shown(limit)}`);
  return {
    demand: { kind: "other" },
    code: side,
    params: { [side]: `${limit}` },
    standard: `Must be at ${side === "min" ? "least" : "most"} ${limit}`,
    test: (value) => (side === "min" ? value >= limit : value <= limit),
  };
}

/** A `bigint`. */
export const bigint: Factory<BigIntSchema> = /* @__PURE__ */ takingMessage(BigIntSchema);
