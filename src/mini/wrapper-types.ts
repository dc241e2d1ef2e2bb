// The types that `optional` and `nullable` give. They are plain `Schema`s, under names that keep declarations short.
import type { Typed } from "../base/inference.js";
import type { Schema } from "./schema.js";

/** What `optional` gives for a built-in type. */
export type OptionalSchema<S> = Schema<OutputOf<S> | undefined, InputOf<S> | undefined>;

/** What `nullable` gives for a built-in type. */
export type NullableSchema<S> = Schema<OutputOf<S> | null, InputOf<S> | null>;

/** Through a mapped type, TypeScript compares two of the above by their values' types, and not by their `S`. */
type OutputOf<S> = Required<S>[keyof S & "__type"];
type InputOf<S> = S[keyof S & "~input"];

/** A built-in type by its name. A user's subclass may be local to a function, and so has none. */
export type Named<S extends Typed> = S extends { readonly "~class": infer Class }
  ? Class extends S
    ? Class
    : undefined
  : Schema<S["__type"], S["~input"]> extends S
    ? S
    : undefined;

/** `S`, if it is built in and so can be named. Nothing fits this for a user's subclass or a type parameter. */
export type BuiltIn<S extends Typed> = S & (Named<S> extends Typed ? unknown : never);
