export * from "./base/exports.js";
export type { KeySchema, MiniSchema, SchemaLike, Shape } from "./base/inference.js";
export type { RuleMessage, TypeMessage } from "./base/messages.js";
export type { ParseOptions } from "./base/options.js";
export type { Definition } from "./core/description.js";
export type { SchemaClass } from "./engine/nodes.js";
export type { Rule } from "./engine/rules/rule.js";
export { Schema, validate } from "./core/schema.js";
export { withState } from "./core/state.js";
export type {
  BuiltIn,
  InnerTag as Noted,
  NullableSchema,
  OptionalSchema,
  ReadonlyOf,
  TaggedInner as Revealed,
  Untyped,
  WrapperSchema,
} from "./core/wrapper-types.js";
export type { Context } from "./core/context.js";
export {
  array,
  boolean,
  custom,
  date,
  discriminatedUnion,
  email,
  oneOf as enum,
  lazy,
  literal,
  number,
  object,
  record,
  string,
  tuple,
  union,
  unknown,
} from "./factories.js";
export { ArraySchema } from "./schemas/array.js";
export { BooleanSchema } from "./schemas/boolean.js";
export { CustomSchema } from "./schemas/custom.js";
export { DateSchema } from "./schemas/date.js";
export { DiscriminatedUnionSchema } from "./schemas/discriminated-union.js";
export { EmailSchema } from "./schemas/email.js";
export { EnumSchema } from "./schemas/enum.js";
export { FormatSchema } from "./schemas/format.js";
export { LazySchema } from "./schemas/lazy.js";
export { LiteralSchema } from "./schemas/literal.js";
export { NumberSchema } from "./schemas/number.js";
export { ObjectSchema, type OptionalOf, type RequiredOf, type SchemaOf } from "./schemas/object.js";
export { RecordSchema } from "./schemas/record.js";
export { StringSchema } from "./schemas/string.js";
export { TupleSchema } from "./schemas/tuple.js";
export { UnionSchema } from "./schemas/union.js";
export { UnknownSchema } from "./schemas/unknown.js";
export { v, type V } from "./v.js";
