export type { ConstantOf, Constants, EnumMember } from "../base/enums.js";
export { ValidationError } from "../base/error.js";
export type {
  Brand,
  Infer,
  InferInput,
  InferSchema,
  RecordOf,
  SchemaDefinition,
  ShapeInput,
  ShapeOutput,
  Typed,
} from "../base/inference.js";
export { INVALID, type Invalid, type Issue, type Path } from "../base/issues.js";
export type { Factory, MapIndex, RuleWording, TypeWording, TypeWordings, Wording } from "../base/messages.js";
export type { ParseResult } from "../base/parse-result.js";
export type { RefineMessage, RefineOptions, RefineWording } from "../base/refinements.js";
export type {
  StandardIssue,
  StandardOptions,
  StandardOutcome,
  StandardProps,
  StandardResult,
  StandardSchema,
} from "../base/standard.js";
export type { Email } from "../base/text.js";
export type { Literal } from "../base/values.js";
export { array, ArraySchema } from "./array.js";
export { boolean, BooleanSchema } from "./boolean.js";
export { custom, CustomSchema } from "./custom.js";
export { date, DateSchema } from "./date.js";
export { discriminatedUnion, DiscriminatedUnionSchema } from "./discriminated-union.js";
export { EnumSchema, literal, LiteralSchema, oneOf as enum } from "./enum.js";
export { email, EmailSchema, type FormatSchema } from "./format.js";
export { number, NumberSchema } from "./number.js";
export { object, ObjectSchema, type OptionalOf, type SchemaLike, type SchemaOf, type Shape } from "./object.js";
export type { Context } from "./parse.js";
export { record, RecordSchema } from "./record.js";
export { type RootSchema, Schema, validate } from "./schema.js";
export { string, StringSchema } from "./string.js";
export { union, UnionSchema } from "./union.js";
export { unknown, UnknownSchema } from "./unknown.js";
export { v, type V } from "./v.js";
export type { BuiltIn, Named, NullableSchema, OptionalSchema } from "./wrapper-types.js";
