// How a union tries its options.
import { INVALID } from "../../base/issues.js";
import { isPlain, type Literal } from "../../base/values.js";
import { snapshotOrInput, type Context, once } from "../context.js";
import { type AnySchema, type Definition, defOf, hasUsersRead, targetOf } from "../definition.js";
import { type Outcome, stopsParse } from "../findings.js";
import type { GivenWording, Node, Reader, SchemaClass } from "../nodes.js";
import { choiceIn, optionOf } from "../recursion/scope.js";
import { attempt } from "../visit.js";
import { reportClosest } from "./closest.js";

/** What shows at a glance that a value is not for an option. */
export interface Precheck {
  /** The `typeof` of all that it takes. */
  readonly type: string | undefined;
  /** Its first literal or enum field. */
  readonly tag: { readonly key: string; readonly values: readonly Literal[] } | undefined;
}

/** The `typeof` of all values that a node takes, if there is one. A node that reads text, and so knows blanks, has none. */
export function typeTakenBy({ kind, _isAbsent: readsText }: Node): string | undefined {
  if (readsText) return undefined;
  if (kind === "string" || kind === "number" || kind === "boolean") return kind;
  return kind === "object" || kind === "array" || kind === "tuple" || kind === "record" ? "object" : undefined;
}

function tagOf(def: Definition): Precheck["tag"] {
  const { node, members } = def;
  if (node.kind !== "object" || hasUsersRead(def)) return undefined;
  for (const [index, key] of node.keys.entries()) {
    const field = members[index]!;
    if (field.node.kind === "enum" && !hasUsersRead(field) && !field.node.values.includes(undefined))
      return { key, values: field.node.values };
  }
  return undefined;
}

/** The precheck of an option. It resolves a `lazy`. */
export const precheckFor = (option: Definition): Precheck =>
  hasUsersRead(option)
    ? { type: undefined, tag: undefined }
    : { type: typeTakenBy(option.node), tag: tagOf(option.node.kind === "lazy" ? targetOf(option) : option) };

const isRuledOut = ({ type, tag }: Precheck, input: unknown): boolean =>
  (!!type && typeof input !== type) || (!!tag && isPlain(input) && !tag.values.includes(input[tag.key] as Literal));

/** The value of the first option that accepts the input. `prechecks` keeps that of each option that was reached. */
export function readOptions(
  input: unknown,
  ctx: Context,
  options: readonly Definition[],
  prechecks: Precheck[],
): unknown {
  const choice = once(ctx, choiceIn, ctx._scope);
  const given = snapshotOrInput(ctx, input);
  const outcomes: Outcome[] = [];
  // There are two rounds: an option that is ruled out is read last, and only for its issues.
  for (let turn = 0; turn < options.length * 2; turn++) {
    const index = turn < options.length ? turn : turn - options.length;
    const option = options[index]!;
    if (turn === index ? isRuledOut((prechecks[index] ??= precheckFor(option)), given) : outcomes[index]) continue;
    const outcome = attempt(ctx, option, input, optionOf(choice));
    if (!outcome._findings.length) return outcome.value;
    if (stopsParse(ctx, outcome)) return INVALID;
    outcomes[index] = outcome;
  }
  return reportClosest(ctx, outcomes, input);
}

const readUnion: Reader = (input, ctx, def) =>
  readOptions(def._isAbsent?.(input) ? undefined : input, ctx, def.members, (def._plan ??= []) as Precheck[]);

/** Blank text is absent to a union if it is to one option, and every other is sure to refuse it. */
function absenceIn(options: readonly Definition[]): Node["_isAbsent"] {
  const readers = options.filter(({ node }) => node._isAbsent);
  if (!readers.length) return undefined;
  const others = options.filter(({ node }) => !node._isAbsent);
  const refuses = (option: Definition, input: unknown): boolean =>
    option.node.kind === "enum" && !hasUsersRead(option)
      ? !option.node.values.includes(input as Literal)
      : isRuledOut(precheckFor(option), input);
  return (input) =>
    readers.every((option) => option._isAbsent!(input)) && others.every((option) => refuses(option, input));
}

/** The first option that accepts the value. */
export const unionNode = (owner: SchemaClass, options: readonly AnySchema[], wording: GivenWording): Node => ({
  kind: "union",
  _owner: owner,
  children: options,
  _wording: wording,
  _read: readUnion,
  _isAbsent: absenceIn(options.map(defOf)),
});
