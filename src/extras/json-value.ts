import type { MapIndex } from "../base/messages.js";
import {
  ArraySchema,
  BooleanSchema,
  LazySchema,
  LiteralSchema,
  NumberSchema,
  RecordSchema,
  type Schema,
  StringSchema,
  type TypeWording,
  UnionSchema,
} from "../index.js";

/** What `JSON.parse` can give. */
export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** Any value that JSON can carry, within `maxDepth`. */
export function jsonValue(message: TypeWording | undefined): Schema<JsonValue>;
/** Any value that JSON can carry, within `maxDepth`. */
export function jsonValue(): Schema<JsonValue>;
export function jsonValue(message?: TypeWording, index?: MapIndex): Schema<JsonValue> {
  const value: Schema<JsonValue> = new LazySchema(
    () =>
      new UnionSchema([
        new StringSchema(),
        new NumberSchema(),
        new BooleanSchema(),
        new LiteralSchema(null),
        new ArraySchema(value),
        new RecordSchema(new StringSchema(), value),
      ]),
    index === undefined ? message : undefined,
  );
  return value;
}
