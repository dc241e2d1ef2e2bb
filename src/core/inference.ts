/** A type made of a plain check. Every schema is one too. */
export interface SchemaDefinition<T> {
  /** Whether a value is a `T`. */
  check(value: unknown): boolean;
  /** For inference only; never read. */
  readonly __type: T;
}

/** What may stand where a schema is wanted: a schema, a `SchemaDefinition` or a plain shape. */
export type SchemaLike = SchemaDefinition<unknown> | Shape;

/** The fields of an object. */
export interface Shape {
  readonly [key: string]: SchemaLike;
}

/** Sets a type apart from others of the same structure. Exists in types only. */
export interface Brand<Name extends string> {
  readonly "~brand": { readonly [K in Name]: true };
}

/** The type that a schema, a `SchemaDefinition` or a plain shape gives. */
export type InferSchema<S> = S extends { readonly __type: unknown } ? S["__type"] : ShapeOutput<S>;

/** Short for {@link InferSchema}. */
export type Infer<S> = InferSchema<S>;

/** The type that a schema, a `SchemaDefinition` or a plain shape accepts. */
export type InferInput<S> = S extends { readonly "~input": unknown }
  ? S["~input"]
  : S extends { readonly __type: unknown }
    ? S["__type"]
    : ShapeInput<S>;

/** Stands under `keyof` to lend a mapped type its keys, with a `?` on all but `Needed`. */
type Keys<S, Needed extends keyof S> = { [K in keyof S]?: 0 } & { [K in Needed]: 0 };

/** `K`, if its member must be in the input. */
type Wanted<M, K> = undefined extends InferInput<M> ? never : K;

/** `K`, if its member is always in the output. */
type Given<M, K> = undefined extends InferSchema<M> ? Wanted<M, K> : K;

// In both types the first test ends the recursion on `Shape` itself. The second looks at all members at
// once, and spares most shapes the work of sorting their keys.

/** The object that a shape gives. */
export type ShapeOutput<S> = string extends keyof S
  ? { [key: string]: unknown }
  : undefined extends InferSchema<S[keyof S]>
    ? { -readonly [K in keyof Keys<S, { [P in keyof S]: Given<S[P], P> }[keyof S]>]: InferSchema<S[K & keyof S]> }
    : { -readonly [K in keyof S]: InferSchema<S[K]> };

/** The object that a shape accepts. */
export type ShapeInput<S> = string extends keyof S
  ? { [key: string]: unknown }
  : undefined extends InferInput<S[keyof S]>
    ? { -readonly [K in keyof Keys<S, { [P in keyof S]: Wanted<S[P], P> }[keyof S]>]: InferInput<S[K & keyof S]> }
    : { -readonly [K in keyof S]: InferInput<S[K]> };
