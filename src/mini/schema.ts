import { type Across, readAcross } from "../base/across.js";
import { issueAt } from "../base/faults.js";
import type { Branded, InferSchema, SchemaDefinition, Typed } from "../base/inference.js";
import { type Invalid, isInvalid, type Issue } from "../base/issues.js";
import { needsRoot } from "../base/messages.js";
import { bindOnRead, type Bound } from "../base/methods.js";
import type { Outline } from "../base/outline.js";
import { errorOf, type ParseResult, raise } from "../base/parse-result.js";
import { type RefineMessage, toFault } from "../base/refinements.js";
import { isStandard, type StandardProps, type StandardResult } from "../base/standard.js";
import { assert, copy, standIn } from "../base/values.js";
import {
  type Blueprint,
  blueprintOf,
  type Call,
  derive,
  type Message,
  readingWith,
  type Step,
  withRule,
} from "./blueprint.js";
import { attempt, type Context, type Finding, synchronous } from "./parse.js";
import type { BuiltIn, Named, NullableSchema, OptionalSchema } from "./wrapper-types.js";

/** A runtime check and a static type in one. To make your own, extend it and write `read`. */
export abstract class Schema<out T, out Input = T> {
  /** The type that parsing gives. For inference only; absent at run time. */
  declare readonly __type: T;
  /** The type that parsing accepts. For inference only; absent at run time. */
  declare readonly "~input": Input;
  /** Fits `T` only if that is `unknown`. For inference only; absent at run time. */
  declare readonly "~unknown": unknown;
  /** @internal */
  readonly "~mini": Blueprint;

  constructor() {
    this["~mini"] = blueprintOf({ read: readingWith(this) });
  }

  /** @internal Without this key, mini 0.2.0 would call `read` on a member of this version, and skip its rules. */
  get "~def"(): undefined {
    return undefined;
  }

  /** Gives the value for `input`, or records an issue on `ctx`. Must not write to `input`. */
  protected abstract read(input: unknown, ctx: Context): T | Invalid;

  /** Gives the value, or throws a `ValidationError`. On an `S extends Schema<unknown>` that is an `Infer<S>`. */
  // Against an override, TypeScript takes `Erased` as `any`, so one that gives `T` still fits.
  parse<Erased extends never = never>(this: { readonly "~unknown": T }, input: unknown): InferSchema<this> | Erased;
  /** Gives the value, or throws a `ValidationError`. */
  parse(input: unknown): T;
  parse(input: unknown): T {
    const result = this.safeParse(input);
    return result.issues ? raise(result, Schema.prototype.parse) : result.data;
  }

  /** Gives the value or the issues, and does not throw for bad input. */
  safeParse(input: unknown): ParseResult<InferSchema<this>>;
  safeParse(input: unknown, options?: Across): ParseResult<unknown> {
    const { value, issues } = resultOf(this, input, options);
    return issues ? failed(issues) : { success: true, data: value };
  }

  /** Whether `input` would parse. Stops at the first issue. */
  check(input: unknown): input is Input {
    return !attempt(this, input, undefined, 1).findings.length;
  }

  /** Also accepts `undefined`. */
  optional<S extends Typed>(this: BuiltIn<S>): OptionalSchema<Named<S>>;
  /** Also accepts `undefined`. */
  optional(): Schema<T | undefined, Input | undefined>;
  optional(): unknown {
    return wrap(this, ["optional"], (input, ctx) => (input === undefined ? input : ctx.child(this, input)));
  }

  /** Also accepts `null`. */
  nullable<S extends Typed>(this: BuiltIn<S>): NullableSchema<Named<S>>;
  /** Also accepts `null`. */
  nullable(): Schema<T | null, Input | null>;
  nullable(): unknown {
    return wrap(this, ["nullable"], (input, ctx) => (input === null ? input : ctx.child(this, input)));
  }

  /** Also accepts `undefined` and `null`. */
  nullish<S extends Typed>(this: BuiltIn<S>): OptionalSchema<NullableSchema<Named<S>>>;
  /** Also accepts `undefined` and `null`. */
  nullish(): Schema<T | null | undefined, Input | null | undefined>;
  nullish(): unknown {
    return this.nullable().optional();
  }

  /** Gives a copy of `value`, or what the factory makes, in place of `undefined`. */
  default(
    value: Exclude<T, undefined> | (() => Exclude<T, undefined>),
  ): Schema<Exclude<T, undefined>, Input | undefined> {
    const fallback = copy(value);
    return wrap(this, ["default", fallback], (input, ctx) => {
      const result = input === undefined ? input : ctx.child(this, input);
      return result === undefined ? synchronous(standIn(fallback)) : result;
    });
  }

  /** Gives a copy of `value`, or what the factory makes, in place of a failure. */
  catch(value: T | (() => T)): Schema<T, unknown> {
    const fallback = copy(value);
    return wrap(this, ["catch", fallback], (input, ctx) => {
      const result = attempt(this, input, ctx);
      return result.findings.length && ctx.hasRoom() ? synchronous(standIn(fallback)) : result.value;
    });
  }

  /** Adds a rule that also narrows the type. */
  refine<U extends T>(test: (value: T) => value is U, options?: RefineMessage<T>): Schema<U, Input> & this;
  /** Adds a rule: the value passes if `test` gives something truthy. A promise is a `TypeError`. */
  refine(test: (value: T) => unknown, options?: RefineMessage<T>): this;
  refine(test: (value: T) => unknown, options?: RefineMessage<T>): this {
    return withRule(this, ["refine", test, options], (value, ctx) =>
      synchronous(test(value)) ? value : ctx.report(toFault(options, value)),
    );
  }

  /** Adds a rule that reports any number of issues, each with `ctx.fail`. */
  superRefine(report: (value: T, ctx: Context) => unknown): this {
    return withRule(this, ["superRefine", report], (value, ctx) => {
      synchronous(report(value, ctx));
      return value;
    });
  }

  /** Changes the value. To refuse it, `return ctx.fail(...)`. */
  transform<U>(change: (value: T, ctx: Context) => U | Invalid): Schema<Exclude<U, Invalid>, Input> {
    return wrap(this, ["transform", change], (input, ctx) => {
      const value = ctx.child(this, input);
      const result = isInvalid(value) ? value : change(value, ctx);
      // A promise that comes back as it was given is only a value.
      return result === value ? result : synchronous(result);
    });
  }

  /** Parses the value again with `next`. */
  pipe<U>(next: Schema<U, unknown> | RootSchema<U>): Schema<U, Input> {
    const second = asSchema(next);
    return wrap(this, ["pipe", second], (input, ctx) => {
      const value = ctx.child(this, input);
      return isInvalid(value) ? value : ctx.child(second, value);
    });
  }

  /** Sets the type apart, so that only parsed values have it. Changes nothing at run time. */
  brand<Name extends string>(): Schema<Branded<T, Name>, Input> & this {
    return this as never;
  }

  /** Adds a description, for JSON Schema. */
  describe(description: string): this {
    return derive(this, ["describe", description]);
  }

  /** Standard Schema v1. */
  get "~standard"(): StandardProps<T, Input> {
    return {
      version: 1,
      vendor: "vetlet",
      validate: (input) => {
        // Unless `safeParse` has been replaced, its result would only be thrown away.
        if ((this.safeParse as Bound).takenFrom) return resultOf(this, input) as StandardResult<T, Issue>;
        const { issues, data } = this.safeParse(input);
        return issues ? { issues } : { value: data };
      },
    };
  }
}

bindOnRead(
  Schema.prototype,
  ["parse", "safeParse", "check"],
  (value) => (value as Schema<unknown>)["~mini"]?.bound(),
  mayBorrow,
);

/** Whether `other` was chained from `schema`, or from a built-in type. */
function mayBorrow(other: Schema<unknown>, schema: Schema<unknown>): boolean {
  const { parent, madeBy } = other["~mini"];
  return other["~mini"] === schema["~mini"] || (parent ? mayBorrow(parent, schema) : !!madeBy);
}

/** @internal Describes a built-in type. Not through `super`, to which a subclass may pass arguments of its own. */
export function define(schema: Schema<unknown>, call: Call, wording: Message, parts?: unknown): void {
  const blueprint = schema["~mini"];
  // The built-in types need no `this`, and going through it would take a quarter of the time.
  if (Object.getPrototypeOf(schema.constructor) === Schema) blueprint.read = schema["read"];
  blueprint.madeBy = call;
  blueprint.wording = wording;
  blueprint.parts = parts;
}

function resultOf(schema: Schema<unknown>, input: unknown, options?: Across): { value?: unknown; issues?: Issue[] } {
  const { value, findings } = attempt(schema, input);
  const toIssue = ({ path, fault }: Finding): Issue =>
    options?.["~faults"] ? Object.assign(issueAt(path, fault), { fault }) : issueAt(path, fault);
  return findings.length ? { issues: findings.map(toIssue) } : { value };
}

// All results share one getter. With one each, V8 keeps their issues alive, and every later failure takes twice as long.
const ERROR: PropertyDescriptor & ThisType<{ issues: Issue[] }> = {
  enumerable: true,
  configurable: true,
  get() {
    return errorOf(this);
  },
};

const failed = (issues: Issue[]): ParseResult<never> =>
  Object.defineProperty({ success: false, issues }, "error", ERROR) as ParseResult<never>;

/** @internal A schema that adds nothing but a way to read. It fits whatever type the caller declares. */
export function wrap(parent: Schema<unknown> | undefined, call: Call, read: Step, source?: object): Schema<never> {
  const parts: Outline = { kind: call[0], children: parent ? [parent] : [], source };
  return Object.assign(Object.create(Schema.prototype), { "~mini": blueprintOf({ read, parts }, call, parent) });
}

/** A schema of the root entry, as far as mini needs to know it. */
export interface RootSchema<T> extends SchemaDefinition<T> {
  readonly "~def": unknown;
  safeParse(input: unknown): ParseResult<T>;
}

/** @internal A schema as it is, or one of the root entry made into one of ours. Not `instanceof`, so that copies mix. */
export function asSchema(schema: Schema<unknown> | RootSchema<unknown>): Schema<unknown> {
  if ("~mini" in schema) return schema;
  // zod has a `safeParse` too, whose failures would read as passes here.
  assert(isStandard(schema) && schema["~standard"].vendor === "vetlet", needsRoot("Another library's schema"));
  return wrap(undefined, ["root", schema], (input, ctx) => readAcross(schema, input, ctx.report), schema);
}

/** The same as `schema.parse(input)`. */
export function validate<S extends Schema<unknown>>(schema: S, input: unknown): InferSchema<S>;
/** The same as `schema.parse(input)`. */
export function validate<T>(schema: Schema<T, unknown>, input: unknown): T;
export function validate(schema: Schema<unknown>, input: unknown): unknown {
  return schema.parse(input);
}
