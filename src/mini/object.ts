import type { Key } from "../base/faults.js";
import type { InferInput, InferSchema, SchemaDefinition, ShapeInput, ShapeOutput } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { MapIndex, TypeWording } from "../base/messages.js";
import { assertShape, isStandard } from "../base/standard.js";
import { defineUnlessPresent, fromKeys } from "../base/values.js";
import { readBuiltIn } from "../engine/built-in.js";
import { type AnySchema, defOf, isSchema } from "../engine/definition.js";
import { type Fields, objectNode, readOwnFields } from "../engine/readers/objects.js";
import { customNode } from "../engine/readers/scalars.js";
import {
  assertKeepsRules,
  changedShape,
  keepsFields,
  namedFields,
  selectedShape,
  shapeOf,
  toOptional,
  withFields,
  withObjectNode,
} from "../engine/reshape.js";
import type { Context } from "./context.js";
import { asSchema, Schema, wrapMini } from "./schema.js";

/** What may stand where a schema is wanted: a schema of either entry, a `SchemaDefinition` or a plain shape. */
export type SchemaLike = SchemaDefinition<unknown> | Shape;

/** The fields of an object. */
export interface Shape {
  readonly [key: string]: SchemaLike;
}

/** The schema that a member is made into. */
export type SchemaOf<M> =
  M extends Schema<unknown>
    ? M
    : M extends SchemaDefinition<unknown>
      ? Schema<InferSchema<M>, InferInput<M>>
      : M extends Shape
        ? ObjectSchema<M>
        : never;

/** A field after `partial`. */
export type OptionalOf<M> = Schema<InferSchema<M> | undefined, InferInput<M> | undefined>;

/** An object with known fields. Only own properties count. Other keys are stripped unless it is `strict` or `loose`. */
export class ObjectSchema<S extends Shape = Shape, Rest = unknown, RestInput = Rest> extends Schema<
  ShapeOutput<S> & Rest,
  ShapeInput<S> & RestInput
> {
  /** For inference only; absent at run time. */
  declare readonly "~class": ObjectSchema<S, Rest, RestInput>;
  /** The schema of each field. */
  declare readonly shape: { readonly [K in keyof S]: SchemaOf<S[K]> };

  constructor(shape: S, message?: TypeWording | MapIndex) {
    super(objectNode(ObjectSchema, toFields(shape), message, readOwnFields));
    defineUnlessPresent(this, "shape", shapeOf(this));
  }

  protected read(input: unknown, ctx: Context): (ShapeOutput<S> & Rest) | Invalid {
    return readBuiltIn(input, ctx);
  }

  /** Reports each unknown key. */
  strict(): unknown extends Rest ? this : ObjectSchema<S> {
    return withObjectNode(this, { _unknownKeys: "strict" });
  }

  /** Keeps unknown keys, except `__proto__`. */
  loose(): ObjectSchema<S, { [key: string]: unknown }> {
    return withObjectNode(this, { _unknownKeys: "loose" });
  }

  /**
   * Adds fields, or replaces those of the same name.
   * @example
   * const User = v.object({ name: v.string() }).extend({ age: v.number() });
   * User.parse({ name: "Ada", age: 36 }); // => { name: "Ada", age: 36 }
   */
  extend<E extends Shape>(
    shape: E,
  ): ObjectSchema<{ [K in keyof S | keyof E]: K extends keyof E ? E[K] : S[K & keyof S] }, Rest, RestInput> {
    return reshape(this, "extend", { ...shapeOf(this), ...toFields(shape) });
  }

  /**
   * Keeps only these fields.
   * @example
   * const User = v.object({ name: v.string(), age: v.number() });
   * User.pick("name").parse({ name: "Ada", age: 36 }); // => { name: "Ada" }
   */
  pick<K extends keyof S & (string | number)>(...keys: K[]): ObjectSchema<{ [P in K]: S[P] }, Rest, RestInput> {
    return reshape(this, "pick", selectedShape(this, "pick", keys));
  }

  /** Leaves these fields out. */
  omit<K extends keyof S & (string | number)>(
    ...keys: K[]
  ): ObjectSchema<{ [P in Exclude<keyof S, K>]: S[P] }, Rest, RestInput> {
    return reshape(this, "omit", selectedShape(this, "omit", keys));
  }

  /**
   * Makes these fields optional. An absent field stays absent even if it has a default.
   * @example
   * const User = v.object({ name: v.string(), age: v.number() });
   * User.partial("age").parse({ name: "Ada" }); // => { name: "Ada" }
   */
  partial<K extends keyof S & (string | number)>(
    ...keys: [K, ...K[]]
  ): ObjectSchema<{ [P in keyof S]: P extends K ? OptionalOf<S[P]> : S[P] }, Rest, RestInput>;
  /**
   * Makes every field optional. An absent field stays absent even if it has a default.
   * @example
   * const User = v.object({ name: v.string(), age: v.number() });
   * User.partial().parse({ age: 36 }); // => { age: 36 }
   */
  partial(): ObjectSchema<{ [K in keyof S]: OptionalOf<S[K]> }, Rest, RestInput>;
  partial(...keys: Key[]): unknown {
    return reshape(this, "partial", changedShape(this, namedFields(this, keys, "partial"), toOptional));
  }
}

/** The object with other fields. It fits the type that its method works out. */
function reshape(object: AnySchema, method: string, shape: Fields): never {
  const { rules } = defOf(object);
  assertKeepsRules(!rules.length || keepsFields(object, shape), method);
  // A subclass may have a getter or a method in place of `shape`.
  return Object.assign(withFields(object, shape, rules), Object.hasOwn(object, "shape") && { shape }) as never;
}

function toFields(shape: Shape): Fields {
  assertShape(shape);
  return fromKeys(Object.keys(shape), (key) => toSchema(shape[key]!, key));
}

/** @internal The schema for a schema of either entry, a `SchemaDefinition` or a plain shape. */
export function toSchema(member: SchemaLike, place?: Key): AnySchema {
  if (isSchema(member) || (isStandard(member) && !("__type" in member))) return asSchema(member as never);
  if (typeof member?.check !== "function") {
    assertShape(member, place);
    return new ObjectSchema(member as Shape);
  }
  return wrapMini(customNode(undefined, (value) => (member as SchemaDefinition<unknown>).check(value)));
}

/**
 * An object with these fields.
 * @example
 * const User = v.object({ name: v.string() });
 * User.parse({ name: "Ada", admin: true }); // => { name: "Ada" }
 */
export const object = <S extends Shape>(shape: S, message?: TypeWording | MapIndex): ObjectSchema<S> =>
  new ObjectSchema(shape, message);
