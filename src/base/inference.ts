import type { StandardSchema } from "./standard.js";

/** A type made of a plain check. Every schema is one too. */
export interface SchemaDefinition<T> {
  /** Whether a value is a `T`. */
  check(value: unknown): boolean;
  /** For inference only; never read. */
  readonly __type: T;
}

/** What may stand where a schema is wanted: a schema of any library, a `SchemaDefinition` or a plain shape. */
export type SchemaLike = SchemaDefinition<unknown> | StandardSchema | Shape;

/** The fields of an object. */
export interface Shape {
  readonly [key: string]: SchemaLike;
}

/** Sets a type apart from others of the same structure. Exists in types only. */
export interface Brand<Name extends string> {
  readonly "~brand": { readonly [K in Name]: true };
}

/** `T` with a brand on each value that can have one. `null` and `undefined` cannot, and stay as they are. */
// `Name` is `any` only while TypeScript compares two schemas, where `Extract` would make `T` invariant.
export type Branded<T, Name extends string> =
  (T & Brand<Name>) | (unknown extends Name ? never : Extract<T, null | undefined>);

/** The type that a schema, a `SchemaDefinition` or a plain shape gives. */
// An indexed access, not a bare conditional, so that an override that gives `T` fits a method that gives `InferSchema<this>`.
export type InferSchema<S> = (S extends { readonly __type: unknown }
  ? S
  : { readonly __type: OtherOutput<S> })["__type"];

/** Short for {@link InferSchema}. */
export type Infer<S> = InferSchema<S>;

/** The type that a schema, a `SchemaDefinition` or a plain shape accepts. */
export type InferInput<S> = S extends { readonly "~input": unknown } ? S["~input"] : OtherInput<S>;

type StandardTypes<S extends StandardSchema> = NonNullable<S["~standard"]["types"]>;

// Apart from the common case, which so costs the type checker less.
type OtherOutput<S> = S extends StandardSchema ? StandardTypes<S>["output"] : ShapeOutput<S>;
type OtherInput<S> = S extends { readonly __type: unknown }
  ? S["__type"]
  : S extends StandardSchema
    ? StandardTypes<S>["input"]
    : ShapeInput<S>;

/** Stands under `keyof` to lend a mapped type its keys, with a `?` on all but `Needed`. */
type Keys<S, Needed extends PropertyKey> = { [K in keyof S]?: 0 } & { [K in Needed]: 0 };

/** `K`, if its member must be in the input. */
type Wanted<M, K> = undefined extends InferInput<M> ? never : K;

/**
 * Extends `Defined` unless a member may give `undefined`. For a `Schema<T>` whose `T` is a type parameter, a plain
 * test would stay undecided, and make the field optional. Here TypeScript assumes the branch that is not `any`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Presence<M> = M extends unknown ? { absent: undefined extends InferSchema<M> ? any : never } : never;
type Defined = { absent: never };

/** `K`, if its member is always in the output. */
type Given<M, K> = Presence<M> extends Defined ? K : Wanted<M, K>;

// In both types the first test ends the recursion on `Shape` itself. The second looks at all members at
// once, and spares most shapes the work of sorting their keys.

/** The object that a shape gives. */
export type ShapeOutput<S> = string extends keyof S
  ? { [key: string]: unknown }
  : Presence<S[keyof S]> extends Defined
    ? { -readonly [K in keyof S]: InferSchema<S[K]> }
    : { -readonly [K in keyof Keys<S, { [P in keyof S]: Given<S[P], P> }[keyof S]>]: InferSchema<S[K]> };

/** The object that a shape accepts. */
export type ShapeInput<S> = string extends keyof S
  ? { [key: string]: unknown }
  : undefined extends InferInput<S[keyof S]>
    ? { -readonly [K in keyof Keys<S, { [P in keyof S]: Wanted<S[P], P> }[keyof S]>]: InferInput<S[K]> }
    : { -readonly [K in keyof S]: InferInput<S[K]> };

/** A record's type. One over all strings, or over a branded string, already says that any key may be missing. */
export type RecordOf<K, V> =
  Record<never, never> extends Record<K & string, V> ? Record<K & string, V> : { [P in K & string]?: V };

/** What may read a record's keys. */
export type KeySchema = SchemaDefinition<string> | StandardSchema<string>;

/** Anything with the two types of a schema. */
export interface Typed {
  readonly __type: unknown;
  readonly "~input": unknown;
}

/** A schema of `vetlet/mini` that gives `T`, as far as an add-on needs to know it. */
export interface MiniSchema<T = unknown, Input = unknown> extends SchemaDefinition<T> {
  readonly "~input": Input;
  readonly "~standard": StandardSchema["~standard"];
  /** Only a schema of the root entry has this. */
  readonly "~def"?: undefined;
}
