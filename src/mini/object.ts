import type { Key } from "../base/faults.js";
import type { InferInput, InferSchema, SchemaDefinition, ShapeInput, ShapeOutput } from "../base/inference.js";
import { type Invalid, INVALID, isInvalid } from "../base/issues.js";
import type { MapIndex, TypeWording } from "../base/messages.js";
import type { Outline } from "../base/outline.js";
import { dropsRule, fieldsAmong } from "../base/reshaping.js";
import { assertShape, isStandard } from "../base/standard.js";
import { assert, type Dictionary, fromKeys, isObject, offer, put } from "../base/values.js";
import { type Call, derive } from "./blueprint.js";
import { guarding } from "./custom.js";
import type { Context } from "./parse.js";
import { asSchema, define, Schema, wrap } from "./schema.js";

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

type Fields = Readonly<Record<string, Schema<unknown>>>;

interface ObjectData extends Outline {
  readonly shape: Fields;
  readonly keys: readonly string[];
  readonly children: readonly Schema<unknown>[];
  readonly unknownKeys: "strict" | "loose" | undefined;
}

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
    const data = dataFor(toFields(shape));
    super();
    define(this, ["object", data.shape, message], message, data);
    offer(this, "shape", { ...data.shape });
  }

  protected read(input: unknown, ctx: Context): (ShapeOutput<S> & Rest) | Invalid {
    if (!isObject(input)) return ctx.expected("object", input);
    const { shape, keys, children, unknownKeys } = ctx.running.parts as ObjectData;
    const output: Dictionary = {};
    let isValid = true;
    for (let index = 0; index < keys.length && (isValid || ctx.hasRoom()); index++) {
      const key = keys[index]!;
      const isPresent = Object.prototype.hasOwnProperty.call(input, key);
      const value = ctx.child(children[index]!, isPresent ? input[key] : undefined, key);
      if (isInvalid(value)) isValid = false;
      else if (isPresent || value !== undefined) keep(output, key, value);
    }
    if (unknownKeys) {
      for (const key of Object.keys(input)) {
        if (Object.hasOwn(shape, key)) continue;
        if (unknownKeys === "loose") keep(output, key, input[key]);
        else isValid = !ctx.fail("unknown_key", "Unknown key", undefined, [key]);
      }
    }
    return isValid ? (output as ShapeOutput<S> & Rest) : INVALID;
  }

  /** Reports each unknown key. */
  strict(): unknown extends Rest ? this : ObjectSchema<S> {
    return reshape(this, ["strict"], dataOf(this).shape, true, "strict");
  }

  /** Keeps unknown keys, except `__proto__`. */
  loose(): ObjectSchema<S, { [key: string]: unknown }> {
    return reshape(this, ["loose"], dataOf(this).shape, true, "loose");
  }

  /** Adds fields, or replaces those of the same name. */
  extend<E extends Shape>(
    shape: E,
  ): ObjectSchema<{ [K in keyof S | keyof E]: K extends keyof E ? E[K] : S[K & keyof S] }, Rest, RestInput> {
    const added = toFields(shape);
    const replaces = dataOf(this).keys.some((key) => Object.hasOwn(added, key));
    return reshape(this, ["extend", added], { ...dataOf(this).shape, ...added }, !replaces);
  }

  /** Keeps only these fields. */
  pick<K extends keyof S & (string | number)>(...keys: K[]): ObjectSchema<{ [P in K]: S[P] }, Rest, RestInput> {
    return select(this, "pick", keys);
  }

  /** Leaves these fields out. */
  omit<K extends keyof S & (string | number)>(
    ...keys: K[]
  ): ObjectSchema<{ [P in Exclude<keyof S, K>]: S[P] }, Rest, RestInput> {
    return select(this, "omit", keys);
  }

  /** Makes these fields optional. An absent field stays absent even if it has a default. */
  partial<K extends keyof S & (string | number)>(
    ...keys: [K, ...K[]]
  ): ObjectSchema<{ [P in keyof S]: P extends K ? OptionalOf<S[P]> : S[P] }, Rest, RestInput>;
  /** Makes every field optional. An absent field stays absent even if it has a default. */
  partial(): ObjectSchema<{ [K in keyof S]: OptionalOf<S[K]> }, Rest, RestInput>;
  partial(...named: Key[]): unknown {
    const { shape, keys: all } = dataOf(this);
    const keys = fieldsAmong(all, named, "partial");
    const fields = fromKeys(all, (key) => (keys.length && !keys.includes(key) ? shape[key]! : shape[key]!.optional()));
    return reshape(this, ["partial", ...keys], fields, false);
  }
}

// Assigning to `__proto__` would set the result's prototype.
const keep = (output: Dictionary, key: string, value: unknown): unknown =>
  key === "__proto__" || put(output, key, value);

const dataFor = (shape: Fields, unknownKeys?: ObjectData["unknownKeys"]): ObjectData => ({
  kind: "object",
  owner: ObjectSchema,
  children: Object.values(shape),
  keys: Object.keys(shape),
  shape,
  unknownKeys,
});

const dataOf = (object: Schema<unknown>): ObjectData => object["~mini"].parts as ObjectData;

/** The object with other fields. A rule may rely on any field being as it was, and so needs `keepsFields`. */
function reshape(
  object: Schema<unknown>,
  call: Call,
  fields: Fields,
  keepsFields: boolean,
  unknownKeys = dataOf(object).unknownKeys,
): never {
  assert(keepsFields || !object["~mini"].steps.length, dropsRule(call[0]));
  const parts = dataFor(fields, unknownKeys);
  const changed = derive(object, call, { parts });
  return Object.assign(changed, Object.hasOwn(object, "shape") && { shape: { ...parts.shape } }) as never;
}

function select(object: Schema<unknown>, method: "pick" | "omit", named: readonly Key[]): never {
  const { shape, keys: all } = dataOf(object);
  const keys = fieldsAmong(all, named, method);
  const kept = all.filter((key) => keys.includes(key) === (method === "pick"));
  return reshape(
    object,
    [method, ...keys],
    fromKeys(kept, (key) => shape[key]!),
    kept.length === all.length,
  );
}

function toFields(shape: Shape): Fields {
  assertShape(shape);
  return fromKeys(Object.keys(shape), (key) => toSchema(shape[key]!, key));
}

/** @internal The schema for a schema of either entry, a `SchemaDefinition` or a plain shape. */
export function toSchema(member: SchemaLike, place?: Key): Schema<unknown> {
  if (isStandard(member) && !("__type" in member)) return asSchema(member as never);
  if (typeof member?.check !== "function") {
    assertShape(member, place);
    return new ObjectSchema(member as Shape);
  }
  const guard = (value: unknown): boolean => (member as SchemaDefinition<unknown>).check(value);
  return wrap(undefined, ["custom", guard], guarding(guard));
}

/** An object with these fields. */
export const object = <S extends Shape>(shape: S, message?: TypeWording | MapIndex): ObjectSchema<S> =>
  new ObjectSchema(shape, message);
