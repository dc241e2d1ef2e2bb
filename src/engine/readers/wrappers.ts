// `optional`, `default`, `transform` and the like. Each takes its child from the definition that it is given,
// because an add-on may have replaced it.
import { INVALID, isInvalid } from "../../base/issues.js";
import { deepCopy, fallbackValue } from "../../base/values.js";
import { type Callback, once } from "../context.js";
import { type AnySchema, define, type Definition, defOf, nodeAs } from "../definition.js";
import { reportMismatch, stopsParse } from "../findings.js";
import type { FallbackKind, GivenWording, Node, Reader } from "../nodes.js";
import { attempt, visit } from "../visit.js";

/**
 * A schema that is nothing but a node, and keeps the bound options of its first child. It has the methods of
 * `prototype`, or none if it is for an add-on's own use. It fits whatever type the caller declares.
 */
export function wrap(node: Node, prototype: object = Object.prototype): never {
  const bindOptions = node.children[0] && defOf(node.children[0]).node._bindOptions;
  return define(Object.create(prototype), bindOptions ? { ...node, _bindOptions: bindOptions } : node) as never;
}

const isAbsent = (input: unknown, def: Definition): boolean | undefined =>
  input === undefined || def._isAbsent?.(input);

const fallbackOf = (def: Definition): unknown => fallbackValue(nodeAs<FallbackKind>(def)._fallback);

const readOptional: Reader = (input, ctx, def) =>
  isAbsent(input, def) ? undefined : visit(ctx, def.members[0]!, input);

/** Also accepts `undefined`. */
export const optionalNode = (inner: AnySchema): Node => ({ kind: "optional", children: [inner], _read: readOptional });

const readNullable: Reader = (input, ctx, def) =>
  input === null || def._isAbsent?.(input) ? null : visit(ctx, def.members[0]!, input);

/** Also accepts `null`. */
export const nullableNode = (inner: AnySchema): Node => ({ kind: "nullable", children: [inner], _read: readNullable });

const readDefault: Reader = (input, ctx, def) => {
  const value = readOptional(input, ctx, def);
  return value === undefined ? fallbackOf(def) : value;
};

/** Gives the fallback in place of `undefined`. */
export const defaultNode = (inner: AnySchema, fallback: unknown): Node => ({
  kind: "default",
  children: [inner],
  _read: readDefault,
  _fallback: deepCopy(fallback),
});

const readPrefault: Reader = (input, ctx, def) =>
  visit(ctx, def.members[0]!, isAbsent(input, def) ? once(ctx, fallbackOf, def) : input);

/** Parses the fallback in place of `undefined`. */
export const prefaultNode = (inner: AnySchema, fallback: unknown): Node => ({
  kind: "prefault",
  children: [inner],
  _read: readPrefault,
  _fallback: deepCopy(fallback),
});

const readCatch: Reader = (input, ctx, def) => {
  const outcome = attempt(ctx, def.members[0]!, input);
  return stopsParse(ctx, outcome) ? INVALID : outcome._findings.length ? fallbackOf(def) : outcome.value;
};

/** Gives the fallback in place of a failure. */
export const catchNode = (inner: AnySchema, fallback: unknown): Node => ({
  kind: "catch",
  children: [inner],
  _read: readCatch,
  _fallback: deepCopy(fallback),
});

const readRequired: Reader = (input, ctx, def) => {
  const value = visit(ctx, def.members[0]!, input);
  return value === undefined ? reportMismatch(ctx, "", value) : value;
};

/** Refuses `undefined` as a result. */
export const requiredNode = (inner: AnySchema, wording: GivenWording): Node => ({
  kind: "required",
  children: [inner],
  _read: readRequired,
  _wording: wording,
});

const readTransform: Reader = (input, ctx, def) => {
  // The callback may write to what it is given, so that must be neither the input nor what `lazy` remembers.
  const value = (ctx._visitCopying ?? visit)(ctx, def.members[0]!, input);
  if (isInvalid(value)) return value;
  return ctx._call(nodeAs<"transform">(def)._change, ctx._scope?._memo?._copyBuilt(value) ?? value, true);
};

/** Gives what `change` makes of the value. */
export const transformNode = (inner: AnySchema, change: Callback): Node => ({
  kind: "transform",
  children: [inner],
  _read: readTransform,
  _change: change,
});

const readPipe: Reader = (input, ctx, { members }) => {
  const value = visit(ctx, members[0]!, input);
  return isInvalid(value) ? value : visit(ctx, members[1]!, value);
};

/** Parses the value of `first` again with `second`. */
export const pipeNode = (first: AnySchema, second: AnySchema): Node => ({
  kind: "pipe",
  children: [first, second],
  _read: readPipe,
});
