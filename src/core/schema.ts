import { asPromise, attempt, Context, NOT_VALID } from "./context.js";
import { Definition, derive, type Rule, type SchemaClass, withRule } from "./definition.js";
import type { Brand } from "./inference.js";
import { INVALID, type Invalid, type Issue, type Path } from "./issues.js";
import { FATAL } from "./log.js";
import { execute, type ParseOptions, type ParseResult, unwrap } from "./result.js";
import type { StandardProps } from "./standard.js";
import { assert, copy } from "./values.js";

/** How a refinement reports its failure. */
export interface RefineOptions {
  /** The message of the issue. */
  readonly message?: string | undefined;
  /** Where the issue goes, relative to the refined value. */
  readonly path?: Path | undefined;
  /** The code of the issue; `custom` by default. */
  readonly code?: string | undefined;
  /** JSON data for the issue's `params`. */
  readonly params?: Issue["params"];
}

/** A runtime check and a static type in one. To make your own, extend it and write `read`. */
export abstract class Schema<out T, out Input = T> {
  /** The type that parsing gives. For inference only; absent at run time. */
  declare readonly __type: T;
  /** The type that parsing accepts. For inference only; absent at run time. */
  declare readonly "~input": Input;
  /** What this schema is, as read-only data. */
  readonly "~def": Definition;

  /**
   * A subclass needs none of the arguments. They describe it to add-ons, through `"~def"`: a name for
   * the type, the class itself, the schemas inside it and any other data.
   */
  constructor(kind?: string, owner?: SchemaClass, children?: readonly Schema<unknown>[], data?: unknown) {
    this["~def"] = new Definition(this, kind, owner, children, data);
  }

  /** Gives the value for `input`, or records an issue on `ctx`. Must not write to `input`. */
  protected abstract read(input: unknown, ctx: Context): T | Invalid;

  /** Gives the value, or throws a `ValidationError`. */
  parse(input: unknown, options?: ParseOptions): T {
    return unwrap(this.safeParse(input, options));
  }

  /** Gives the value or the issues, and does not throw for bad input. */
  safeParse(input: unknown, options?: ParseOptions): ParseResult<T> {
    return execute(this["~def"], input, options) as ParseResult<T>;
  }

  /** Like `parse`, and awaits async refinements. */
  async parseAsync(input: unknown, options?: ParseOptions): Promise<T> {
    return unwrap(await this.safeParseAsync(input, options));
  }

  /** Like `safeParse`, and awaits async refinements. */
  async safeParseAsync(input: unknown, options?: ParseOptions): Promise<ParseResult<T>> {
    return execute(this["~def"], input, options, true) as ParseResult<T>;
  }

  /** Whether `input` would parse. Stops at the first issue. */
  check(input: unknown): input is Input {
    return this["~def"].run(input, new Context(1)) !== INVALID;
  }

  /** Also accepts `undefined`. */
  optional(): Schema<T | undefined, Input | undefined> {
    return new Wrapper<never>("optional", [this], (input, ctx, inner) =>
      input === undefined ? input : ctx.child(inner, input),
    );
  }

  /** Also accepts `null`. */
  nullable(): Schema<T | null, Input | null> {
    return new Wrapper<never>("nullable", [this], (input, ctx, inner) =>
      input === null ? input : ctx.child(inner, input),
    );
  }

  /** Also accepts `undefined` and `null`. */
  nullish(): Schema<T | null | undefined, Input | null | undefined> {
    return this.nullable().optional();
  }

  /** Gives a copy of `value`, or what the factory makes, in place of `undefined`. */
  default(
    value: Exclude<T, undefined> | (() => Exclude<T, undefined>),
  ): Schema<Exclude<T, undefined>, Input | undefined> {
    const kept = copy(value);
    return new Wrapper<never>(
      "default",
      [this],
      (input, ctx, inner) => {
        const result = input === undefined ? input : ctx.child(inner, input);
        return result === undefined ? produce(kept) : result;
      },
      kept,
    );
  }

  /** Gives a copy of `value`, or what the factory makes, in place of a failure. */
  catch(value: T | (() => T)): Schema<T, unknown> {
    const kept = copy(value);
    return new Wrapper<never>(
      "catch",
      [this],
      (input, ctx, inner) => {
        const { log } = ctx;
        const result = attempt(ctx, inner, input);
        if (result !== INVALID || ctx.log.count >= FATAL) return result;
        ctx.log = log;
        return produce(kept);
      },
      kept,
    );
  }

  /** Adds a rule that also narrows the type. */
  refine<U extends T>(test: (value: T) => value is U, options?: string | RefineOptions): Schema<U, Input> & this;
  /** Adds a rule: the value passes if `test` gives something truthy, or a promise of that. */
  refine(test: (value: T) => unknown, options?: string | RefineOptions): this;
  refine(test: (value: T) => unknown, options?: string | RefineOptions): this {
    return withRule(this, refinement(test, options));
  }

  /** Changes the value. To refuse it, `return ctx.fail(...)`. */
  transform<U>(change: (value: T, ctx: Context) => U | Invalid): Schema<Exclude<U, Invalid>, Input> {
    return new Wrapper<never>(
      "transform",
      [this],
      (input, ctx, inner) => {
        const value = ctx.child(inner, input);
        const next = value === INVALID ? value : change(value as T, ctx);
        assert(next === value || !asPromise(next), "A transform cannot be async");
        return next;
      },
      change,
    );
  }

  /** Parses the value again with `next`. */
  pipe<U>(next: Schema<U, unknown>): Schema<U, Input> {
    assert(isSchema(next), "Expected a schema");
    return new Wrapper<never>("pipe", [this, next], (input, ctx, inner) => {
      const value = ctx.child(inner, input);
      return value === INVALID ? value : ctx.child(ctx.def.children[1]!, value);
    });
  }

  /** Sets the type apart, so that only parsed values have it. Changes nothing at run time. */
  brand<Name extends string>(): Schema<T & Brand<Name>, Input> & this {
    return derive(this, {}) as never;
  }

  /** Makes the type read-only. Changes nothing at run time. */
  readonly<U>(this: { readonly __type: U }): Schema<ReadonlyOf<U>, Input>;
  // Not in terms of `T`, or TypeScript would infer the read-only type for `T` in `<T>(schema: Schema<T>)`.
  readonly(): unknown {
    return derive(this, {}) as never;
  }

  /** Adds a description, for JSON Schema. */
  describe(description: string): this {
    return this.meta({ description });
  }

  /** Adds annotations, for JSON Schema. */
  meta(annotations: Readonly<Record<string, unknown>>): this {
    return derive(this, { meta: { ...this["~def"].meta, ...annotations } });
  }

  /** Standard Schema v1. */
  get "~standard"(): StandardProps<T, Input> {
    const report = ({ issues, data }: ParseResult<unknown>) => (issues ? { issues } : { value: data as T });
    return {
      version: 1,
      vendor: "vetlet",
      validate: (input) => {
        const result = execute(this["~def"], input, undefined, true);
        return "then" in result ? result.then(report) : report(result);
      },
    };
  }
}

type ReadonlyOf<T> =
  T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<K, V>
    : T extends ReadonlySet<infer V>
      ? ReadonlySet<V>
      : T extends string | number | bigint | boolean | Date
        ? T
        : unknown extends T
          ? T
          : Readonly<T>;

/** How a wrapper reads. It is handed its first child, because an add-on may have replaced that. */
type WrapperRead = (input: unknown, ctx: Context, inner: Schema<unknown>) => unknown;

/** What `optional`, `default`, `transform` and the like return. */
export class Wrapper<T = unknown> extends Schema<T> {
  readonly #read: WrapperRead;

  constructor(kind: string, children: readonly Schema<unknown>[], read: WrapperRead, data?: unknown) {
    super(kind, Wrapper, children, data);
    this.#read = read;
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return this.#read(input, ctx, ctx.def.children[0]!) as T | Invalid;
  }
}

/** The value that `default` or `catch` stands in. */
export const produce = (fallback: unknown): unknown => (typeof fallback === "function" ? fallback() : copy(fallback));

/** Whether a value is a schema, of this copy of the package or another. */
export const isSchema = (value: unknown): value is Schema<unknown> =>
  !!(value as Schema<unknown> | undefined)?.["~def"];

/** The rule for a test of the user's. With `fields`, it reports at the last of them by default. */
export function refinement(
  apply: (value: never) => unknown,
  options: string | RefineOptions = {},
  fields?: readonly string[],
): Rule {
  assert(typeof apply === "function", "Expected a function");
  const {
    code = "custom",
    message = NOT_VALID,
    params,
    path = fields?.slice(-1),
  }: RefineOptions = typeof options === "string" ? { message: options } : options;
  return { code, message, params, apply, opaque: true, path, fields };
}

/** The same as `schema.parse(input, options)`. */
export const validate = <T>(schema: Schema<T, unknown>, input: unknown, options?: ParseOptions): T =>
  schema.parse(input, options);
