import type { Issue } from "./issues.js";

/** Limits, wording and more for one parse. */
export interface ParseOptions {
  /** Parsing stops after this many issues. 100 by default; `1` is abort-early. */
  readonly maxIssues?: number | undefined;
  /** Parsing stops with one `too_deep` issue past this many levels of `lazy`. 256 by default. */
  readonly maxDepth?: number | undefined;
  /** Rewords or translates an issue. `undefined` keeps its message. */
  readonly messages?: ((issue: Issue) => string | undefined) | undefined;
  /** The result shares none of the objects and arrays that the schema describes with the input. */
  readonly copy?: boolean | undefined;
  /** Reports every built-in rule that a value fails, not just the first. */
  readonly allRules?: boolean | undefined;
  /** Anything of yours, such as the current user. `read`, `transform` and `superRefine` get it as `ctx.context`. */
  readonly context?: unknown;
  /** @internal Whether nobody else has the input, such as a body that was just decoded. It then needs no copying. */
  readonly isOwned?: boolean | undefined;
}

/** The default of `maxIssues`, and the allowance of each option of a union. */
export const MAX_ISSUES = 100;

/** The default of `maxDepth`. */
export const MAX_DEPTH = 256;

/** How many issues a parse may find. */
export const maxIssuesOf = (options: ParseOptions | undefined): number =>
  Math.max(Math.floor(options?.maxIssues ?? MAX_ISSUES), 1) || 1;

/** How many levels of `lazy` a parse may enter. */
export const maxDepthOf = (options: ParseOptions | undefined): number => options?.maxDepth ?? MAX_DEPTH;
