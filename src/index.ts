export type { Context } from "./core/context.js";
export type { Definition, Rule } from "./core/definition.js";
export type {
  Brand,
  Infer,
  InferInput,
  InferSchema,
  SchemaDefinition,
  SchemaLike,
  Shape,
  ShapeInput,
  ShapeOutput,
} from "./core/inference.js";
export { INVALID, type Invalid, type Issue, ValidationError } from "./core/issues.js";
export type { ParseOptions, ParseResult } from "./core/result.js";
export { type RefineOptions, Schema, validate } from "./core/schema.js";
export type { StandardProps } from "./core/standard.js";
export { ArraySchema } from "./schemas/array.js";
export { BooleanSchema } from "./schemas/boolean.js";
export { CustomSchema } from "./schemas/custom.js";
export { DateSchema } from "./schemas/date.js";
export { DiscriminatedUnionSchema } from "./schemas/discriminated-union.js";
export { type Email, EmailSchema } from "./schemas/email.js";
export { EnumSchema } from "./schemas/enum.js";
export { FormatSchema } from "./schemas/format.js";
export { LazySchema } from "./schemas/lazy.js";
export { LiteralSchema } from "./schemas/literal.js";
export { NumberSchema } from "./schemas/number.js";
export { ObjectSchema } from "./schemas/object.js";
export { RecordSchema } from "./schemas/record.js";
export { StringSchema } from "./schemas/string.js";
export { TupleSchema } from "./schemas/tuple.js";
export { UnionSchema } from "./schemas/union.js";
export { UnknownSchema } from "./schemas/unknown.js";
export { v, type V } from "./v.js";
