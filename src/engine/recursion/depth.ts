// How deep a parse is in `lazy`, and whether the stack has room for more.
import * as messages from "../../base/default-messages.js";
import type { Fault } from "../../base/faults.js";

/** The fault of input that is nested past a limit. */
export const TOO_DEEP: Fault = { code: "too_deep", message: messages.TOO_DEEP, _isFatal: true };

/** Where a parse stands among the levels of `lazy`. */
export interface Level {
  /** Levels entered. */
  readonly _depth: number;
  /** What is known of the stack. A few levels of one branch share it. */
  readonly _stack: { _isLow?: boolean };
}

/** Outside any `lazy`. */
export const TOP: Level = { _depth: 0, _stack: {} };

/** Before this level, the stack is taken to have room. */
const SHALLOW = 16;
const PROBE_EVERY = 4;
const HEADROOM = /* @__PURE__ */ Array<undefined>(12_000);

/** One level further down. */
export const nextLevel = ({ _depth: depth, _stack: stack }: Level): Level => ({
  _depth: depth + 1,
  _stack: depth % PROBE_EVERY ? stack : {},
});

/**
 * With many schemas in each level, the stack can run out before `maxDepth` does. Catching that is not enough:
 * Node aborts if it happens while a regular expression is compiled. So a deep parse asks for 96 kB ahead of
 * time, by passing that many arguments. As this takes microseconds, it does so only every few levels down.
 */
export function isStackLow({ _depth: depth, _stack: stack }: Level): boolean {
  if (depth < SHALLOW || depth % PROBE_EVERY) return false;
  try {
    return (stack._isLow ??= Reflect.apply(Boolean, undefined, HEADROOM));
  } catch {
    return (stack._isLow = true);
  }
}
