import { ArraySchema, ObjectSchema, type SchemaLike, type Shape } from "./containers.js";
import {
  BooleanSchema,
  CustomSchema,
  EmailSchema,
  EnumSchema,
  NumberSchema,
  type Option,
  StringSchema,
} from "./scalars.js";

/** The type of `v`. */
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
  /** One of these values. */
  enum<const T extends Option>(values: readonly T[]): EnumSchema<T>;
  /** An array of `item`. */
  array<S extends SchemaLike>(item: S): ArraySchema<S>;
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
  enum: (values: Option[]) => new EnumSchema(values),
  array: (item: SchemaLike) => new ArraySchema(item),
  custom: (guard: (value: unknown) => boolean, message?: string) => new CustomSchema(guard, message),
  extend(this: V, factories: object) {
    return facade({ ...this, ...factories });
  },
});
