// How `optional`, `default`, `transform` and the like read. They take their child from the running definition,
// because an add-on may have replaced it.
import type { Context } from "./context.js";
import { type Definition, nodeAs } from "./definition.js";
import { INVALID } from "./issues.js";
import type { FallbackKind } from "./nodes.js";
import { NULL, type Quick, UNDEFINED } from "./quick/reader.js";
import { quickAlso, quickCatch, quickDefault, quickPipe, quickPrefault, quickRequired } from "./quick/wrappers.js";
import { attempt, visit } from "./run.js";
import { COPIED, TRACKED } from "./sharing.js";
import { copy, isThenable, mapValues } from "./values.js";
import { call, remember } from "./waiting/tasks.js";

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

/** For `optional`. */
export const OPTIONAL: Behaviour = /* @__PURE__ */ also(undefined, UNDEFINED);

/** For `nullable`. */
export const NULLABLE: Behaviour = /* @__PURE__ */ also(null, NULL);

/** The stand-in of the running definition. */
const produce = (ctx: Context): unknown => remember(ctx, make, nodeAs<FallbackKind>(ctx.def).fallback);

const make = (fallback: unknown): unknown => (typeof fallback === "function" ? fallback() : copy(fallback));

/** For `default`. */
export const DEFAULT: Behaviour = {
  read(input, ctx) {
    const value = input === undefined || isAbsent(input, ctx.def) ? undefined : readInner(input, ctx);
    return value === undefined ? produce(ctx) : value;
  },
  quick: quickDefault,
};

/** For `prefault`. */
export const PREFAULT: Behaviour = {
  read: (input, ctx) => readInner(input === undefined || isAbsent(input, ctx.def) ? produce(ctx) : input, ctx),
  quick: quickPrefault,
};

/** For `catch`. */
export const CATCH: Behaviour = {
  read(input, ctx) {
    const outcome = attempt(ctx, ctx.def.members[0]!, input);
    if (!outcome) return INVALID;
    return outcome.findings.length ? produce(ctx) : outcome.value;
  },
  quick: quickCatch,
};

/** For a field after `required`. */
export const REQUIRED: Behaviour = {
  read(input, ctx) {
    const value = readInner(input, ctx);
    return value === undefined ? ctx.expected("", value) : value;
  },
  quick: quickRequired,
};

/** For `pipe`. */
export const PIPE: Behaviour = {
  read(input, ctx) {
    const value = readInner(input, ctx);
    return value === INVALID ? value : visit(ctx, ctx.def.members[1]!, value);
  },
  quick: quickPipe,
};

/** For `transform`. The callback may write to what it is given, so that is built anew. */
export function transforming(change: (value: never, ctx: Context) => unknown): Behaviour {
  const apply = (value: unknown, ctx: Context): unknown => {
    const result = change(release(value, ctx.memo?.built) as never, ctx);
    // A promise that comes back as it was given is only a value.
    return result === value && isThenable(value) ? UNCHANGED : result;
  };
  return {
    read(input, ctx) {
      const { sharing, memo, def } = ctx;
      const isTracked = memo && def.isRecursive;
      if (isTracked) memo.built ??= new Set();
      ctx.sharing = isTracked ? TRACKED : COPIED;
      const value = visit(ctx, def.members[0]!, input);
      ctx.sharing = sharing;
      const result = value === INVALID ? value : call(ctx, apply, value);
      return result === UNCHANGED ? value : result;
    },
  };
}

const UNCHANGED = {};

/** A copy of the containers that the parse has built. What `lazy` remembers may be handed out again. */
const release = (value: unknown, built: Set<unknown> | undefined): unknown =>
  built?.has(value) ? mapValues(value as object, (part) => release(part, built)) : value;
