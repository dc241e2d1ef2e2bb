// What a schema is made of, and how chaining makes one from another.
import type { Fault } from "../base/faults.js";
import {
  type MapIndex,
  type RuleWording,
  textOf,
  type TypeWording,
  type TypeWordings,
  type Wording,
} from "../base/messages.js";
import type { Bound } from "../base/methods.js";
import type { Context } from "./parse.js";
import type { Schema } from "./schema.js";

/** @internal Gives the next value, or records an issue. It is how a schema reads, and also one of its rules. */
export type Step<T = unknown> = (value: T, ctx: Context) => unknown;

/** @internal The name of a factory or a method, and its arguments. Add-ons make the same call on the root's classes. */
export type Call = readonly [name: string, ...args: unknown[]];

/** @internal The call of a rule, which takes a message last. */
export type WordedCall = readonly [name: string, ...args: unknown[], message: RuleWording | undefined];

/** @internal The last argument of a factory. */
export type Message = TypeWording | MapIndex | undefined;

/** @internal All that there is to a schema. */
export interface Blueprint {
  /** Reads for `schema`, which has this blueprint. Only a subclass's declares that third parameter. */
  read: (input: unknown, ctx: Context, schema: Schema<unknown>) => unknown;
  /** The rules, in the order they run. */
  readonly steps: readonly Step<never>[];
  /** The factory's last argument, which words a missing and a wrong value. */
  wording?: Message;
  /** What the type's `read` needs, such as the fields of an object. */
  parts?: unknown;
  /** The call that made it, and the schema that it was called on. */
  madeBy?: Call | undefined;
  readonly parent?: Schema<unknown> | undefined;
  /** Its methods that have been bound. A closure keeps the list from being frozen. */
  readonly bound: () => Bound[];
}

/** @internal Makes every blueprint, so that all have one hidden class. With several, parsing takes an eighth longer. */
export const blueprintOf = (
  { read, steps = [], wording, parts }: Pick<Blueprint, "read"> & Partial<Blueprint>,
  madeBy?: Call,
  parent?: Schema<unknown>,
  bound?: Bound[],
): Blueprint => ({ read, steps, wording, parts, madeBy, parent, bound: () => (bound ??= []) });

/** @internal How a subclass reads: with the instance that was constructed, or with a copy that it has made of that. */
export const readingWith =
  (constructed: Schema<unknown>): Blueprint["read"] =>
  (input, ctx, schema) => {
    try {
      return schema["read"](input, ctx);
    } catch (error) {
      // A copy or a proxy lacks the `#private` fields, and only this error tells that there are any.
      if (schema === constructed || !/^TypeError.*private/.test(`${error}`)) throw error;
      return constructed["read"](input, ctx);
    }
  };

/** @internal A copy of a schema, of the same class and state, with parts of its blueprint replaced. */
export function derive<S extends Schema<unknown>>(parent: S, call: Call, changes?: Partial<Blueprint>): S {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(parent)), parent);
  const blueprint = (copy["~mini"] = blueprintOf({ ...parent["~mini"], ...changes }, call, parent));
  const { read } = blueprint;
  // A subclass's `read` is called on the parent, which may have `#private` fields.
  if (read.length > 2) blueprint.read = (input, ctx, schema) => read(input, ctx, schema === copy ? parent : schema);
  return copy;
}

/** @internal A copy of a schema with one more rule. */
export const withRule = <S extends Schema<unknown>>(schema: S, call: Call, rule: Step<S["__type"]>): S =>
  derive(schema, call, { steps: [...schema["~mini"].steps, rule] });

/** @internal A copy of a schema with a built-in test. The call may have a message for its fault. */
export const withTest = <S extends Schema<unknown>>(
  schema: S,
  call: WordedCall,
  test: (value: S["__type"]) => unknown,
  faultFor: (value: S["__type"]) => Fault,
): S =>
  withRule(schema, call, (value, ctx) => {
    if (test(value)) return value;
    const { code, message, params } = faultFor(value);
    return ctx.report({ code, message, params, wording: textOf(call.at(-1) as RuleWording) });
  });

/** @internal What a factory's last argument says for an issue with this code. */
export const wordingFor = (message: Message, code?: string): Wording | undefined =>
  textOf(message as TypeWording) ??
  textOf((message as TypeWordings | undefined)?.[code === "required" ? code : "invalid"]);

/** @internal On a format or a guard a plain text is for the test alone, and not for a missing value or a wrong type. */
export const unlessPlain = (message: TypeWording | undefined): Message =>
  textOf(message) === undefined ? message : undefined;
