// The names that `vetlet` and `vetlet/mini` both export.
export type { ConstantOf, Constants, EnumMember } from "./enums.js";
export { ValidationError } from "./error.js";
export type {
  Brand,
  Branded,
  Infer,
  InferInput,
  InferSchema,
  RecordOf,
  SchemaDefinition,
  ShapeInput,
  ShapeOutput,
  Typed,
} from "./inference.js";
export { INVALID, type Invalid, type Issue, type Path } from "./issues.js";
export type { Factory, MapIndex, RuleWording, TypeWording, TypeWordings, Wording } from "./messages.js";
export type { ParseResult } from "./parse-result.js";
export type { RefineMessage, RefineOptions, RefineWording } from "./refinements.js";
export type {
  StandardIssue,
  StandardOptions,
  StandardOutcome,
  StandardProps,
  StandardResult,
  StandardSchema,
} from "./standard.js";
export type { Email } from "./text.js";
export type { TupleInput, TupleOutput } from "./tuples.js";
export type { Literal } from "./values.js";
