// What is wrong with a value, as `vetlet` and `vetlet/mini` both say it.
import type { Issue, Path } from "./issues.js";
import type { Wording } from "./messages.js";

/** An object's key or an array's index. */
export type Key = Path[number];

/** An issue before its place is known. */
export interface Fault {
  readonly code: string;
  readonly message: Wording;
  readonly params?: Issue["params"];
  /** Relative to the value that is being parsed. */
  readonly path?: Path | undefined;
  /** Whether the value did not even get past the type, as opposed to failing a rule. */
  readonly isMismatch?: boolean;
  /** Whether it ends the whole parse. No union or `catch` takes it back. */
  readonly isFatal?: boolean;
  /** The user's text for it. `message` is kept, as a union joins those of its options. */
  readonly wording?: Wording | undefined;
}
