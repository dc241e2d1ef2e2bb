import type { Branded, InferSchema, SchemaDefinition, Typed } from "../base/inference.js";
import type { Invalid } from "../base/issues.js";
import { needsRoot } from "../base/messages.js";
import { type ParseResult, throwFromCaller } from "../base/parse-result.js";
import type { RefineMessage } from "../base/refinements.js";
import { isStandard, type StandardProps } from "../base/standard.js";
import { assert } from "../base/values.js";
import { callNow } from "../engine/context.js";
import { type AnySchema, define, type Definition, isSchema, withAnnotations, withRule } from "../engine/definition.js";
import { bindOnRead } from "../engine/methods.js";
import type { Node } from "../engine/nodes.js";
import { safeParseReader } from "../engine/readers/foreign.js";
import {
  catchNode,
  defaultNode,
  nullableNode,
  optionalNode,
  pipeNode,
  transformNode,
} from "../engine/readers/wrappers.js";
import { refineRule, superRefineRule } from "../engine/rules/callbacks.js";
import type { Context } from "./context.js";
import { definitionOfCopy } from "./copies.js";
import { NO_ASYNC, parse, toResult } from "./parse.js";
import type { BuiltIn, Named, NullableSchema, OptionalSchema } from "./wrapper-types.js";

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
  constructor();
  constructor(node?: Node) {
    // A subclass may pass on arguments of its own.
    define(this, node?._read ? node : { kind: "subclass", children: [] });
  }

  /** @internal */
  "~mini"(original: Definition): Definition {
    return definitionOfCopy(this, original);
  }

  /** @internal Without this key, mini 0.2.0 would call `read` on a member of this version, and skip its rules. */
  get "~def"(): undefined {
    return undefined;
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
  parse<Erased extends never = never>(this: { readonly "~unknown": T }, input: unknown): InferSchema<this> | Erased;
  /**
   * Gives the value, or throws a `ValidationError`.
   * @example
   * v.string().parse("Ada"); // => "Ada"
   * v.string().parse(36); // throws ValidationError: Must be a string
   */
  parse(input: unknown): T;
  parse(input: unknown): T {
    const result = this.safeParse(input);
    return result.issues ? throwFromCaller(result, Schema.prototype.parse) : result.data;
  }

  /**
   * Gives the value or the issues, and does not throw for bad input.
   * @example
   * v.number().safeParse(36); // => { success: true, data: 36 }
   * v.number().safeParse("36").issues?.[0]?.code; // => "type"
   */
  safeParse(input: unknown): ParseResult<InferSchema<this>> {
    return toResult(parse(this, input));
  }

  /** Whether `input` would parse. Stops at the first issue. */
  check(input: unknown): input is Input {
    return !parse(this, input, 1)._findings.length;
  }

  /**
   * Also accepts `undefined`.
   * @example
   * v.object({ nickname: v.string().optional() }).parse({}); // => {}
   */
  optional<S extends Typed>(this: BuiltIn<S>): OptionalSchema<Named<S>>;
  /** Also accepts `undefined`. */
  optional(): Schema<T | undefined, Input | undefined>;
  optional(): unknown {
    return wrapMini(optionalNode(this));
  }

  /** Also accepts `null`. */
  nullable<S extends Typed>(this: BuiltIn<S>): NullableSchema<Named<S>>;
  /** Also accepts `null`. */
  nullable(): Schema<T | null, Input | null>;
  nullable(): unknown {
    return wrapMini(nullableNode(this));
  }

  /** Also accepts `undefined` and `null`. */
  nullish<S extends Typed>(this: BuiltIn<S>): OptionalSchema<NullableSchema<Named<S>>>;
  /** Also accepts `undefined` and `null`. */
  nullish(): Schema<T | null | undefined, Input | null | undefined>;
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
  ): Schema<Exclude<T, undefined>, Input | undefined> {
    return wrapMini(defaultNode(this, synchronous(value)));
  }

  /** Gives a copy of `value`, or what the factory makes, in place of a failure. */
  catch(value: T | (() => T)): Schema<T, unknown> {
    return wrapMini(catchNode(this, synchronous(value)));
  }

  /**
   * Adds a rule that also narrows the type.
   * @example
   * const Id = v.string().refine((text): text is `id_${string}` => text.startsWith("id_"));
   * Id.parse("id_7"); // => "id_7"
   */
  refine<U extends T>(test: (value: T) => value is U, options?: RefineMessage<T>): Schema<U, Input> & this;
  /**
   * Adds a rule: the value passes if `test` gives something truthy. A promise is a `TypeError`.
   * @example
   * const Even = v.number().refine((n) => n % 2 === 0, "Must be even");
   * Even.safeParse(3).issues?.[0]?.message; // => "Must be even"
   */
  refine(test: (value: T) => unknown, options?: RefineMessage<T>): this;
  refine(test: (value: T) => unknown, options?: RefineMessage<T>): this {
    return withRule(this, refineRule(test, options));
  }

  /** Adds a rule that reports any number of issues, each with `ctx.fail`. */
  superRefine(report: (value: T, ctx: Context) => unknown): this {
    return withRule(this, superRefineRule(report));
  }

  /**
   * Changes the value. To refuse it, `return ctx.fail(...)`.
   * @example
   * const Tags = v.string().transform((text) => text.split(","));
   * Tags.parse("a,b"); // => ["a", "b"]
   */
  transform<U>(change: (value: T, ctx: Context) => U | Invalid): Schema<Exclude<U, Invalid>, Input> {
    return wrapMini(transformNode(this, change));
  }

  /** Parses the value again with `next`. */
  pipe<U>(next: Schema<U, unknown> | RootSchema<U>): Schema<U, Input> {
    return wrapMini(pipeNode(this, asSchema(next)));
  }

  /** Sets the type apart, so that only parsed values have it. Changes nothing at run time. */
  brand<Name extends string>(): Schema<Branded<T, Name>, Input> & this {
    return this as never;
  }

  /** Adds a description, for JSON Schema. */
  describe(description: string): this {
    return withAnnotations(this, { description });
  }

  /** Standard Schema v1. */
  get "~standard"(): StandardProps<T, Input> {
    return {
      version: 1,
      vendor: "vetlet",
      validate: (input) => {
        const { issues, data } = this.safeParse(input);
        return issues ? { issues } : { value: data };
      },
    };
  }
}

bindOnRead(Schema.prototype, ["parse", "safeParse", "check"]);

/** @internal A schema of mini that is nothing but a node. It fits whatever type the caller declares. */
export const wrapMini = (node: Node): Schema<never> => define(Object.create(Schema.prototype), node);

/** A fallback whose factory must give no promise. */
const synchronous = (fallback: unknown): unknown =>
  typeof fallback === "function" ? () => callNow(NO_ASYNC, () => fallback()) : fallback;

/** A schema of the root entry, as far as mini needs to know it. */
export interface RootSchema<T> extends SchemaDefinition<T> {
  readonly "~def": unknown;
  safeParse(input: unknown): ParseResult<T>;
}

/** @internal A schema of either entry and any version, as a member of mini's. Not `instanceof`, so that copies mix. */
export function asSchema(schema: Schema<unknown> | RootSchema<unknown>): AnySchema {
  if (isSchema(schema)) return (schema as AnySchema)["~inMini"]?.() ?? schema;
  // zod has a `safeParse` too, whose failures would read as passes here.
  assert(isStandard(schema) && schema["~standard"].vendor === "vetlet", needsRoot("Another library's schema"));
  return wrapMini({ kind: "standard", children: [], _read: safeParseReader(schema), _standard: schema["~standard"] });
}

/** The same as `schema.parse(input)`. */
export function validate<S extends Schema<unknown>>(schema: S, input: unknown): InferSchema<S>;
/** The same as `schema.parse(input)`. */
export function validate<T>(schema: Schema<T, unknown>, input: unknown): T;
export function validate(schema: Schema<unknown>, input: unknown): unknown {
  return schema.parse(input);
}
