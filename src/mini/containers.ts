import type { InferInput, InferSchema, SchemaDefinition, ShapeInput, ShapeOutput } from "../core/inference.js";
import type { Invalid } from "../core/issues.js";
import { mustHave } from "../core/messages.js";
import type { Dictionary } from "../core/values.js";
import type { Context } from "./parse.js";
import { guarding } from "./scalars.js";
import { Schema, withRead, withRule, wrap } from "./schema.js";

/** What may stand where a schema is wanted: a schema, a `SchemaDefinition` or a plain shape. */
export type SchemaLike = SchemaDefinition<unknown> | Shape;

/** The fields of an object. */
export interface Shape {
  readonly [key: string]: SchemaLike;
}

// The first test is much the faster, and the second holds for instances and in any realm.
const isObject = (value: unknown): value is Dictionary =>
  (value as object | undefined)?.constructor === Object || Object.prototype.toString.call(value) === "[object Object]";

function toSchema(member: SchemaLike): Schema<unknown> {
  if (typeof member.check !== "function") return new ObjectSchema(member as Shape);
  // Not `instanceof`, so that the ESM and the CommonJS copy mix. A schema of the root entry counts as a plain check.
  if ("read" in member && !("~def" in member)) return member as unknown as Schema<unknown>;
  return wrap(guarding((value) => (member as SchemaDefinition<unknown>).check(value)));
}

/** An object with known fields. Only own properties count, and other keys are stripped. */
export class ObjectSchema<S extends Shape = Shape> extends Schema<ShapeOutput<S>, ShapeInput<S>> {
  /** @internal */
  readonly "~data": { readonly key: string; readonly schema: Schema<unknown> }[];

  constructor(shape: S) {
    super();
    this["~data"] = Object.entries(shape).map(([key, member]) => ({ key, schema: toSchema(member) }));
  }

  protected read(input: unknown, ctx: Context): ShapeOutput<S> | Invalid {
    if (!isObject(input)) return ctx.expected("object", input);
    const output: Dictionary = {};
    this["~data"].every(({ key, schema }) => {
      const isPresent = Object.hasOwn(input, key);
      const value = ctx.child(schema, isPresent ? input[key] : undefined, key);
      // Assigning to `__proto__` would set the result's prototype.
      if (key !== "__proto__" && (isPresent || value !== undefined)) output[key] = value;
      return ctx.hasRoom();
    });
    return output as ShapeOutput<S>;
  }
}

/** An array whose items all have one type. */
export class ArraySchema<S extends SchemaLike> extends Schema<InferSchema<S>[], InferInput<S>[]> {
  /** @internal */
  readonly "~data": Schema<unknown>;
  /** @internal The lowest `max` so far. */
  "~max": number = Infinity;

  constructor(item: S) {
    super();
    this["~data"] = toSchema(item);
  }

  protected read(input: unknown, ctx: Context): InferSchema<S>[] | Invalid {
    if (!Array.isArray(input)) return ctx.expected("array", input);
    const output: unknown[] = [];
    for (let index = 0; index < input.length && ctx.hasRoom(); index++)
      output.push(ctx.child(this["~data"], input[index], index));
    return output as InferSchema<S>[];
  }

  /** At least `min` items. */
  min(min: number, message: string = mustHave("least", min, "item")): this {
    return withRule(this, (items) => items.length >= min, "min", message, { min, unit: "item" });
  }

  /** At most `max` items. This is checked before the items are. */
  max(max: number, message: string = mustHave("most", max, "item")): this {
    // If an earlier `max` is broken too, that one is reported.
    const copy = withRead(this, (input, ctx) =>
      Array.isArray(input) && input.length > max && input.length <= this["~max"]
        ? ctx.fail("max", message, { max, unit: "item" })
        : ctx.child(this, input),
    );
    copy["~max"] = Math.min(max, this["~max"]);
    return copy;
  }
}
