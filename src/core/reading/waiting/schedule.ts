// A parse that may wait runs as one that may not, until a callback gives a promise. All that it needs for the time
// after that is here.
import type { ParseOptions } from "../../../base/options.js";
import type { Definition } from "../../definition.js";
import type { Context } from "../context.js";
import type { Descent } from "./descent.js";
import type { Events } from "./pending.js";
import type { Script } from "./script.js";
import type { Snapshots } from "./snapshots.js";
import { type Trail, trailFor } from "./trail.js";

/** What all parts of one parse share. */
export interface Schedule {
  readonly root: Definition;
  /** Whether nobody else has the input, and so nobody can edit it while the parse waits. */
  readonly isOwned: boolean;
  /** Set if the parse shares its results with the input, and so must copy them should it wait. */
  readonly trail: Trail | undefined;
  /** Set at the first promise. */
  events: Events | undefined;
  /** Whether there has been a callback behind a `lazy`. */
  hasHiddenCallbacks?: boolean;
  /** How many of the callbacks' promises are unsettled. */
  running: number;
  /** What objects held when the parse began to wait, for those that it has yet to read. */
  snapshots?: Snapshots;
  /** For each target of `lazy` and each object, the deepest reading that has had to wait. */
  descents?: Map<Definition, Map<unknown, Descent>>;
  /** Rejects the parse. It is set only while that waits and has not failed, and no work is resumed without it. */
  reject?: ((error: unknown) => void) | undefined;
}

/** How one part of such a parse stands. */
export interface Waiting {
  readonly schedule: Schedule;
  /** Set where the input is read after a wait. */
  readonly snapshots: Snapshots | undefined;
  /** Set while the user's code has the context. */
  readonly script: Script | undefined;
  /** A context that the user's code has finished with. */
  spare: Context | undefined;
}

/** The state in which a parse that may wait begins. */
export const mayWait = (
  root: Definition,
  options: ParseOptions,
  trail: Trail | undefined = trailFor(options),
): Waiting => ({
  schedule: { root, isOwned: !!options.isOwned, trail, events: undefined, running: 0 },
  snapshots: undefined,
  script: undefined,
  spare: undefined,
});

/** Whether any value so far may be a `Pending`. */
export const hasWaited = ({ waiting }: Context): boolean =>
  waiting !== undefined && waiting.schedule.events !== undefined;
