import type { Context } from "../core/context.js";
import { type Definition, defOf, nodeAs } from "../core/definition.js";
import { type Fault, record } from "../core/faults.js";
import type { Invalid } from "../core/issues.js";
import { type MapIndex, mustBeOneOf, toWording, type TypeMessage } from "../core/messages.js";
import { MISMATCH, NULL, type Quick, quickReader, UNDEFINED } from "../core/quick.js";
import { Schema } from "../core/schema.js";
import { assert, cached, type Literal, toParam } from "../core/values.js";

/** One of a fixed list of values. */
export class EnumSchema<const T extends Literal> extends Schema<T> {
  constructor(values: readonly T[], message?: TypeMessage | MapIndex) {
    assert(Array.isArray(values) && values.length, "Expected a list");
    super({ kind: "enum", owner: EnumSchema, children: [], wording: toWording(message), quick, values: [...values] });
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
          cached(refusals, values, () => refusal(values)),
        );
  }
}

// The list may be long, and every option of a union may refuse every item of an array.
const refusals = /* @__PURE__ */ new WeakMap<readonly Literal[], Fault>();

const refusal = (values: readonly Literal[]): Fault => ({
  code: "enum",
  message: mustBeOneOf(values),
  params: { expected: values.map(toParam) },
  isMismatch: true,
});

function quick(def: Definition): Quick {
  const { values } = nodeAs<"enum">(def);
  const [first] = values;
  const all = new Set<unknown>(values);
  const takes = (all.has(null) ? NULL : 0) | (all.has(undefined) ? UNDEFINED : 0);
  return quickReader(takes, [], (input) => (input === first || all.has(input) ? input : MISMATCH));
}
