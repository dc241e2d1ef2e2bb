import type { InferInput, KeySchema, SchemaLike, Shape } from "./core/inference.js";
import { type MapIndex, takingMessage, type TypeWording } from "./core/messages.js";
import type { Literal } from "./core/values.js";
import { ArraySchema } from "./schemas/array.js";
import { BooleanSchema } from "./schemas/boolean.js";
import { CustomSchema } from "./schemas/custom.js";
import { DateSchema } from "./schemas/date.js";
import { DiscriminatedUnionSchema } from "./schemas/discriminated-union.js";
import { EmailSchema } from "./schemas/email.js";
import { EnumSchema } from "./schemas/enum.js";
import { LazySchema } from "./schemas/lazy.js";
import { LiteralSchema } from "./schemas/literal.js";
import { NumberSchema } from "./schemas/number.js";
import { ObjectSchema } from "./schemas/object.js";
import { RecordSchema } from "./schemas/record.js";
import { StringSchema } from "./schemas/string.js";
import { TupleSchema } from "./schemas/tuple.js";
import { UnionSchema } from "./schemas/union.js";
import { UnknownSchema } from "./schemas/unknown.js";

/**
 * The type of `v`. Augment it to type a factory that you assign to `v`.
 * The last argument of each factory words the issue for a missing or wrong value.
 */
export interface V {
  /** An object with these fields. */
  <S extends Shape>(shape: S, message?: TypeWording | MapIndex): ObjectSchema<S>;
  /** An object with these fields. */
  object<S extends Shape>(shape: S, message?: TypeWording | MapIndex): ObjectSchema<S>;
  /** A string. */
  string(message: TypeWording | undefined): StringSchema;
  /** A string. */
  string(): StringSchema;
  /** A finite number. */
  number(message: TypeWording | undefined): NumberSchema;
  /** A finite number. */
  number(): NumberSchema;
  /** `true` or `false`. */
  boolean(message: TypeWording | undefined): BooleanSchema;
  /** `true` or `false`. */
  boolean(): BooleanSchema;
  /** Any value. */
  unknown(message: TypeWording | undefined): UnknownSchema;
  /** Any value. */
  unknown(): UnknownSchema;
  /** A valid `Date`. */
  date(message: TypeWording | undefined): DateSchema;
  /** A valid `Date`. */
  date(): DateSchema;
  /** An email address. A plain text is the message for a string that is not one. */
  email(message?: TypeWording): EmailSchema;
  /** Exactly this value. */
  literal<const T extends Literal>(value: T, message?: TypeWording | MapIndex): LiteralSchema<T>;
  /** One of these values. */
  enum<const T extends Literal>(values: readonly T[], message?: TypeWording | MapIndex): EnumSchema<T>;
  /** An array of `item`. */
  array<S extends SchemaLike>(item: S, message?: TypeWording | MapIndex): ArraySchema<S>;
  /** An array with a type for each position, and optionally one for the rest. */
  tuple<const S extends readonly SchemaLike[], Rest extends SchemaLike | undefined = undefined>(
    items: S,
    rest?: Rest,
    message?: TypeWording,
  ): TupleSchema<S, Rest>;
  /** An array with a type for each position. */
  tuple<const S extends readonly SchemaLike[]>(items: S, message: TypeWording): TupleSchema<S>;
  /** An object used as a dictionary. */
  record<K extends KeySchema, S extends SchemaLike>(key: K, value: S, message?: TypeWording): RecordSchema<K, S>;
  /** The first option that accepts the value. */
  union<const S extends readonly SchemaLike[]>(options: S, message?: TypeWording | MapIndex): UnionSchema<S>;
  /** The option whose tag under `key` the value has. */
  discriminatedUnion<const S extends readonly SchemaLike[]>(
    key: keyof InferInput<S[number]> & string,
    options: S,
    message?: TypeWording,
  ): DiscriminatedUnionSchema<S>;
  /** A schema that is looked up at the first parse, for recursion. */
  lazy<S extends SchemaLike>(resolve: () => S, message?: TypeWording | MapIndex): LazySchema<S>;
  /** Whatever `guard` accepts. A plain text is the message for a value that it refuses. */
  custom<T>(
    guard: ((value: unknown) => value is T) | ((value: unknown) => boolean),
    message?: TypeWording,
  ): CustomSchema<T>;
  /** A new facade with these factories too. This one is left as it is. */
  extend<E extends object>(factories: E): E & this;
}

const object = (shape: Shape, message?: TypeWording): ObjectSchema => new ObjectSchema(shape, message);

// Defined, not assigned: a function's own `name` and `length` are read-only, and a factory may be called that.
const facade = (factories: object): V =>
  Object.defineProperties(object.bind(undefined), Object.getOwnPropertyDescriptors(factories)) as V;

/** Makes schemas. Call it with a shape for an object. */
export const v: V = /* @__PURE__ */ facade({
  object,
  string: /* @__PURE__ */ takingMessage(StringSchema),
  number: /* @__PURE__ */ takingMessage(NumberSchema),
  boolean: /* @__PURE__ */ takingMessage(BooleanSchema),
  unknown: /* @__PURE__ */ takingMessage(UnknownSchema),
  date: /* @__PURE__ */ takingMessage(DateSchema),
  email: (message?: TypeWording) => new EmailSchema(message),
  literal: (value: Literal, message?: TypeWording) => new LiteralSchema(value, message),
  enum: (values: Literal[], message?: TypeWording) => new EnumSchema(values, message),
  array: (item: SchemaLike, message?: TypeWording) => new ArraySchema(item, message),
  tuple: (items: SchemaLike[], rest?: SchemaLike, message?: TypeWording) => new TupleSchema(items, rest, message),
  record: (key: KeySchema, value: SchemaLike, message?: TypeWording) => new RecordSchema(key, value, message),
  union: (options: SchemaLike[], message?: TypeWording) => new UnionSchema(options, message),
  discriminatedUnion: (key: never, options: SchemaLike[], message?: TypeWording) =>
    new DiscriminatedUnionSchema(key, options, message),
  lazy: (resolve: () => SchemaLike, message?: TypeWording) => new LazySchema(resolve, message),
  custom: (guard: (value: unknown) => boolean, message?: TypeWording) => new CustomSchema(guard, message),
  extend(this: V, factories: object) {
    return facade({ ...this, ...factories });
  },
});
