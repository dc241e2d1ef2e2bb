import type { Issue, Path } from "./issues.js";

/** An issue before its place is known. `path` is relative to the value that was being parsed. */
export interface Fault {
  readonly code: string;
  readonly message?: string;
  readonly params?: Issue["params"];
  readonly path?: Path | undefined;
  /** An async verdict. This is an issue only if that turns out falsy. */
  readonly pending?: Promise<unknown>;
  /** Set when a guard refused the value, which to a union is a wrong type. */
  readonly guard?: boolean;
}

/**
 * The newest entry of a parse's log, which is an immutable list. Success adds nothing to it, an attempt is
 * taken back by returning to an older entry, and any stretch of it can be reused under another path.
 */
export interface Log {
  readonly before: Log;
  /** The number of issues up to here. */
  readonly count: number;
  /** Either the entry is one fault, */
  readonly fault: Fault | undefined;
  /** or it stands for the entries after `from` up to `to`, under `key` if there is one. */
  readonly from: Log | undefined;
  readonly to: Log | undefined;
  readonly key: string | number | undefined;
}

/** What `too_deep` counts as: it exceeds every limit, and nothing takes it back. Not `Infinity`, which is slower. */
export const FATAL = 1e9;

/** The log with one more entry, which holds `count` issues. */
export const append = (
  before: Log,
  count: number,
  fault?: Fault,
  from?: Log,
  to?: Log,
  key?: string | number,
): Log => ({
  before,
  count: before.count + count,
  fault,
  from,
  to,
  key,
});

/** The log with a stretch of entries added as one. */
export const graft = (before: Log, from: Log, to: Log, key?: string | number): Log =>
  append(before, to.count - from.count, undefined, from, to, key);

/** The log of a parse that has found nothing. */
export const EMPTY: Log = /* @__PURE__ */ append({ count: 0 } as Log, 0);

/**
 * Calls `use` with each fault after `from` up to `to`, newest first, and its path from there. With `seen`, an
 * entry without an issue is visited once only: limits bound how often issues are reused, but not async verdicts.
 */
export function eachFault(
  from: Log,
  to: Log,
  use: (fault: Fault, path: Issue["path"]) => void,
  seen?: Set<Log>,
  base: Path = [],
): void {
  for (; to !== from; to = to.before) {
    const { fault, key } = to;
    if (seen?.has(to) && to.count === to.before.count) continue;
    seen?.add(to);
    if (fault) use(fault, [...base, ...(fault.path ?? [])]);
    else eachFault(to.from!, to.to!, use, seen, key === undefined ? base : [...base, key]);
  }
}
