// How deep a parse is in `lazy`, and whether the stack has room for more.
import { depthOf, type ParseOptions } from "../../../base/options.js";
import type { Scope } from "./scope.js";

/** What is known of the stack, for a few levels of one branch. */
interface Stack {
  isLow: boolean | undefined;
}

/** Where a parse stands among the levels of `lazy`. */
export interface Recursion {
  /** Levels entered. */
  readonly depth: number;
  readonly maxDepth: number;
  readonly stack: Stack | undefined;
  /** Set inside a union or an intersection, where one value may be read twice. */
  readonly scope: Scope | undefined;
}

/** From this level on, the stack may be short. The quick readers do not watch it, and so stop here. */
export const SHALLOW = 16;

const PROBE_EVERY = 4;
const HEADROOM = /* @__PURE__ */ Array<undefined>(12_000);

/** The top of a parse. */
export const topOf = (options: ParseOptions): Recursion => ({
  depth: 0,
  maxDepth: depthOf(options),
  stack: undefined,
  scope: undefined,
});

/** One level further down. */
export const deeper = ({ depth, maxDepth, stack }: Recursion, scope: Scope | undefined): Recursion => ({
  depth: depth + 1,
  maxDepth,
  stack: depth % PROBE_EVERY ? stack : { isLow: undefined },
  scope,
});

/** The same level, in another scope. */
export const within = ({ depth, maxDepth, stack }: Recursion, scope: Scope): Recursion => ({
  depth,
  maxDepth,
  stack,
  scope,
});

/**
 * With many schemas in each level, the stack can run out before `maxDepth` does. Catching that is not enough:
 * Node aborts if it happens while a regular expression is compiled. So a deep parse asks for 96 kB ahead of
 * time, by passing that many arguments. As this takes microseconds, it does so only every few levels down.
 */
export function isStackLow({ depth, stack }: Recursion): boolean {
  if (depth < SHALLOW || depth % PROBE_EVERY) return false;
  try {
    return (stack!.isLow ??= Reflect.apply(Boolean, undefined, HEADROOM));
  } catch {
    return (stack!.isLow = true);
  }
}
