// The types that `optional`, `readonly` and the like give.
import type { Typed } from "../base/inference.js";
import type { Schema } from "./schema.js";

/** Stands for a union of schemas where a call gives its own type argument, and so nothing is inferred. */
export interface Untyped {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  readonly __type: any;
  readonly "~input": unknown;
}

/** What `optional`, `nullable` and the defaults give: any `Schema`, and a note for `unwrap` of what is inside. */
// No member may use `Inner`, or two of these with one type of value would not fit each other.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface WrapperSchema<Inner, out T, out Input> extends Schema<T, Input> {}

/** The type after `readonly`. */
export type ReadonlyOf<T> =
  T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<K, V>
    : T extends ReadonlySet<infer V>
      ? ReadonlySet<V>
      : T extends string | number | bigint | boolean | Date
        ? T
        : unknown extends T
          ? T
          : Readonly<T>;

// A declaration file repeats each type argument. `WrapperSchema` has three, so with nested objects it would grow
// threefold at each level. These two have one.

/** What `optional` gives for a built-in type. */
export type OptionalSchema<S> = WrapperSchema<S, OutputOf<S> | undefined, InputOf<S> | undefined>;

/** What `nullable` gives for a built-in type. */
export type NullableSchema<S> = WrapperSchema<S, OutputOf<S> | null, InputOf<S> | null>;

/** Through a mapped type, TypeScript compares two of the above by their values' types, and not by their `S`. */
type OutputOf<S> = Required<S>[keyof S & "__type"];
type InputOf<S> = S[keyof S & "~input"];

/**
 * Holds `S` for inference, yet is written into a declaration file as `{}`, because the alias is not exported.
 * A user's subclass may be local to a function, and then there is no way to write it.
 */
type Hidden<S> = { [K in keyof S as never]: 0 };

/** How a wrapper notes the schema inside it: a built-in one by name, and a user's subclass out of sight. */
export type InnerTag<S> = S extends { readonly "~class": infer Class extends Typed; readonly __type: infer T }
  ? Class extends S
    ? Class
    : // A brand or a type guard has narrowed it. Those have always named the class.
      Class["__type"] extends T
      ? Hidden<S>
      : S
  : S extends Typed
    ? Schema<S["__type"], S["~input"]> extends S
      ? S
      : Hidden<S>
    : never;

/** The schema that a wrapper has noted. */
export type TaggedInner<Note> = Note extends Typed ? Note : Note extends Hidden<infer S> ? S : never;

/** `S`, if it is built in and so can be named. Nothing fits this for a user's subclass or a type parameter. */
export type BuiltIn<S> = S & (InnerTag<S> extends Typed ? unknown : never);
