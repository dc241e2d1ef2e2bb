import type { ConstantOf, Constants } from "./base/enums.js";
import { facade } from "./base/facade.js";
import type { InferInput, KeySchema, SchemaLike, Shape } from "./base/inference.js";
import type { MapIndex, TypeWording } from "./base/messages.js";
import type { Literal } from "./base/values.js";
import {
  array,
  boolean,
  custom,
  date,
  discriminatedUnion,
  email,
  lazy,
  literal,
  number,
  object,
  oneOf,
  record,
  string,
  tuple,
  union,
  unknown,
} from "./factories.js";
import type { ArraySchema } from "./schemas/array.js";
import type { BooleanSchema } from "./schemas/boolean.js";
import type { CustomSchema } from "./schemas/custom.js";
import type { DateSchema } from "./schemas/date.js";
import type { DiscriminatedUnionSchema } from "./schemas/discriminated-union.js";
import type { EmailSchema } from "./schemas/email.js";
import type { EnumSchema } from "./schemas/enum.js";
import type { LazySchema } from "./schemas/lazy.js";
import type { LiteralSchema } from "./schemas/literal.js";
import type { NumberSchema } from "./schemas/number.js";
import type { ObjectSchema } from "./schemas/object.js";
import type { RecordSchema } from "./schemas/record.js";
import type { StringSchema } from "./schemas/string.js";
import type { TupleSchema } from "./schemas/tuple.js";
import type { UnionSchema } from "./schemas/union.js";
import type { UnknownSchema } from "./schemas/unknown.js";

/**
 * The type of `v`. Augment it to type a factory that you assign to `v`.
 * The last argument of each factory words the issue for a missing or wrong value.
 */
export interface V {
  /** An object with these fields. */
  <S extends Shape>(shape: S, message?: TypeWording | MapIndex): ObjectSchema<S>;
  /**
   * An object with these fields.
   * @example
   * const User = v.object({ name: v.string() });
   * User.parse({ name: "Ada", admin: true }); // => { name: "Ada" }
   */
  object<S extends Shape>(shape: S, message?: TypeWording | MapIndex): ObjectSchema<S>;
  /**
   * A string.
   * @example
   * v.string("Enter a name").safeParse(undefined).issues?.[0]?.message; // => "Enter a name"
   */
  string(message: TypeWording | undefined): StringSchema;
  /**
   * A string.
   * @example
   * v.string().trim().min(1).parse(" Ada "); // => "Ada"
   */
  string(): StringSchema;
  /**
   * A finite number.
   * @example
   * v.number("Enter an age").safeParse("36").issues?.[0]?.message; // => "Enter an age"
   */
  number(message: TypeWording | undefined): NumberSchema;
  /**
   * A finite number.
   * @example
   * v.number().int().min(0).parse(36); // => 36
   * v.number().safeParse("36").success; // => false
   */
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
  /**
   * An email address. A plain text is the message for a string that is not one.
   * @example
   * v.email().parse("ada@example.com"); // => "ada@example.com"
   * v.email().safeParse("ada").success; // => false
   */
  email(message?: TypeWording): EmailSchema;
  /** Exactly this value. */
  literal<const T extends Literal>(value: T, message?: TypeWording | MapIndex): LiteralSchema<T>;
  /**
   * One of the values of a list, a TypeScript `enum` or an object of constants.
   * @example
   * v.enum(["admin", "member"]).parse("admin"); // => "admin"
   */
  enum<const T extends Literal = never, const E extends Constants | readonly never[] = never>(
    values: readonly T[] | E,
    message?: TypeWording | MapIndex,
  ): EnumSchema<NoInfer<T> | ConstantOf<E>>;
  /**
   * An array of `item`.
   * @example
   * v.array(v.string()).max(3).parse(["a", "b"]); // => ["a", "b"]
   */
  array<S extends SchemaLike>(item: S, message?: TypeWording | MapIndex): ArraySchema<S>;
  /** An array with a type for each position, and optionally one for the rest. */
  tuple<const S extends readonly SchemaLike[], Rest extends SchemaLike | undefined = undefined>(
    items: S,
    rest?: Rest,
    message?: TypeWording,
  ): TupleSchema<S, Rest>;
  /** An array with a type for each position. */
  tuple<const S extends readonly SchemaLike[]>(items: S, message: TypeWording): TupleSchema<S>;
  /**
   * An object used as a dictionary.
   * @example
   * v.record(v.string(), v.number()).parse({ apples: 3 }); // => { apples: 3 }
   */
  record<K extends KeySchema, S extends SchemaLike>(key: K, value: S, message?: TypeWording): RecordSchema<K, S>;
  /**
   * The first option that accepts the value.
   * @example
   * v.union([v.string(), v.number()]).parse(7); // => 7
   */
  union<const S extends readonly SchemaLike[]>(options: S, message?: TypeWording | MapIndex): UnionSchema<S>;
  /**
   * The option whose tag under `key` the value has.
   * @example
   * const Click = v.object({ type: v.literal("click"), x: v.number() });
   * const Close = v.object({ type: v.literal("close") });
   * v.discriminatedUnion("type", [Click, Close]).parse({ type: "close" }); // => { type: "close" }
   */
  discriminatedUnion<const S extends readonly SchemaLike[]>(
    key: keyof InferInput<S[number]> & (string | number),
    options: S,
    message?: TypeWording,
  ): DiscriminatedUnionSchema<S>;
  /**
   * A schema that is looked up at the first parse, for recursion.
   * @example
   * type Tree = { children: Tree[] };
   * const Tree: v.Schema<Tree> = v.object({ children: v.array(v.lazy(() => Tree)) });
   * Tree.parse({ children: [{ children: [] }] }); // => { children: [{ children: [] }] }
   */
  lazy<S extends SchemaLike>(resolve: () => S, message?: TypeWording | MapIndex): LazySchema<S>;
  /** Whatever `guard` accepts. A plain text is the message for a value that it refuses. */
  custom<T>(
    guard: ((value: unknown) => value is T) | ((value: unknown) => boolean),
    message?: TypeWording,
  ): CustomSchema<T>;
  /** A new facade with these factories too. This one is left as it is. */
  extend<E extends object>(factories: E): E & this;
}

/** Makes schemas. Call it with a shape for an object. */
export const v: V = /* @__PURE__ */ facade(object, {
  array,
  boolean,
  custom,
  date,
  discriminatedUnion,
  email,
  enum: oneOf,
  lazy,
  literal,
  number,
  object,
  record,
  string,
  tuple,
  union,
  unknown,
}) as V;
