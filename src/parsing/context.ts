// The context of a parse that has options, and may wait.
import { reportedFault } from "../base/faults.js";
import type { Invalid } from "../base/issues.js";
import type { ParseOptions } from "../base/options.js";
import { type Callback, callNow, type Context, type Reporter } from "../engine/context.js";
import { type AnySchema, type Definition, defOf } from "../engine/definition.js";
import { type Finding, report, reportMismatch } from "../engine/findings.js";
import { setterOf } from "../engine/methods.js";
import type { Level } from "../engine/recursion/depth.js";
import type { Scope } from "../engine/recursion/scope.js";
import { visit } from "../engine/visit.js";
import { noteResult, visitCopying } from "./sharing.js";
import { type Shortcut, shortcutOf } from "./shortcuts.js";
import { callAsStep } from "./waiting/callbacks.js";
import type { Snapshots } from "./waiting/snapshots.js";
import type { Step } from "./waiting/steps.js";

/** The state of one parse of the root. Users see it as `Context`. */
export class ParseContext implements Context {
  _def: Definition;
  _findings: Finding[] = [];
  _limit: number;
  _copies: boolean;
  _level: Level | undefined = undefined;
  _scope: Scope | undefined = undefined;
  readonly _options: ParseOptions;
  _step: Step | undefined = undefined;
  _trail: Context["_trail"] = undefined;
  _snapshots: Snapshots | undefined = undefined;

  declare fail: Reporter["fail"];
  declare expected: Reporter["expected"];
  declare child: Context["child"];

  constructor(def: Definition, options: ParseOptions, limit: number) {
    this._def = def;
    this._limit = limit;
    this._copies = !!options.copy;
    this._options = options;
  }

  get def(): unknown {
    return (this._def._schema as { "~def"?: unknown })["~def"];
  }

  get context(): unknown {
    return this._options.context;
  }

  _call(callback: Callback, value: unknown, withContext?: boolean): unknown {
    if (this._step) return callAsStep(this, callback, value, withContext);
    return callNow("An async callback needs parseAsync", callback, value, withContext && this);
  }

  _visitCopying(ctx: Context, def: Definition, input: unknown): unknown {
    return visitCopying(ctx, def, input);
  }

  _note(ctx: Context, container: object, input?: object): object {
    return noteResult(ctx, container, input);
  }

  _shortcutOf(def: Definition): Shortcut {
    return shortcutOf(def);
  }

  /** A context at the same place, with findings of its own. */
  _fork(): ParseContext {
    const fork = new ParseContext(this._def, this._options, this._limit - this._findings.length);
    fork._copies = this._copies;
    fork._level = this._level;
    fork._scope = this._scope;
    fork._step = this._step;
    fork._trail = this._trail;
    fork._snapshots = this._snapshots;
    return fork;
  }
}

// Callbacks may take the context apart, as in `(value, { fail }) => ...`. Most parses use none of its methods, so each
// is bound only when it is read.
const METHODS: Record<string, (ctx: Context) => (...args: never[]) => unknown> = {
  fail:
    (ctx) =>
    (...args: Parameters<Reporter["fail"]>): Invalid =>
      report(ctx, reportedFault(...args)),
  expected: (ctx) => (type: string, input: unknown) => reportMismatch(ctx, type, input),
  // The trail cannot follow a result into whatever the user's code makes of it.
  child: (ctx) => (schema: AnySchema, value: unknown, key?: string | number) =>
    (ctx._trail ? visitCopying : visit)(ctx, defOf(schema), value, key),
};

for (const [name, bind] of Object.entries(METHODS)) {
  Object.defineProperty(ParseContext.prototype, name, {
    get() {
      return bind(this);
    },
    set: setterOf(name),
  });
}
