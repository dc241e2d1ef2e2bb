import { exactly, wrongLength } from "../base/faults.js";
import type { InferInput, InferSchema } from "../base/inference.js";
import { type Invalid, INVALID, isInvalid } from "../base/issues.js";
import { type MapIndex, type RuleWording, type TypeWording } from "../base/messages.js";
import { derive, type Step, withTest, type WordedCall } from "./blueprint.js";
import { type SchemaLike, toSchema } from "./object.js";
import type { Context } from "./parse.js";
import { define, Schema } from "./schema.js";

interface ArrayData {
  readonly item: Schema<unknown>;
  /** The rules of `max`. They go before the items, so that they bound the work. */
  readonly bounds: readonly Step<unknown[]>[];
}

/** An array whose items all have one type. */
export class ArraySchema<S extends SchemaLike> extends Schema<InferSchema<S>[], InferInput<S>[]> {
  /** For inference only; absent at run time. */
  declare readonly "~class": ArraySchema<S>;

  constructor(item: S, message?: TypeWording | MapIndex) {
    const data: ArrayData = { item: toSchema(item), bounds: [] };
    super();
    define(this, ["array", data.item, message], message, data);
  }

  protected read(input: unknown, ctx: Context): InferSchema<S>[] | Invalid {
    if (!Array.isArray(input)) return ctx.expected("array", input);
    const { item, bounds } = ctx.running.parts as ArrayData;
    if (bounds.some((bound) => bound(input, ctx) === INVALID)) return INVALID;
    const output: unknown[] = [];
    let isValid = true;
    for (let index = 0; index < input.length && (isValid || ctx.hasRoom()); index++) {
      const value = ctx.child(item, input[index], index);
      if (isInvalid(value)) isValid = false;
      output.push(value);
    }
    return isValid ? (output as InferSchema<S>[]) : INVALID;
  }

  /** At least `min` items. */
  min(min: number, message?: RuleWording): this {
    return withTest(
      this,
      ["min", min, message],
      (items) => items.length >= min,
      () => wrongLength("min", min, "item", message),
    );
  }

  /** At most `max` items. This is checked before the items are. */
  max(max: number, message?: RuleWording): this {
    const call: WordedCall = ["max", max, message];
    const fits = (items: unknown[]): boolean => items.length <= max;
    const { steps, parts } = withTest(this, call, fits, () => wrongLength("max", max, "item", message))["~mini"];
    const { item, bounds } = parts as ArrayData;
    return derive(this, call, { steps, parts: { item, bounds: [...bounds, steps.at(-1)] } });
  }

  /** Exactly `length` items. */
  length(length: number, message?: RuleWording): this {
    return this.min(length, exactly(message)).max(length, exactly(message));
  }
}

/** An array of `item`. */
export const array = <S extends SchemaLike>(item: S, message?: TypeWording | MapIndex): ArraySchema<S> =>
  new ArraySchema(item, message);
