// The types of a tuple, and how its arguments are told apart.
import type { InferInput, InferSchema, SchemaLike } from "./inference.js";
import type { TypeWording } from "./messages.js";
import { assertList, isStandard } from "./standard.js";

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
export type TupleOutput<S, Rest> = Rest extends object ? [...Outputs<S>, ...InferSchema<Rest>[]] : Outputs<S>;
/** The array that a tuple accepts. */
export type TupleInput<S, Rest> = Rest extends object ? [...Inputs<S>, ...InferInput<Rest>[]] : Inputs<S>;

const isText = (value: unknown): boolean =>
  typeof value === "string" || (typeof value === "function" && !isStandard(value));

// A shape may have a field named `required` too, but never text as its member.
const isMessage = (value: SchemaLike | TypeWording): boolean =>
  isText(value) || (!isStandard(value) && !("check" in Object(value)) && Object.values(value).some(isText));

/** A tuple's members and its message. Its second argument may be either the schema of the rest or the message. */
export function tupleArguments<Member extends SchemaLike>(
  items: readonly Member[],
  rest: Member | TypeWording | undefined,
  message: TypeWording | undefined,
): { members: readonly Member[]; wording: TypeWording | undefined } {
  assertList(items, "tuple", 0);
  return !!rest && !isMessage(rest)
    ? { members: [...items, rest as Member], wording: message }
    : { members: items, wording: (rest as TypeWording | undefined) ?? message };
}
