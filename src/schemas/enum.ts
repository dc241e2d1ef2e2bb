import { type Fault, notListed } from "../base/faults.js";
import type { Invalid } from "../base/issues.js";
import { type MapIndex, toWording, type TypeWording } from "../base/messages.js";
import { assertList } from "../base/standard.js";
import { cached, type Literal } from "../base/values.js";
import { defOf, nodeAs } from "../core/definition.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { record } from "../core/reading/findings.js";
import { quickEnum } from "../core/reading/quick/scalars.js";

/** One of a fixed list of values. */
export class EnumSchema<const T extends Literal> extends Schema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": EnumSchema<T>;

  constructor(values: readonly T[], message?: TypeWording | MapIndex) {
    assertList(values, "enum");
    super({
      kind: "enum",
      owner: EnumSchema,
      children: [],
      wording: toWording(message),
      quick: quickEnum,
      values: [...values],
    });
  }

  /** The accepted values. */
  get values(): readonly T[] {
    return [...nodeAs<"enum">(defOf(this)).values] as T[];
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    const { values } = nodeAs<"enum">(ctx.def);
    if (values.includes(input as Literal)) return input as T;
    return input === undefined
      ? ctx.expected("", input)
      : record(
          ctx,
          cached(faults, values, () => notListed(values)),
        );
  }
}

// The list may be long, and every option of a union may refuse every item of an array.
const faults = /* @__PURE__ */ new WeakMap<readonly Literal[], Fault>();
