import type { Branded, InferSchema, Typed } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { MapIndex } from "../base/messages.js";
import type { ParseOptions } from "../base/options.js";
import { type ParseResult, throwFromCaller } from "../base/parse-result.js";
import type { RefineMessage } from "../base/refinements.js";
import { isStandard, type StandardProps, type StandardSchema } from "../base/standard.js";
import { assert, assertFunction, cached, describeArgument } from "../base/values.js";
import {
  type AnySchema,
  clone,
  define,
  type Definition as EngineDefinition,
  defOf,
  derive,
  isSchema,
  withAnnotations,
  withRule,
} from "../engine/definition.js";
import { bindOnRead, isOriginal } from "../engine/methods.js";
import type { Node, SchemaClass } from "../engine/nodes.js";
import { ownParseOf, delegateToGuest, standardNode } from "../engine/readers/foreign.js";
import {
  catchNode,
  defaultNode,
  nullableNode,
  optionalNode,
  pipeNode,
  prefaultNode,
  transformNode,
  wrap,
} from "../engine/readers/wrappers.js";
import { refineRule, superRefineRule } from "../engine/rules/callbacks.js";
import { assertSchema } from "../engine/structure.js";
import { traitsOf } from "../engine/traits.js";
import { execute, executeAsync, passes, standardOf } from "../parsing/execute.js";
import type { Context } from "./context.js";
import { type Definition, describe } from "./description.js";
import { miniReaderOf } from "./mini-members.js";
import type {
  BuiltIn,
  InnerTag,
  NullableSchema,
  OptionalSchema,
  ReadonlyOf,
  Untyped,
  WrapperSchema,
} from "./wrapper-types.js";

/** A runtime check and a static type in one. To make your own, extend it and write `read`. */
export abstract class Schema<out T, out Input = T> {
  /** The type that parsing gives. For inference only; absent at run time. */
  declare readonly __type: T;
  /** The type that parsing accepts. For inference only; absent at run time. */
  declare readonly "~input": Input;
  /** Fits `T` only if that is `unknown`. For inference only; absent at run time. */
  declare readonly "~unknown": unknown;
  /** @internal Set by `define`. */
  declare "~engine": () => EngineDefinition;

  /** @internal For the built-in types. */
  constructor(node: Node);
  /**
   * A subclass needs none of the arguments. They describe it to add-ons, through `"~def"`: a name for
   * the type, the class itself, the schemas inside it and any other data.
   */
  constructor(kind?: string, owner?: SchemaClass, children?: readonly Schema<unknown>[], data?: unknown);
  constructor(kind?: string | Node, owner?: SchemaClass, children: readonly AnySchema[] = [], data?: unknown) {
    define(this, typeof kind === "object" ? kind : { kind: "subclass", children, declared: { kind, owner, data } });
  }

  /** What this schema is, as read-only data. */
  get "~def"(): Definition {
    const def = defOf(this);
    return cached(descriptions, def, () => describe(def, Schema, asSchema));
  }

  /** @internal */
  "~inMini"(): AnySchema {
    const read = ownParseOf(this);
    return read ? derive(this, { _adjust: delegateToGuest(defOf(this), read) }) : this;
  }

  /** Gives the value for `input`, or records an issue on `ctx`. Must not write to `input`. */
  protected abstract read(input: unknown, ctx: Context): T | Invalid;

  /**
   * Gives the value, or throws a `ValidationError`. On an `S extends Schema<unknown>` that is an `Infer<S>`.
   * @example
   * v.string().parse("Ada"); // => "Ada"
   * v.string().parse(36); // throws ValidationError: Must be a string
   */
  // Against an override, TypeScript takes `Erased` as `any`, so one that gives `T` still fits.
  parse<Erased extends never = never>(
    this: { readonly "~unknown": T },
    input: unknown,
    options?: ParseOptions | MapIndex,
  ): InferSchema<this> | Erased;
  /**
   * Gives the value, or throws a `ValidationError`.
   * @example
   * v.string().parse("Ada"); // => "Ada"
   * v.string().parse(36); // throws ValidationError: Must be a string
   */
  parse(input: unknown, options?: ParseOptions | MapIndex): T;
  parse(input: unknown, options?: ParseOptions | MapIndex): T {
    // Unless `safeParse` has been replaced, going through its binding would only take a tenth longer.
    const result = isOriginal(this.safeParse)
      ? (execute(defOf(this), input, optionsIn(options)) as ParseResult<T>)
      : this.safeParse(input, optionsIn(options));
    return result.success ? result.data : throwFromCaller(result, Schema.prototype.parse);
  }

  /**
   * Gives the value or the issues, and does not throw for bad input.
   * @example
   * v.number().safeParse(36); // => { success: true, data: 36 }
   * v.number().safeParse("36").issues?.[0]?.code; // => "type"
   */
  safeParse(input: unknown, options?: ParseOptions | MapIndex): ParseResult<InferSchema<this>> {
    return execute(defOf(this), input, optionsIn(options)) as ParseResult<never>;
  }

  /**
   * Like `parse`, and awaits async callbacks.
   * @example
   * const FreeName = v.string().refine(async (name) => name !== "admin");
   * await FreeName.parseAsync("ada"); // => "ada"
   */
  async parseAsync(input: unknown, options?: ParseOptions | MapIndex): Promise<InferSchema<this>> {
    const result = await this.safeParseAsync(input, optionsIn(options));
    return result.success ? result.data : throwFromCaller(result, Schema.prototype.parseAsync);
  }

  /** Like `safeParse`, and awaits async callbacks. The result is a copy, so later edits to the input do not reach it. */
  safeParseAsync(input: unknown, options?: ParseOptions | MapIndex): Promise<ParseResult<InferSchema<this>>> {
    return executeAsync(defOf(this), input, optionsIn(options)) as Promise<ParseResult<never>>;
  }

  /** Whether `input` would parse. Stops at the first issue. */
  check(input: unknown): input is Input {
    return passes(defOf(this), input);
  }

  /**
   * Also accepts `undefined`.
   * @example
   * v.object({ nickname: v.string().optional() }).parse({}); // => {}
   */
  optional<S extends Typed>(this: BuiltIn<S>): OptionalSchema<InnerTag<S>>;
  /** Also accepts `undefined`. */
  optional(): WrapperSchema<InnerTag<this>, T | undefined, Input | undefined>;
  optional(): unknown {
    return wrapRoot(optionalNode(this));
  }

  /** Also accepts `null`. */
  nullable<S extends Typed>(this: BuiltIn<S>): NullableSchema<InnerTag<S>>;
  /** Also accepts `null`. */
  nullable(): WrapperSchema<InnerTag<this>, T | null, Input | null>;
  nullable(): unknown {
    return wrapRoot(nullableNode(this));
  }

  /** Also accepts `undefined` and `null`. */
  nullish<S extends Typed>(this: BuiltIn<S>): OptionalSchema<NullableSchema<InnerTag<S>>>;
  /** Also accepts `undefined` and `null`. */
  nullish(): WrapperSchema<
    WrapperSchema<InnerTag<this>, T | null, Input | null>,
    T | null | undefined,
    Input | null | undefined
  >;
  nullish(): unknown {
    return this.nullable().optional();
  }

  /**
   * Gives a copy of `value`, or what the factory makes, in place of `undefined`.
   * @example
   * v.object({ page: v.number().default(1) }).parse({}); // => { page: 1 }
   */
  default(
    value: Exclude<T, undefined> | (() => Exclude<T, undefined>),
  ): WrapperSchema<InnerTag<this>, Exclude<T, undefined>, Input | undefined> {
    return wrapRoot(defaultNode(this, value));
  }

  /** Parses a copy of `input`, or what the factory makes, in place of `undefined`. */
  prefault(
    input: Exclude<Input, undefined> | (() => Exclude<Input, undefined>),
  ): WrapperSchema<InnerTag<this>, T, Input | undefined> {
    return wrapRoot(prefaultNode(this, input));
  }

  /** Gives a copy of `value`, or what the factory makes, in place of a failure. */
  catch(value: T | (() => T)): Schema<T, unknown> {
    return wrapRoot(catchNode(this, value));
  }

  /**
   * Adds a rule that also narrows the type.
   * @example
   * const Id = v.string().refine((text): text is `id_${string}` => text.startsWith("id_"));
   * Id.parse("id_7"); // => "id_7"
   */
  refine<U extends T>(test: (value: T) => value is U, options?: RefineMessage<T>): Schema<U, Input> & this;
  /**
   * Adds a rule: the value passes if `test` gives something truthy, or a promise of that.
   * @example
   * const Even = v.number().refine((n) => n % 2 === 0, "Must be even");
   * Even.safeParse(3).issues?.[0]?.message; // => "Must be even"
   */
  refine(test: (value: T) => unknown, options?: RefineMessage<T>): this;
  refine(test: (value: T) => unknown, options?: RefineMessage<T>): this {
    assertFunction(test, "refine");
    return withRule(this, refineRule(test, options));
  }

  /** Adds a rule that reports any number of issues, each with `ctx.fail`. It may be async. */
  superRefine(report: (value: T, ctx: Context) => unknown): this {
    assertFunction(report, "superRefine");
    return withRule(this, superRefineRule(report));
  }

  /**
   * Changes the value, at once or with a promise. To refuse it, `return ctx.fail(...)`.
   * @example
   * const Tags = v.string().transform((text) => text.split(","));
   * Tags.parse("a,b"); // => ["a", "b"]
   */
  transform<U>(
    change: (value: T, ctx: Context) => U | Invalid | PromiseLike<U | Invalid>,
  ): Schema<Exclude<U, Invalid>, Input>;
  /** The same, on a union of schemas. That can call only an overload that is the same for all of them. */
  transform<U, S extends Typed = Untyped>(
    this: S,
    change: (value: S["__type"], ctx: Context) => U | Invalid | PromiseLike<U | Invalid>,
  ): Schema<Exclude<U, Invalid>, S["~input"]>;
  /** Changes the value, at once to one type or with a promise to another. */
  transform<U>(change: (value: T, ctx: Context) => U): Schema<Exclude<Awaited<U>, Invalid>, Input>;
  transform(change: (value: T, ctx: Context) => unknown): unknown {
    assertFunction(change, "transform");
    return wrapRoot(transformNode(this, change));
  }

  /** Parses the value again with `next`. */
  pipe<U>(next: Schema<U, unknown>): Schema<U, Input>;
  /** The same, on a union of schemas. */
  pipe<U, S extends Typed = Untyped>(this: S, next: Schema<U, unknown> | StandardSchema<U>): Schema<U, S["~input"]>;
  /** Parses the value again with a schema of another library. */
  pipe<U>(next: StandardSchema<U>): Schema<U, Input>;
  pipe(next: StandardSchema): unknown {
    return wrapRoot(pipeNode(this, asSchema(next)));
  }

  /** Sets the type apart, so that only parsed values have it. Changes nothing at run time. */
  brand<Name extends string>(): Schema<Branded<T, Name>, Input> & this {
    return clone(this) as never;
  }

  /** Makes the type read-only. Changes nothing at run time. */
  readonly<U>(this: { readonly __type: U }): Schema<ReadonlyOf<U>, Input>;
  // Not in terms of `T`, or TypeScript would infer the read-only type for `T` in `<T>(schema: Schema<T>)`.
  readonly(): unknown {
    return clone(this);
  }

  /** Adds a description, for JSON Schema. */
  describe(description: string): this {
    return this.meta({ description });
  }

  /** Adds annotations, for JSON Schema. */
  meta(annotations: Readonly<Record<string, unknown>>): this {
    return withAnnotations(this, annotations);
  }

  /** Standard Schema v1. */
  get "~standard"(): StandardProps<T, Input> {
    const def = defOf(this);
    return (traitsOf(def)._standard ??= standardOf(def)) as StandardProps<T, Input>;
  }
}

const optionsIn = (given: ParseOptions | MapIndex | undefined): ParseOptions | undefined =>
  typeof given === "number" ? undefined : given;

const descriptions = /* @__PURE__ */ new WeakMap<EngineDefinition, Definition>();

bindOnRead(Schema.prototype, ["parse", "safeParse", "check", "parseAsync", "safeParseAsync"]);

/** @internal A schema of the root that is nothing but a node. It fits whatever type the caller declares. */
export const wrapRoot = (node: Node): Schema<never> => wrap(node, Schema.prototype);

/** A schema of mini with the root's methods. It keeps its node and its rules, so that add-ons see into it. */
function adoptMini(schema: AnySchema, adjust: EngineDefinition["_adjust"] = defOf(schema)._adjust): Schema<unknown> {
  const { node, rules, meta, _instance: instance } = defOf(schema);
  return define(Object.create(Schema.prototype), node, rules, meta, instance, adjust);
}

/** @internal What an add-on gives for a schema of either entry: one with the root's methods. */
export function toRoot(schema: unknown): Schema<unknown> {
  assertSchema(schema);
  return schema["~mini"] ? adoptMini(schema) : (schema as Schema<unknown>);
}

/** @internal A schema of the root as it is, or one of mini or of another library as a member of the root's. */
export function asSchema(schema: unknown): Schema<unknown> {
  if (isSchema(schema))
    return schema["~mini"]
      ? adoptMini(schema, delegateToGuest(defOf(schema), miniReaderOf(schema)))
      : (schema as Schema<unknown>);
  assert(isStandard(schema), `pipe takes a schema, such as v.object({ … }), not ${describeArgument(schema)}`);
  return wrapRoot(standardNode(schema));
}

/** The same as `schema.parse(input, options)`. */
export function validate<S extends Schema<unknown>>(schema: S, input: unknown, options?: ParseOptions): InferSchema<S>;
/** The same as `schema.parse(input, options)`. */
export function validate<T>(schema: Schema<T, unknown>, input: unknown, options?: ParseOptions): T;
export function validate(schema: Schema<unknown>, input: unknown, options?: ParseOptions): unknown {
  return schema.parse(input, options);
}
