import { failure, type Key, mismatch } from "../../base/faults.js";
import type { Invalid, Issue, Path } from "../../base/issues.js";
import type { Wording } from "../../base/messages.js";
import { setterOf } from "../../base/methods.js";
import type { ParseOptions } from "../../base/options.js";
import { type Definition, defOf } from "../definition.js";
import type { Schema } from "../schema.js";
import { type Finding, record } from "./findings.js";
import { type Misses, NO_MISSES } from "./quick/handover.js";
import type { Log } from "./quick/log.js";
import { type Recursion, topOf } from "./recursion/depth.js";
import { setDef, visit } from "./run.js";
import { COPIED, SHARED, type Sharing } from "./sharing.js";
import type { Waiting } from "./waiting/schedule.js";
import { isInScript, step } from "./waiting/script.js";

/** The state of one parse, as `read`, transforms and `superRefine` see it. */
export class Context {
  /** The description of the schema whose `read` is running. */
  readonly def: Definition;

  /** @internal */
  readonly options: ParseOptions;
  /** @internal What has been found wrong, in order. */
  readonly findings: Finding[] = [];
  /** @internal Parsing stops at this many findings. */
  limit: number;
  /** @internal Whether `too_deep` has stopped the parse. */
  isFatal: boolean = false;
  /** @internal Whether results may share containers with the input. */
  sharing: Sharing;
  /** @internal */
  recursion: Recursion;
  /** @internal What the quick readers have given up on. */
  misses: Misses = NO_MISSES;
  /** @internal Set in a parse that may wait. */
  waiting: Waiting | undefined;
  /** @internal What a quick reader has done before it gave up. */
  log: Log | undefined = undefined;

  /** @internal */
  constructor(
    def: Definition,
    options: ParseOptions,
    limit: number,
    waiting?: Waiting,
    recursion: Recursion = topOf(options),
  ) {
    this.def = def;
    this.options = options;
    this.limit = limit;
    this.sharing = options.copy ? COPIED : SHARED;
    this.recursion = recursion;
    this.waiting = waiting;
  }

  /** The `context` option of this parse. */
  get context(): unknown {
    return this.options.context;
  }

  /** Records an issue at the current path, or at `path` below it. */
  fail(code: string, message: Wording, params?: Issue["params"], path?: Path): Invalid {
    return record(this, failure(code, message, params, path));
  }

  /** Records that `input` is not of the named type: `required` if it is `undefined`, otherwise `type`. */
  expected(type: string, input: unknown): Invalid {
    return record(this, mismatch(type, input));
  }

  /** Parses a member under `key`, or at the current path without one. Gives its value or `INVALID`. */
  child<T>(schema: Schema<T, unknown>, value: unknown, key?: string | number): T | Invalid {
    if (this.log?.own === this) this.log.release();
    return (isInScript(this) ? childStep : visit)(this, defOf(schema), value, key) as T | Invalid;
  }

  /** @internal A context at the same place, with findings and a limit of its own. One that has found nothing may be reused. */
  fork(
    limit: number,
    fork: Context = new Context(this.def, this.options, limit, this.waiting, this.recursion),
  ): Context {
    setDef(fork, this.def);
    fork.limit = limit;
    fork.sharing = this.sharing;
    fork.recursion = this.recursion;
    fork.misses = this.misses;
    fork.log = this.log;
    return fork;
  }
}

// For callbacks that take the context apart, as in `(value, { fail }) => ...`. A context is too short-lived to keep them.
for (const name of ["fail", "expected", "child"] as const) {
  const method: (...args: never[]) => unknown = Context.prototype[name];
  Object.defineProperty(Context.prototype, name, {
    get() {
      return method.bind(this);
    },
    set: setterOf(name),
  });
}

/** `ctx.child`, as a step. */
const childStep = (ctx: Context, def: Definition, input: unknown, key?: Key): unknown =>
  step(ctx, (given, own) => visit(own, def, given), input, def, key);
