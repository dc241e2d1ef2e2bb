import type { Key } from "../base/faults.js";
import { toWording, type TypeWording } from "../base/messages.js";
import { cached, isObject } from "../base/values.js";
import { withMembersOpen } from "../bridge/members.js";
import { type Definition, defOf, derive, mapChildren } from "../core/definition.js";
import { delegatesOf } from "../core/delegates.js";
import type { AnySchema } from "../core/nodes.js";
import { adopt, endsParse, type Finding, hasFailed, type Outcome, toIssue } from "../core/reading/findings.js";
import { isVerdict, passUp, type Quick, quickReader, REFUSED } from "../core/reading/quick/reader.js";
import { choiceAt, type Scope } from "../core/reading/recursion/scope.js";
import { attempt, onOutcome } from "../core/reading/run.js";
import { COPIED } from "../core/reading/sharing.js";
import { defer, isUnfinished } from "../core/reading/waiting/pending.js";
import { preserving } from "../core/reading/waiting/snapshots.js";
import {
  type Context,
  type InferInput,
  type InferSchema,
  type Invalid,
  INVALID,
  Schema,
  type SchemaLike,
} from "../index.js";
import { toSchema } from "../schemas/object.js";
import { merge } from "./merge.js";

class IntersectionSchema<T, Input> extends Schema<T, Input> {
  constructor(left: AnySchema, right: AnySchema, message?: TypeWording) {
    const children = [introduce(left, right), introduce(right, left)] as const;
    super({ kind: "intersection", owner: IntersectionSchema, children, wording: toWording(message), quick });
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    const { sharing } = ctx;
    // A side that gave the input back as it is would lend the result the input's order of keys.
    ctx.sharing ||= COPIED;
    // Both sides read the same input, as a union's options do, and recursion needs the same guard against doubling.
    const choice = choiceAt(ctx);
    const left = attempt(ctx, ctx.def.members[0]!, input, choice);
    const value = readRight(ctx, input, choice, left);
    ctx.sharing = sharing;
    return value as T | Invalid;
  }
}

function readRight(ctx: Context, input: unknown, choice: Scope, left: Outcome): unknown {
  // Only an object has other fields for the second side to report. For any other value it waits for the first.
  if (!isObject(input) && isUnfinished(ctx, left))
    return preserving(
      input,
      defer(ctx, [left], (late) => readRight(late, input, choice, left)),
    );
  if (endsParse(ctx, left)) return INVALID;
  if (!isObject(input) && left.findings.length) return adopt(ctx, left);
  return awaitBoth(ctx, left, attempt(ctx, ctx.def.members[1]!, input, choice));
}

const awaitBoth = (ctx: Context, left: Outcome, right: Outcome): unknown =>
  onOutcome(ctx, left, (own) => onOutcome(own, right, (last) => combine(last, left, right)));

function combine(ctx: Context, left: Outcome, right: Outcome): unknown {
  if (!left.findings.length && !right.findings.length) {
    const conflict = "Must give one value for both schemas";
    const start = ctx.findings.length;
    const merged = merge(left.value, right.value, (path) => ctx.fail("custom", conflict, undefined, path));
    return hasFailed(ctx, start) ? INVALID : merged;
  }
  const numbers = new Map<Key, number>();
  // A field is reported once. The object as a whole may break a rule of each side.
  const identify = (finding: Finding): string => {
    const { path, message } = toIssue(finding);
    // One long key may be in the path of every finding.
    const place = path.map((key) => cached(numbers, key, () => numbers.size)).join();
    return path.length && !ctx.options.allRules ? place : `${place} ${message}`;
  };
  const reported = new Set(left.findings.map(identify));
  const findings = [...left.findings, ...right.findings.filter((finding) => !reported.has(identify(finding)))];
  return adopt(ctx, { value: INVALID, findings });
}

function quick(def: Definition, members: readonly Quick[]): Quick | undefined {
  // Both sides read the whole input, which without the plain reader's memo would double the work at each level.
  if (def.isRecursive || members.some(({ calls }) => calls)) return undefined;
  return quickReader(0, members, (input, _, room) => {
    const [left, right] = members.map(({ read }) => read(input, true, room));
    if (isVerdict(left) || isVerdict(right)) return passUp(isVerdict(left) ? left : right);
    let agree = true;
    const merged = merge(left, right, () => (agree = false));
    return agree ? merged : REFUSED;
  });
}

function hasField(schema: AnySchema, key: string): boolean {
  const { node } = defOf(schema);
  return node.kind === "object" ? node.keys.includes(key) : delegatesOf(node).some((inner) => hasField(inner, key));
}

/** A side in which each strict object strips the fields of the other side, and no longer reports them. */
function introduce(side: AnySchema, other: AnySchema): AnySchema {
  const { node } = defOf(side);
  if (node.kind === "object" && node.unknownKeys === "strict") {
    const isSiblingKey = (key: string): boolean => hasField(other, key) || !!node.isSiblingKey?.(key);
    return derive(side, { node: { ...node, isSiblingKey } });
  }
  if (node.kind === "lazy") return mapChildren(side, (target) => introduce(target, other));
  const introduced = delegatesOf(node).map((inner) => introduce(inner, other));
  const isSame = introduced.every((inner, index) => inner === node.children[index]);
  return isSame ? side : mapChildren(side, (child, index) => introduced[index] ?? child);
}

/** What both schemas accept, with their results merged. For two object schemas, `extend` is simpler and faster. */
export const intersection = <A extends SchemaLike, B extends SchemaLike>(
  left: A,
  right: B,
  message?: TypeWording,
): Schema<InferSchema<A> & InferSchema<B>, InferInput<A> & InferInput<B>> =>
  new IntersectionSchema(withMembersOpen(toSchema(left)), withMembersOpen(toSchema(right)), message);
