/** Where in the input something is: object keys and array indices, outermost first. */
export type Path = readonly (string | number)[];

/** One thing wrong with the input. Plain JSON data that never holds an input value. */
export interface Issue {
  /** What failed: a built-in code such as `required` or `min`, or one of your own. */
  readonly code: string;
  /** Where it failed. Empty for the input as a whole. */
  readonly path: (string | number)[];
  /** A short sentence fit to show beside a form field. */
  readonly message: string;
  /** What the rule asked for, such as `{ min: 3 }`. */
  readonly params?: Readonly<Record<string, unknown>>;
}

/** What `read` returns for a value it refuses. Registered, so that every copy of the package agrees on it. */
export const INVALID: unique symbol = /* @__PURE__ */ Symbol.for("vetlet");

/** The type of {@link INVALID}. */
export type Invalid = typeof INVALID;

/** Whether a result is `INVALID`. Where values of all types pass, a bare comparison is several times slower. */
export const isInvalid = (value: unknown): value is Invalid => typeof value === "symbol" && value === INVALID;
