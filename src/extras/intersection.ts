import * as messages from "../base/default-messages.js";
import type { Key } from "../base/faults.js";
import type { TypeWording } from "../base/messages.js";
import { cached, isObject } from "../base/values.js";
import { readBuiltIn } from "../engine/built-in.js";
import { type Context as ParseState, once } from "../engine/context.js";
import { type AnySchema, type Definition, defOf, derive } from "../engine/definition.js";
import {
  addFinding,
  adoptOutcome,
  fatalIn,
  type Finding,
  type Outcome,
  stopsParse,
  toIssue,
} from "../engine/findings.js";
import type { Reader } from "../engine/nodes.js";
import { choiceIn, optionOf, type Scope } from "../engine/recursion/scope.js";
import { delegatesOf, mapChildren } from "../engine/structure.js";
import { attempt } from "../engine/visit.js";
import {
  type Context,
  type InferInput,
  type InferSchema,
  INVALID,
  type Invalid,
  Schema,
  type SchemaLike,
} from "../index.js";
import { toSchema } from "../schemas/object.js";
import { merge } from "./merge.js";

class IntersectionSchema<T, Input> extends Schema<T, Input> {
  constructor(left: AnySchema, right: AnySchema, message?: TypeWording) {
    const children = [allowSiblingKeys(left, right), allowSiblingKeys(right, left)] as const;
    super({ kind: "intersection", _owner: IntersectionSchema, children, _wording: message, _read: readBoth });
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    return readBuiltIn(input, ctx);
  }
}

/** A side that gave the input back as it is would lend the result the input's order of keys. */
function readSide(ctx: ParseState, side: Definition, input: unknown, choice: Scope): Outcome {
  const { _copies: copies, _trail: trail } = ctx;
  const outcome = attempt(Object.assign(ctx, { _copies: true, _trail: undefined }), side, input, optionOf(choice));
  Object.assign(ctx, { _copies: copies, _trail: trail });
  return outcome;
}

const readBoth: Reader = (input, ctx, { members }) => {
  // Both sides read the same input, as a union's options do, and recursion needs the same guard against doubling.
  const choice = once(ctx, choiceIn, ctx._scope);
  const left = readSide(ctx, members[0]!, input, choice);
  const fatal = fatalIn(left._findings);
  // Only an object has other fields for the second side to report, and that need not wait for the first.
  if (fatal && (!fatal._fault._unfinished || !isObject(input))) return addFinding(ctx, fatal);
  if (left._findings.length && !isObject(input)) return adoptOutcome(ctx, left);
  const right = readSide(ctx, members[1]!, input, choice);
  return stopsParse(ctx, left) || stopsParse(ctx, right) ? INVALID : mergeOutcomes(ctx, left, right);
};

function mergeOutcomes(ctx: ParseState, left: Outcome, right: Outcome): unknown {
  if (!left._findings.length && !right._findings.length) {
    return merge(left.value, right.value, (path) => ctx.fail("custom", messages.CONFLICT, undefined, path));
  }
  const numbers = new Map<Key, number>();
  // A field is reported once. The object as a whole may break a rule of each side.
  const identify = (finding: Finding): string => {
    const { path, message } = toIssue(finding);
    // One long key may be in the path of every finding.
    const place = path.map((key) => cached(numbers, key, () => numbers.size)).join();
    return path.length && !ctx._options?.allRules ? place : `${place} ${message}`;
  };
  const reported = new Set(left._findings.map(identify));
  const findings = [...left._findings, ...right._findings.filter((finding) => !reported.has(identify(finding)))];
  return adoptOutcome(ctx, { value: INVALID, _findings: findings });
}

function hasField(schema: AnySchema, key: string): boolean {
  const { node } = defOf(schema);
  return node.kind === "object" ? node.keys.includes(key) : delegatesOf(node).some((inner) => hasField(inner, key));
}

/** A side in which each strict object strips the fields of the other side, and no longer reports them. */
function allowSiblingKeys(side: AnySchema, other: AnySchema): AnySchema {
  const { node } = defOf(side);
  if (node.kind === "object" && node._unknownKeys === "strict") {
    const isSiblingKey = (key: string): boolean => hasField(other, key) || !!node._isSiblingKey?.(key);
    return derive(side, { node: { ...node, _isSiblingKey: isSiblingKey } });
  }
  if (node.kind === "lazy") return mapChildren(side, (target) => allowSiblingKeys(target, other));
  const introduced = delegatesOf(node).map((inner) => allowSiblingKeys(inner, other));
  const isSame = introduced.every((inner, index) => inner === node.children[index]);
  return isSame ? side : mapChildren(side, (child, index) => introduced[index] ?? child);
}

/** What both schemas accept, with their results merged. For two object schemas, `extend` is simpler and faster. */
export const intersection = <A extends SchemaLike, B extends SchemaLike>(
  left: A,
  right: B,
  message?: TypeWording,
): Schema<InferSchema<A> & InferSchema<B>, InferInput<A> & InferInput<B>> =>
  new IntersectionSchema(toSchema(left), toSchema(right), message);
