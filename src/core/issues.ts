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
export const INVALID: unique symbol = Symbol.for("vetlet");

/** The type of {@link INVALID}. */
export type Invalid = typeof INVALID;

// Keys come from the input, so they must not forge log lines, drive a terminal or fill a disk.
const describeKey = (key: string | number, position: number): string =>
  typeof key === "number"
    ? `[${key}]`
    : /^[\w-]{1,64}$/.test(key)
      ? (position ? "." : "") + key
      : `[${JSON.stringify(key.length > 64 ? key.slice(0, 64) + "…" : key).replace(
          /[\p{C}\u2028\u2029]/gu,
          (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`,
        )}]`;

/** One line of text that is safe to log. */
export const describeIssue = ({ path, message }: Issue): string =>
  path.map(describeKey).join("") + (path.length ? ": " : "") + message;

/** Thrown by `parse`. Its message has one line for each issue. */
export class ValidationError extends Error {
  override readonly name: string = "ValidationError";
  /** Everything that was wrong, in the schema's order. */
  readonly issues: Issue[];

  constructor(issues: Issue[]) {
    super(issues.map(describeIssue).join("\n"));
    this.issues = issues;
  }

  /** @internal Marks errors of every copy of the package. */
  [INVALID](): void {}

  /** Holds for errors thrown by the ESM and the CommonJS copy alike. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === ValidationError ? INVALID in Object(value) : super[Symbol.hasInstance](value);
  }
}
