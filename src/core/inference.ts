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
export type InferSchema<S> = S extends { readonly __type: infer T } ? T : ShapeOutput<S>;

/** Short for {@link InferSchema}. */
export type Infer<S> = InferSchema<S>;

/** The type that a schema, a `SchemaDefinition` or a plain shape accepts. */
export type InferInput<S> = S extends { readonly "~input": infer Input }
  ? Input
  : S extends { readonly __type: infer T }
    ? T
    : ShapeInput<S>;

// `& {}` makes editors and emitted declarations show the members, not the name of this alias.
type Flat<T> = { [K in keyof T]: T[K] } & {};

type MayBeLeftOut<S> = { [K in keyof S]: undefined extends InferInput<S[K]> ? K : never }[keyof S];

type MayStayAbsent<S> = {
  [K in keyof S]: undefined extends InferSchema<S[K]> ? (undefined extends InferInput<S[K]> ? K : never) : never;
}[keyof S];

/** The object that a shape gives. */
export type ShapeOutput<S, Optional extends keyof S = MayStayAbsent<S>> = [Optional] extends [never]
  ? { -readonly [K in keyof S]: InferSchema<S[K]> }
  : Flat<
      { -readonly [K in keyof S as K extends Optional ? never : K]: InferSchema<S[K]> } & {
        -readonly [K in keyof S as K extends Optional ? K : never]?: InferSchema<S[K]>;
      }
    >;

/** The object that a shape accepts. */
export type ShapeInput<S, Optional extends keyof S = MayBeLeftOut<S>> = [Optional] extends [never]
  ? { -readonly [K in keyof S]: InferInput<S[K]> }
  : Flat<
      { -readonly [K in keyof S as K extends Optional ? never : K]: InferInput<S[K]> } & {
        -readonly [K in keyof S as K extends Optional ? K : never]?: InferInput<S[K]>;
      }
    >;
