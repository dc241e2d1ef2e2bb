import type { Context } from "../core/context.js";
import { derive, kindOf, type Rule, withRule } from "../core/definition.js";
import type {
  InferInput,
  InferSchema,
  SchemaDefinition,
  SchemaLike,
  Shape,
  ShapeInput,
  ShapeOutput,
} from "../core/inference.js";
import type { Invalid } from "../core/issues.js";
import { isSchema, refinement, type RefineOptions, Schema, Wrapper } from "../core/schema.js";
import { assert, type Dictionary, fromKeys, isObject } from "../core/values.js";
import { CustomSchema } from "./custom.js";
import { type Layout, readFields } from "./fields.js";

type SchemaOf<M> = M extends { readonly "~input": unknown }
  ? M
  : M extends SchemaDefinition<infer T>
    ? Schema<T>
    : ObjectSchema<M & Shape>;

// A field with a default gives no `undefined`, so it may still be left out.
type RequiredOf<M> = Schema<
  Exclude<InferSchema<M>, undefined>,
  undefined extends InferSchema<M> ? Exclude<InferInput<M>, undefined> : InferInput<M>
>;

/** An object with known fields. Other keys are stripped unless it is `strict` or `loose`, which `Rest` types. */
export class ObjectSchema<S extends Shape = Shape, Rest = unknown> extends Schema<
  ShapeOutput<S> & Rest,
  ShapeInput<S> & Rest
> {
  constructor(shape: S) {
    super("object", ObjectSchema, members(shape), [Object.keys(shape)]);
  }

  /** The schema of each field. */
  get shape(): { readonly [K in keyof S]: SchemaOf<S[K]> } {
    const { data, children } = this["~def"];
    return fromKeys((data as Layout)[0], (_, index) => children[index]) as never;
  }

  protected read(input: unknown, ctx: Context): (ShapeOutput<S> & Rest) | Invalid {
    const { def } = ctx;
    if (kindOf(def)) def.direct = readFields;
    return readFields(input as Dictionary, ctx, def) as never;
  }

  /** Reports each unknown key. */
  strict(): unknown extends Rest ? this : ObjectSchema<S> {
    return derive(this, { data: [keysOf(this), "strict"] }) as never;
  }

  /** Keeps unknown keys, except `__proto__`. */
  loose(): ObjectSchema<S, { [key: string]: unknown }> {
    return derive(this, { data: [keysOf(this), "loose"] }) as never;
  }

  /** Adds fields, or replaces those of the same name. */
  extend<E extends Shape>(
    shape: E,
  ): ObjectSchema<{ [K in keyof S | keyof E]: K extends keyof E ? E[K] : S[K & keyof S] }, Rest> {
    members(shape);
    // A plain `refine` may rely on any field being as it was.
    const replaces = keysOf(this).some((key) => Object.hasOwn(shape, key));
    return reshape(this, { ...this.shape, ...shape }, ({ fields }) => fields || !replaces);
  }

  /** Keeps only these fields. */
  pick<K extends keyof S & string>(...keys: K[]): ObjectSchema<{ [P in K]: S[P] }, Rest> {
    return select(this, keys, true);
  }

  /** Leaves these fields out. */
  omit<K extends keyof S & string>(...keys: K[]): ObjectSchema<{ [P in Exclude<keyof S, K>]: S[P] }, Rest> {
    return select(this, keys, false);
  }

  /** Makes every field optional. An absent field stays absent even if it has a default. */
  partial(): ObjectSchema<
    { [K in keyof S]: Schema<InferSchema<S[K]> | undefined, InferInput<S[K]> | undefined> },
    Rest
  > {
    const { children, rules } = this["~def"];
    assert(!rules.length, "This would drop a rule");
    return derive(this, { children: children.map((child) => child.optional()) }) as never;
  }

  /** Refuses `undefined` for every field. Defaults still apply. */
  required(): ObjectSchema<{ [K in keyof S]: RequiredOf<S[K]> }, Rest> {
    const children = this["~def"].children.map(
      (child) =>
        new Wrapper("required", [child], (input, ctx, inner) => {
          const result = ctx.child(inner, input);
          return result === undefined ? ctx.expected("", result) : result;
        }),
    );
    return derive(this, { children }) as never;
  }

  /** Adds a rule over several fields. It runs whenever they are valid, and reports at the last one. */
  refineFields<K extends keyof S & string>(
    fields: readonly K[],
    test: (value: ShapeOutput<{ [P in K]: S[P] }>) => unknown,
    options?: string | RefineOptions,
  ): this {
    assertFields(this, fields);
    return withRule(this, refinement(test, options, [...fields]));
  }
}

/** The schema for a schema, a `SchemaDefinition` or a plain shape. */
export function toSchema(member: SchemaLike): Schema<unknown> {
  if (isSchema(member)) return member;
  if (typeof member?.check !== "function") return new ObjectSchema(member as Shape);
  return new CustomSchema((value) => (member as SchemaDefinition<unknown>).check(value));
}

function members(shape: Shape): Schema<unknown>[] {
  assert(isObject(shape) && !isSchema(shape), "Expected a schema or a shape");
  assert(!Object.hasOwn(shape, "__proto__"), "Expected no __proto__");
  return Object.values(shape).map(toSchema);
}

const keysOf = (schema: Schema<unknown>): readonly string[] => (schema["~def"].data as Layout)[0];

function assertFields(schema: Schema<unknown>, keys: readonly string[]): void {
  for (const key of keys) assert(keysOf(schema).includes(key), `Unknown key ${key}`);
}

function select(schema: Schema<unknown>, keys: readonly string[], wanted: boolean): never {
  assertFields(schema, keys);
  const { shape } = schema as ObjectSchema;
  const keeps = (key: string): boolean => keys.includes(key) === wanted;
  return reshape(
    schema,
    fromKeys(keysOf(schema).filter(keeps), (key) => shape[key]!),
    ({ fields = keysOf(schema) }) => fields.every(keeps),
  );
}

function reshape(schema: Schema<unknown>, shape: Shape, survives: (rule: Rule) => unknown): never {
  const { rules, data } = schema["~def"];
  assert(rules.every(survives), "This would drop a rule");
  return derive(schema, { children: members(shape), data: [Object.keys(shape), (data as Layout)[1]] }) as never;
}
