import type { Key } from "../base/faults.js";
import type {
  InferInput,
  InferSchema,
  SchemaDefinition,
  SchemaLike,
  Shape,
  ShapeInput,
  ShapeOutput,
} from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { MapIndex, TypeWording } from "../base/messages.js";
import type { RefineMessage } from "../base/refinements.js";
import { assertShape, isStandard, type StandardSchema } from "../base/standard.js";
import { assert, assertFunction, fromKeys } from "../base/values.js";
import type { Context } from "../core/context.js";
import { asSchema, Schema, wrapRoot } from "../core/schema.js";
import type { WrapperSchema } from "../core/wrapper-types.js";
import { readBuiltIn } from "../engine/built-in.js";
import { type AnySchema, type Definition, defOf, isSchema, withRule } from "../engine/definition.js";
import type { GivenWording } from "../engine/nodes.js";
import { type Fields, objectNode } from "../engine/readers/objects.js";
import { requiredNode } from "../engine/readers/wrappers.js";
import { changedShape, namedFields, selectedShape, shapeOf } from "../engine/reshape.js";
import { isOverFields } from "../engine/rules/rule.js";
import { CustomSchema } from "./custom.js";
import { fieldsRule } from "./parts/field-rules.js";
import { readObject } from "./parts/object-reader.js";
import { makeOptional, reshape, withUnknownKeys } from "./parts/object-reshape.js";

/** The schema that a member is made into. */
export type SchemaOf<M> = M extends { readonly "~input": unknown; readonly "~def": unknown }
  ? M
  : M extends SchemaDefinition<unknown> | StandardSchema
    ? Schema<InferSchema<M>, InferInput<M>>
    : M extends Shape
      ? ObjectSchema<M>
      : never;

/** A field after `partial`. */
export type OptionalOf<M> = WrapperSchema<SchemaOf<M>, InferSchema<M> | undefined, InferInput<M> | undefined>;

/** A field after `required`. One with a default gives no `undefined`, so it may still be left out. */
export type RequiredOf<M> = Schema<
  Exclude<InferSchema<M>, undefined>,
  undefined extends InferSchema<M> ? Exclude<InferInput<M>, undefined> : InferInput<M>
>;

/** An object with known fields. Other keys are stripped unless it is `strict` or `loose`, which `Rest` and `RestInput` type. */
export class ObjectSchema<S extends Shape = Shape, Rest = unknown, RestInput = Rest> extends Schema<
  ShapeOutput<S> & Rest,
  ShapeInput<S> & RestInput
> {
  /** For inference only; absent at run time. */
  declare readonly "~class": ObjectSchema<S, Rest, RestInput>;

  constructor(shape: S, message?: TypeWording | MapIndex) {
    super(objectNode(ObjectSchema, toFields(shape), message, readObject));
  }

  /** The schema of each field. */
  get shape(): { readonly [K in keyof S]: SchemaOf<S[K]> } {
    return shapeOf(this) as never;
  }

  protected read(input: unknown, ctx: Context): (ShapeOutput<S> & Rest) | Invalid {
    return readBuiltIn(input, ctx, (rules) => rules.filter(isOverFields));
  }

  /** Reports each unknown key. */
  strict(): unknown extends Rest ? this : ObjectSchema<S> {
    return withUnknownKeys(this, "strict");
  }

  /** Keeps unknown keys, except `__proto__`. */
  loose(): ObjectSchema<S, { [key: string]: unknown }> {
    return withUnknownKeys(this, "loose");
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
    return makeOptional(this, keys);
  }

  /** Refuses `undefined` for these fields. Defaults still apply. */
  required<K extends keyof S & (string | number)>(
    ...keys: [K, ...K[]]
  ): ObjectSchema<{ [P in keyof S]: P extends K ? RequiredOf<S[P]> : S[P] }, Rest, RestInput>;
  /** Refuses `undefined` for every field. Defaults still apply. */
  required(): ObjectSchema<{ [K in keyof S]: RequiredOf<S[K]> }, Rest, RestInput>;
  required(...keys: Key[]): unknown {
    const shape = changedShape(this, namedFields(this, keys, "required"), toRequired);
    return reshape(this, "required", shape, (rule) => rule);
  }

  /** Adds a rule over several fields. It runs whenever they are valid, and reports at the last one. */
  refineFields<K extends keyof S & (string | number)>(
    fields: readonly K[],
    test: (value: ShapeOutput<{ [P in K]: S[P] }>) => unknown,
    options?: RefineMessage<ShapeOutput<{ [P in K]: S[P] }>>,
  ): this {
    assert(
      Array.isArray(fields) && fields.every((key) => typeof key !== "object"),
      'refineFields takes a list of keys first, such as ["a", "b"]',
    );
    const keys = namedFields(this, fields, "refineFields");
    assertFunction(test, "refineFields");
    return withRule(this, fieldsRule(keys, test, options));
  }
}

/** @internal The schema for a schema of any library, a `SchemaDefinition` or a plain shape. `place` is its key or index. */
export function toSchema(member: SchemaLike, place?: Key): Schema<unknown> {
  // zod's schemas have a `check` too, for another purpose.
  if (isSchema(member) || (isStandard(member) && !("__type" in member))) return asSchema(member);
  if (typeof (member as SchemaDefinition<unknown> | undefined)?.check !== "function") {
    assertShape(member, place);
    return new ObjectSchema(member as Shape);
  }
  return new CustomSchema((value) => (member as SchemaDefinition<unknown>).check(value));
}

function toFields(shape: Shape): Fields {
  assertShape(shape);
  assert(!Object.hasOwn(shape, "__proto__"), "A field cannot be named __proto__: give it another name");
  return fromKeys(Object.keys(shape), (key) => toSchema(shape[key]!, key));
}

/** The user's texts on a schema, or on what its `optional` and the like wrap. */
const wordingOf = ({ node, members }: Definition): GivenWording =>
  node._wording ?? (node.kind === "optional" || node.kind === "nullable" ? wordingOf(members[0]!) : undefined);

const toRequired = (field: AnySchema): AnySchema => wrapRoot(requiredNode(field, wordingOf(defOf(field))));
