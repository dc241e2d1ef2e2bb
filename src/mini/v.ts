import type { ConstantOf, Constants } from "../base/enums.js";
import { facade } from "../base/facade.js";
import type { InferInput, SchemaDefinition } from "../base/inference.js";
import type { MapIndex, TypeWording } from "../base/messages.js";
import type { Literal } from "../base/values.js";
import { array, type ArraySchema } from "./array.js";
import { boolean, type BooleanSchema } from "./boolean.js";
import { custom, type CustomSchema } from "./custom.js";
import { date, type DateSchema } from "./date.js";
import { discriminatedUnion, type DiscriminatedUnionSchema } from "./discriminated-union.js";
import { type EnumSchema, literal, type LiteralSchema, oneOf } from "./enum.js";
import { email, type EmailSchema } from "./format.js";
import { number, type NumberSchema } from "./number.js";
import { object, type ObjectSchema, type SchemaLike, type Shape } from "./object.js";
import { record, type RecordSchema } from "./record.js";
import { string, type StringSchema } from "./string.js";
import { union, type UnionSchema } from "./union.js";
import { unknown, type UnknownSchema } from "./unknown.js";

/**
 * The type of `v`.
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
  /**
   * An object used as a dictionary.
   * @example
   * v.record(v.string(), v.number()).parse({ apples: 3 }); // => { apples: 3 }
   */
  record<K extends SchemaDefinition<string>, S extends SchemaLike>(
    key: K,
    value: S,
    message?: TypeWording,
  ): RecordSchema<K, S>;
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
  literal,
  number,
  object,
  record,
  string,
  union,
  unknown,
}) as V;
