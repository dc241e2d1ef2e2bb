import type { Invalid } from "../base/issues.js";
import type { TypeWording } from "../base/messages.js";
import { tupleArguments, type TupleInput, type TupleOutput } from "../base/tuples.js";
import { readBuiltIn } from "../engine/built-in.js";
import { tupleNode } from "../engine/readers/lists.js";
import type { Context } from "./context.js";
import { type SchemaLike, toSchema } from "./object.js";
import { Schema } from "./schema.js";

/** An array with a type for each position, and optionally one for the rest. */
export class TupleSchema<
  const S extends readonly SchemaLike[],
  Rest extends SchemaLike | undefined = undefined,
> extends Schema<TupleOutput<S, Rest>, TupleInput<S, Rest>> {
  /** For inference only; absent at run time. */
  declare readonly "~class": TupleSchema<S, Rest>;

  constructor(items: S, rest?: Rest | TypeWording, message?: TypeWording) {
    const { members, wording } = tupleArguments<SchemaLike>(items, rest, message);
    super(tupleNode(TupleSchema, members.map(toSchema), items.length, wording));
  }

  protected read(input: unknown, ctx: Context): TupleOutput<S, Rest> | Invalid {
    return readBuiltIn(input, ctx);
  }
}

/** An array with a type for each position, and optionally one for the rest. */
export function tuple<const S extends readonly SchemaLike[], Rest extends SchemaLike | undefined = undefined>(
  items: S,
  rest?: Rest,
  message?: TypeWording,
): TupleSchema<S, Rest>;
/** An array with a type for each position. */
export function tuple<const S extends readonly SchemaLike[]>(items: S, message: TypeWording): TupleSchema<S>;
export function tuple(items: readonly SchemaLike[], rest?: SchemaLike | TypeWording, message?: TypeWording): unknown {
  return new TupleSchema(items, rest, message);
}
