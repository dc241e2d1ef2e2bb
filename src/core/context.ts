import { type Definition, defOf } from "./definition.js";
import { type Finding, isFull, type Outcome, record } from "./faults.js";
import { INVALID, type Invalid, type Issue, type Path } from "./issues.js";
import { mustBe } from "./messages.js";
import { depthOf, type ParseOptions } from "./options.js";
import { readMember, visit } from "./run.js";
import type { Schema } from "./schema.js";
import type { Sharing } from "./sharing.js";
import { subtask, type Task } from "./waiting/tasks.js";

/** @internal What a `lazy` has made of one object, or the task that is at it, and in what context. */
export interface Reading extends Pick<Context, "sharing" | "limit" | "depth"> {
  readonly outcome: Outcome | undefined;
  readonly task: Task | undefined;
}

/** @internal What is kept where one object may be visited twice. */
export interface Memo {
  /** What `lazy` has made of each object, by the definition of its target. */
  readings?: Map<Definition, Map<unknown, Reading>>;
  /** The containers built while `sharing` was `TRACKED`. */
  built?: Set<unknown>;
}

/** The codes with which a type says that a value is not for it. */
const MISMATCH_CODES = ["required", "type", "enum", "union"];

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
  /** @internal Levels of `lazy` entered. */
  depth: number = 0;
  /** @internal */
  readonly maxDepth: number;
  /** @internal The level at which the stack is known to have room. */
  probedDepth: number = 0;
  /** @internal How many of the values around this one a quick reader has given up on. */
  retries: number = 0;
  /** @internal The innermost of them, which the schemas that it is handed on to need not try again. */
  missed: unknown = INVALID;
  /** @internal Set inside a union or an intersection, and in an async parse. */
  memo: Memo | undefined = undefined;
  /** @internal Set while an async parse is tried without tasks, which it needs once it meets the user's code. */
  isTaskless: boolean = false;
  /** @internal In an async parse, the piece of work that this context serves. */
  task: Task | undefined = undefined;

  /** @internal */
  constructor(def: Definition, options: ParseOptions, limit: number, sharing: Sharing) {
    this.def = def;
    this.options = options;
    this.maxDepth = depthOf(options);
    this.limit = limit;
    this.sharing = sharing;
  }

  /** The `context` option of this parse. */
  get context(): unknown {
    return this.options.context;
  }

  /** Records an issue at the current path, or at `path` below it. */
  fail(code: string, message: string, params?: Issue["params"], path?: Path): Invalid {
    return record(this, { code, message, params, path, isMismatch: MISMATCH_CODES.includes(code) });
  }

  /** Records that `input` is not of the named type: `required` if it is `undefined`, otherwise `type`. */
  expected(type: string, input: unknown): Invalid {
    return input === undefined
      ? this.fail("required", "Required")
      : this.fail("type", mustBe(type), { expected: type });
  }

  /** Parses a member under `key`, or at the current path without one. Gives its value or `INVALID`. */
  child<T>(schema: Schema<T, unknown>, value: unknown, key?: string | number): T | Invalid {
    // The caller may pass another value in its next run, so even one that needs no reading is a task.
    const result =
      this.task && !isFull(this)
        ? subtask(this, readMember, value, defOf(schema), key)
        : visit(this, defOf(schema), value, key);
    return result as T | Invalid;
  }

  /** @internal A context at the same place, with findings and a limit of its own. */
  fork(limit: number): Context {
    const fork = new Context(this.def, this.options, limit, this.sharing);
    fork.depth = this.depth;
    fork.probedDepth = this.probedDepth;
    fork.retries = this.retries;
    fork.missed = this.missed;
    fork.memo = this.memo;
    fork.isTaskless = this.isTaskless;
    return fork;
  }
}
