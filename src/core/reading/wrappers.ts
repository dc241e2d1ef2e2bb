// How `optional`, `default`, `transform` and the like read. They take their child from the running definition,
// because an add-on may have replaced it.
import { INVALID, isInvalid } from "../../base/issues.js";
import { mapValues, standIn } from "../../base/values.js";
import { type Definition, nodeAs } from "../definition.js";
import type { FallbackKind, Kind } from "../nodes.js";
import type { Context } from "./context.js";
import type { Outcome } from "./findings.js";
import { readForeign } from "./foreign.js";
import { quickTransform } from "./quick/callbacks.js";
import { NULL, type Quick, UNDEFINED } from "./quick/reader.js";
import { quickAlso, quickCatch, quickDefault, quickPipe, quickPrefault, quickRequired } from "./quick/wrappers.js";
import { builtOf } from "./recursion/scope.js";
import { attempt, onOutcome, visit } from "./run.js";
import { COPIED, TRACKED } from "./sharing.js";
import { callWithContext } from "./waiting/callbacks.js";
import { afterwards, andThen, isPending } from "./waiting/pending.js";
import type { Work } from "./waiting/script.js";
import { preserving, showSnapshots } from "./waiting/snapshots.js";

/** How a wrapper reads, the plain way and the quick way. */
export interface Behaviour {
  readonly read: (input: unknown, ctx: Context) => unknown;
  readonly quick?: (def: Definition, members: readonly Quick[]) => Quick | undefined;
}

/** Parses with the first child of the running definition. */
const readInner = (input: unknown, ctx: Context): unknown => visit(ctx, ctx.def.members[0]!, input);

const isAbsent = (input: unknown, def: Definition): boolean | undefined => def.isAbsent?.(input);

/** Also accepts one more value, whose bit is `bit`. */
const also = (extra: null | undefined, bit: number): Behaviour => ({
  read: (input, ctx) => (input === extra || isAbsent(input, ctx.def) ? extra : visit(ctx, ctx.def.members[0]!, input)),
  quick: quickAlso(extra, bit),
});

/** The stand-in of the running definition. */
function produce(ctx: Context): unknown {
  const logged = ctx.log?.take(ctx, "answer");
  return logged ? logged.value : standIn(nodeAs<FallbackKind>(ctx.def).fallback);
}

const orStandIn = (ctx: Context, value: unknown): unknown => (value === undefined ? produce(ctx) : value);

const DEFAULT: Behaviour = {
  read(input, ctx) {
    const value = input === undefined || isAbsent(input, ctx.def) ? undefined : readInner(input, ctx);
    return andThen(ctx, value, orStandIn, undefined);
  },
  quick: quickDefault,
};

const PREFAULT: Behaviour = {
  read: (input, ctx) => readInner(input === undefined || isAbsent(input, ctx.def) ? produce(ctx) : input, ctx),
  quick: quickPrefault,
};

const caught = (ctx: Context, { value, findings }: Outcome): unknown => (findings.length ? produce(ctx) : value);

const CATCH: Behaviour = {
  read: (input, ctx) => onOutcome(ctx, attempt(ctx, ctx.def.members[0]!, input), caught),
  quick: quickCatch,
};

const present = (ctx: Context, value: unknown): unknown => (value === undefined ? ctx.expected("", value) : value);

const REQUIRED: Behaviour = {
  read: (input, ctx) => andThen(ctx, readInner(input, ctx), present, undefined),
  quick: quickRequired,
};

/** Whether a schema may hand the input to code that makes the result, and so may have changed it on purpose. */
const mayRewrite = (def: Definition): boolean =>
  def.kind === "transform" || def.kind === "lazy" || def.members.some(mayRewrite);

function readSecond(ctx: Context, value: unknown): unknown {
  if (value === INVALID) return value;
  const { waiting, def } = ctx;
  if (waiting?.snapshots && mayRewrite(def.members[0]!)) showSnapshots(ctx, undefined);
  const result = visit(ctx, def.members[1]!, value);
  ctx.waiting = waiting;
  return result;
}

const PIPE: Behaviour = {
  read(input, ctx) {
    const value = readInner(input, ctx);
    if (!isPending(ctx, value)) return readSecond(ctx, value);
    const pending = afterwards(ctx, value, readSecond, undefined);
    return mayRewrite(ctx.def.members[0]!) ? pending : preserving(input, pending);
  },
  quick: quickPipe,
};

/** The callback may write to what it is given, so that is built anew. */
const TRANSFORM: Behaviour = {
  read(input, ctx) {
    const { sharing, def } = ctx;
    const built = def.isRecursive && ctx.recursion.scope && builtOf(ctx.recursion.scope);
    ctx.sharing = built ? TRACKED : COPIED;
    const value = visit(ctx, def.members[0]!, input);
    ctx.sharing = sharing;
    return andThen(ctx, value, applyChange, nodeAs<"transform">(def).change);
  },
  quick: quickTransform,
};

const applyChange = (ctx: Context, value: unknown, change: Work): unknown =>
  isInvalid(value) ? value : callWithContext(ctx, change, release(value, ctx.recursion.scope?.memo.built));

/** A copy of the containers that the parse has built. What `lazy` remembers may be handed out again. */
const release = (value: unknown, built: Set<unknown> | undefined): unknown =>
  built?.has(value) ? copyBuilt(value as object, built) : value;

const copyBuilt = (container: object, built: Set<unknown>): object =>
  mapValues(container, (part) => release(part, built));

/** How each wrapper that `Schema` makes is read. The build may rename an object's keys, but not a map's. */
export const WRAPPERS: ReadonlyMap<Kind, Behaviour> = /* @__PURE__ */ new Map<Kind, Behaviour>([
  ["optional", /* @__PURE__ */ also(undefined, UNDEFINED)],
  ["nullable", /* @__PURE__ */ also(null, NULL)],
  ["required", REQUIRED],
  ["default", DEFAULT],
  ["prefault", PREFAULT],
  ["catch", CATCH],
  ["transform", TRANSFORM],
  ["pipe", PIPE],
  ["standard", { read: readForeign }],
]);
