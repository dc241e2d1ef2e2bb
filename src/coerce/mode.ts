/** How one kind of source is read. */
export interface Mode {
  /** A `form` or query leaves out what is empty. A `record` does not. `headers` is a record whose keys have no case. */
  readonly source: "form" | "record" | "headers";
  /** Whether a blank field clears its value. */
  readonly _clears: boolean;
  /** Whether each line break becomes `\n`. */
  readonly _wantsLf: boolean;
  /** Whether the part is an item of a recursive list. Making such a list of it again would never end. */
  readonly _isItem?: boolean;
}
