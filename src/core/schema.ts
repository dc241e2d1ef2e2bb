import type { Branded, InferSchema, Typed } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import type { MapIndex } from "../base/messages.js";
import { bindOnRead, type Bound } from "../base/methods.js";
import type { ParseOptions } from "../base/options.js";
import { type ParseResult, raise } from "../base/parse-result.js";
import type { RefineMessage } from "../base/refinements.js";
import { isStandard, type StandardProps, type StandardSchema } from "../base/standard.js";
import { assert, assertFunction, copy, shown } from "../base/values.js";
import type { Context } from "./reading/context.js";
import { execute, passes, standardOf } from "./reading/result.js";
import { type Behaviour, WRAPPERS } from "./reading/wrappers.js";
import { clone, define, Definition, defOf, derive, hasUsersRead, isSchema, withRule } from "./definition.js";
import "./first-release.js";
import type { AnySchema, Node, SchemaClass } from "./nodes.js";
import { refinement } from "./rules.js";
import type {
  BuiltIn,
  Noted,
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
  declare "~engine": () => Definition;

  /** @internal For the built-in types. */
  constructor(node: Node);
  /**
   * A subclass needs none of the arguments. They describe it to add-ons, through `"~def"`: a name for
   * the type, the class itself, the schemas inside it and any other data.
   */
  constructor(kind?: string, owner?: SchemaClass, children?: readonly Schema<unknown>[], data?: unknown);
  constructor(kind?: string | Node, owner?: SchemaClass, children: readonly AnySchema[] = [], data?: unknown) {
    const node: Node = typeof kind === "object" ? kind : { kind: "subclass", owner, children, name: kind, data };
    define(this, new Definition(this, node));
  }

  /** What this schema is, as read-only data. */
  get "~def"(): Definition {
    return defOf(this);
  }

  /** Gives the value for `input`, or records an issue on `ctx`. Must not write to `input`. */
  protected abstract read(input: unknown, ctx: Context): T | Invalid;

  /** Gives the value, or throws a `ValidationError`. On an `S extends Schema<unknown>` that is an `Infer<S>`. */
  // Against an override, TypeScript takes `Erased` as `any`, so one that gives `T` still fits.
  parse<Erased extends never = never>(
    this: { readonly "~unknown": T },
    input: unknown,
    options?: ParseOptions | MapIndex,
  ): InferSchema<this> | Erased;
  /** Gives the value, or throws a `ValidationError`. */
  parse(input: unknown, options?: ParseOptions | MapIndex): T;
  parse(input: unknown, options?: ParseOptions | MapIndex): T {
    // Unless `safeParse` has been replaced, going through its binding would only take a tenth longer.
    const result = (this.safeParse as Bound).takenFrom
      ? (execute(defOf(this), input, optionsIn(options)) as ParseResult<T>)
      : this.safeParse(input, optionsIn(options));
    return result.success ? result.data : raise(result, Schema.prototype.parse);
  }

  /** Gives the value or the issues, and does not throw for bad input. */
  safeParse(input: unknown, options?: ParseOptions | MapIndex): ParseResult<InferSchema<this>> {
    return execute(defOf(this), input, optionsIn(options)) as ParseResult<never>;
  }

  /** Like `parse`, and awaits async callbacks. */
  async parseAsync(input: unknown, options?: ParseOptions | MapIndex): Promise<InferSchema<this>> {
    const result = await this.safeParseAsync(input, optionsIn(options));
    return result.success ? result.data : raise(result, Schema.prototype.parseAsync);
  }

  /** Like `safeParse`, and awaits async callbacks. The result is a copy, so later edits to the input do not reach it. */
  async safeParseAsync(input: unknown, options?: ParseOptions | MapIndex): Promise<ParseResult<InferSchema<this>>> {
    const given = optionsIn(options);
    return execute(defOf(this), input, given?.isOwned ? given : { ...given, copy: true }, true) as ParseResult<never>;
  }

  /** Whether `input` would parse. Stops at the first issue. */
  check(input: unknown): input is Input {
    return passes(defOf(this), input);
  }

  /** Also accepts `undefined`. */
  optional<S extends Typed>(this: BuiltIn<S>): OptionalSchema<Noted<S>>;
  /** Also accepts `undefined`. */
  optional(): WrapperSchema<Noted<this>, T | undefined, Input | undefined>;
  optional(): unknown {
    return wrap({ kind: "optional", children: [this] });
  }

  /** Also accepts `null`. */
  nullable<S extends Typed>(this: BuiltIn<S>): NullableSchema<Noted<S>>;
  /** Also accepts `null`. */
  nullable(): WrapperSchema<Noted<this>, T | null, Input | null>;
  nullable(): unknown {
    return wrap({ kind: "nullable", children: [this] });
  }

  /** Also accepts `undefined` and `null`. */
  nullish<S extends Typed>(this: BuiltIn<S>): OptionalSchema<NullableSchema<Noted<S>>>;
  /** Also accepts `undefined` and `null`. */
  nullish(): WrapperSchema<
    WrapperSchema<Noted<this>, T | null, Input | null>,
    T | null | undefined,
    Input | null | undefined
  >;
  nullish(): unknown {
    return this.nullable().optional();
  }

  /** Gives a copy of `value`, or what the factory makes, in place of `undefined`. */
  default(
    value: Exclude<T, undefined> | (() => Exclude<T, undefined>),
  ): WrapperSchema<Noted<this>, Exclude<T, undefined>, Input | undefined> {
    return wrap({ kind: "default", children: [this], fallback: copy(value) });
  }

  /** Parses a copy of `input`, or what the factory makes, in place of `undefined`. */
  prefault(
    input: Exclude<Input, undefined> | (() => Exclude<Input, undefined>),
  ): WrapperSchema<Noted<this>, T, Input | undefined> {
    return wrap({ kind: "prefault", children: [this], fallback: copy(input) });
  }

  /** Gives a copy of `value`, or what the factory makes, in place of a failure. */
  catch(value: T | (() => T)): Schema<T, unknown> {
    return wrap({ kind: "catch", children: [this], fallback: copy(value) });
  }

  /** Adds a rule that also narrows the type. */
  refine<U extends T>(test: (value: T) => value is U, options?: RefineMessage<T>): Schema<U, Input> & this;
  /** Adds a rule: the value passes if `test` gives something truthy, or a promise of that. */
  refine(test: (value: T) => unknown, options?: RefineMessage<T>): this;
  refine(test: (value: T) => unknown, options?: RefineMessage<T>): this {
    return withRule(this, { type: "refine", ...refinement(test, options) });
  }

  /** Adds a rule that reports any number of issues, each with `ctx.fail`. It may be async. */
  superRefine(report: (value: T, ctx: Context) => unknown): this {
    assertFunction(report, "superRefine");
    return withRule(this, { type: "report", code: "custom", report });
  }

  /** Changes the value, at once or with a promise. To refuse it, `return ctx.fail(...)`. */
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
    return wrap({ kind: "transform", children: [this], change });
  }

  /** Parses the value again with `next`. */
  pipe<U>(next: Schema<U, unknown>): Schema<U, Input>;
  /** The same, on a union of schemas. */
  pipe<U, S extends Typed = Untyped>(this: S, next: Schema<U, unknown> | StandardSchema<U>): Schema<U, S["~input"]>;
  /** Parses the value again with a schema of another library. */
  pipe<U>(next: StandardSchema<U>): Schema<U, Input>;
  pipe(next: StandardSchema): unknown {
    return wrap({ kind: "pipe", children: [this, asSchema(next)] });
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
    return derive(this, { meta: { ...defOf(this).meta, ...annotations } });
  }

  /** Standard Schema v1. */
  get "~standard"(): StandardProps<T, Input> {
    const def = defOf(this);
    return (def.standard ??= standardOf(def)) as StandardProps<T, Input>;
  }
}

const optionsIn = (given: ParseOptions | MapIndex | undefined): ParseOptions | undefined =>
  typeof given === "number" ? undefined : given;

bindOnRead(
  Schema.prototype,
  ["parse", "safeParse", "check", "parseAsync", "safeParseAsync"],
  (value) => {
    const def = (value as Partial<AnySchema>)["~engine"]?.();
    return def && (def.bound ??= []);
  },
  (other, schema) => {
    const [ours, theirs] = [defOf(schema), defOf(other)];
    return !hasUsersRead(theirs) || theirs.reader === ours.reader || theirs.node === ours.node;
  },
);

/** A schema that adds nothing to the base class but a way to read. */
class Wrapper extends Schema<never> {
  readonly "~read": Behaviour["read"];

  constructor(node: Node, read: Behaviour["read"]) {
    super(node);
    this["~read"] = read;
  }

  protected read(input: unknown, ctx: Context): Invalid {
    return this["~read"](input, ctx) as Invalid;
  }
}

type Unowned<N> = N extends Node ? Omit<N, "owner"> : never;

/** @internal What `optional`, `default`, `transform` and the like return. It fits whatever type the caller declares. */
export function wrap(node: Unowned<Node>, { read, quick }: Behaviour = WRAPPERS.get(node.kind)!): Schema<never> {
  const inner = node.children[0] && defOf(node.children[0]);
  // `catch` has an answer of its own to a blank.
  const isAbsent = node.isAbsent ?? (node.kind === "catch" ? undefined : inner?.isAbsent);
  return new Wrapper(Object.assign(node, { owner: Wrapper, quick, isAbsent, withBound: inner?.withBound }), read);
}

/** @internal A schema as it is, or one of another library made into one of ours. */
export function asSchema(schema: unknown): AnySchema {
  if (isSchema(schema)) return schema;
  assert(isStandard(schema), `pipe takes a schema, such as v.object({ … }), not ${shown(schema)}`);
  return wrap({ kind: "standard", children: [], standard: schema["~standard"], source: schema });
}

/** The same as `schema.parse(input, options)`. */
export function validate<S extends Schema<unknown>>(schema: S, input: unknown, options?: ParseOptions): InferSchema<S>;
/** The same as `schema.parse(input, options)`. */
export function validate<T>(schema: Schema<T, unknown>, input: unknown, options?: ParseOptions): T;
export function validate(schema: Schema<unknown>, input: unknown, options?: ParseOptions): unknown {
  return schema.parse(input, options);
}
