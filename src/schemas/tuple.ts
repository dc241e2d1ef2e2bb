import type { InferInput, InferSchema, SchemaLike } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import { toWording, type TypeWording } from "../base/messages.js";
import { assertList, isStandard } from "../base/standard.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { quickItems } from "../core/reading/quick/lists.js";
import { isInScript, step } from "../core/reading/waiting/script.js";
import { toSchema } from "./object.js";
import { readItems } from "./parts/list-items.js";

type Outputs<S> = S extends readonly [...infer Head, infer Last]
  ? undefined extends InferSchema<Last> & InferInput<Last>
    ? [...Outputs<Head>, InferSchema<Last>?]
    : { -readonly [K in keyof S]: InferSchema<S[K]> }
  : S extends readonly []
    ? []
    : InferSchema<S[keyof S & number]>[];

type Inputs<S> = S extends readonly [...infer Head, infer Last]
  ? undefined extends InferInput<Last>
    ? [...Inputs<Head>, InferInput<Last>?]
    : { -readonly [K in keyof S]: InferInput<S[K]> }
  : S extends readonly []
    ? []
    : InferInput<S[keyof S & number]>[];

/** The array that a tuple gives. */
export type TupleOutput<S, Rest> = Rest extends SchemaLike ? [...Outputs<S>, ...InferSchema<Rest>[]] : Outputs<S>;
/** The array that a tuple accepts. */
export type TupleInput<S, Rest> = Rest extends SchemaLike ? [...Inputs<S>, ...InferInput<Rest>[]] : Inputs<S>;

/** An array with a type for each position, and optionally one for the rest. */
export class TupleSchema<
  const S extends readonly SchemaLike[],
  Rest extends SchemaLike | undefined = undefined,
> extends Schema<TupleOutput<S, Rest>, TupleInput<S, Rest>> {
  /** For inference only; absent at run time. */
  declare readonly "~class": TupleSchema<S, Rest>;

  constructor(items: S, rest?: Rest | TypeWording, message?: TypeWording) {
    assertList(items, "tuple", 0);
    const hasRest = !!rest && !isMessage(rest);
    super({
      kind: "tuple",
      owner: TupleSchema,
      children: (hasRest ? [...items, rest as SchemaLike] : items).map(toSchema),
      wording: toWording(hasRest ? message : ((rest as TypeWording | undefined) ?? message)),
      quick: quickItems,
      fixed: items.length,
    });
  }

  protected read(input: unknown, ctx: Context): TupleOutput<S, Rest> | Invalid {
    return (isInScript(ctx) ? step(ctx, readItems, input) : readItems(input, ctx)) as TupleOutput<S, Rest> | Invalid;
  }
}

const isText = (value: unknown): boolean =>
  typeof value === "string" || (typeof value === "function" && !isStandard(value));

// A shape may have a field named `required` too, but never text as its member.
const isMessage = (value: SchemaLike | TypeWording): boolean =>
  isText(value) || (!isStandard(value) && !("check" in Object(value)) && Object.values(value).some(isText));
