import type { InferInput, SchemaDefinition, SchemaLike, Shape } from "./core/inference.js";
import { ArraySchema } from "./schemas/array.js";
import { BooleanSchema } from "./schemas/boolean.js";
import { CustomSchema } from "./schemas/custom.js";
import { DateSchema } from "./schemas/date.js";
import { DiscriminatedUnionSchema } from "./schemas/discriminated-union.js";
import { EmailSchema } from "./schemas/email.js";
import { EnumSchema, type Literal } from "./schemas/enum.js";
import { LazySchema } from "./schemas/lazy.js";
import { LiteralSchema } from "./schemas/literal.js";
import { NumberSchema } from "./schemas/number.js";
import { ObjectSchema } from "./schemas/object.js";
import { RecordSchema } from "./schemas/record.js";
import { StringSchema } from "./schemas/string.js";
import { TupleSchema } from "./schemas/tuple.js";
import { UnionSchema } from "./schemas/union.js";
import { UnknownSchema } from "./schemas/unknown.js";

/** The type of `v`. Augment it to type a factory that you assign to `v`. */
export interface V {
  /** An object with these fields. */
  <S extends Shape>(shape: S): ObjectSchema<S>;
  /** An object with these fields. */
  object<S extends Shape>(shape: S): ObjectSchema<S>;
  /** A string. */
  string(): StringSchema;
  /** An email address. */
  email(message?: string): EmailSchema;
  /** A finite number. */
  number(): NumberSchema;
  /** `true` or `false`. */
  boolean(): BooleanSchema;
  /** Any value. */
  unknown(): UnknownSchema;
  /** Exactly this value. */
  literal<const T extends Literal>(value: T): LiteralSchema<T>;
  /** One of these values. */
  enum<const T extends Literal>(values: readonly T[]): EnumSchema<T>;
  /** A valid `Date`. */
  date(): DateSchema;
  /** An array of `item`. */
  array<S extends SchemaLike>(item: S): ArraySchema<S>;
  /** An array with a type for each position, and optionally one for the rest. */
  tuple<const S extends readonly SchemaLike[], Rest extends SchemaLike | undefined = undefined>(
    items: S,
    rest?: Rest,
  ): TupleSchema<S, Rest>;
  /** An object used as a dictionary. */
  record<K extends SchemaDefinition<string>, S extends SchemaLike>(key: K, value: S): RecordSchema<K, S>;
  /** The first option that accepts the value. */
  union<const S extends readonly SchemaLike[]>(options: S): UnionSchema<S>;
  /** The option whose tag under `key` the value has. */
  discriminatedUnion<const S extends readonly SchemaLike[]>(
    key: keyof InferInput<S[number]> & string,
    options: S,
  ): DiscriminatedUnionSchema<S>;
  /** A schema that is looked up at the first parse, for recursion. */
  lazy<S extends SchemaLike>(resolve: () => S): LazySchema<S>;
  /** Whatever `guard` accepts. */
  custom<T>(guard: ((value: unknown) => value is T) | ((value: unknown) => boolean), message?: string): CustomSchema<T>;
  /** A new facade with these factories too. This one is left as it is. */
  extend<E extends object>(factories: E): E & this;
}

// Defined, not assigned: a function's own `name` and `length` are read-only, and a factory may be called that.
const facade = (factories: object): V =>
  Object.defineProperties((shape: Shape) => new ObjectSchema(shape), Object.getOwnPropertyDescriptors(factories)) as V;

/** Makes schemas. Call it with a shape for an object. */
export const v: V = /* @__PURE__ */ facade({
  object: (shape: Shape) => new ObjectSchema(shape),
  string: () => new StringSchema(),
  email: (message?: string) => new EmailSchema(message),
  number: () => new NumberSchema(),
  boolean: () => new BooleanSchema(),
  unknown: () => new UnknownSchema(),
  literal: (value: Literal) => new LiteralSchema(value),
  enum: (values: Literal[]) => new EnumSchema(values),
  date: () => new DateSchema(),
  array: (item: SchemaLike) => new ArraySchema(item),
  tuple: (items: SchemaLike[], rest?: SchemaLike) => new TupleSchema(items, rest),
  record: (key: SchemaDefinition<string>, value: SchemaLike) => new RecordSchema(key, value),
  union: (options: SchemaLike[]) => new UnionSchema(options),
  discriminatedUnion: (key: never, options: SchemaLike[]) => new DiscriminatedUnionSchema(key, options),
  lazy: (resolve: () => SchemaLike) => new LazySchema(resolve),
  custom: (guard: (value: unknown) => boolean, message?: string) => new CustomSchema(guard, message),
  extend(this: V, factories: object) {
    return facade({ ...this, ...factories });
  },
});
