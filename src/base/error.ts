import { INVALID, type Issue } from "./issues.js";

/** A text or a list, with an ellipsis in place of all past `max`. A surrogate pair is never split. */
export function clip<Whole extends string | unknown[]>(whole: Whole, max: number): Whole {
  const splitsPair = typeof whole === "string" && whole.codePointAt(max - 1)! > 0xffff;
  return (whole.length > max ? whole.slice(0, max - +splitsPair).concat("…") : whole) as Whole;
}

/** The most characters in which a path is shown. */
export const MAX_PATH = 512;

// Keys come from the input, so they must not forge log lines, drive a terminal or fill a disk.
const describeKey = (key: string | number, position: number): string =>
  typeof key === "number"
    ? `[${key}]`
    : /^[\w-]{1,64}$/.test(key)
      ? (position ? "." : "") + key
      : `[${JSON.stringify(clip(key, 64)).replace(
          /[\p{C}\u2028\u2029]/gu,
          (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`,
        )}]`;

/** One line of text that is safe to log. */
export const describeIssue = ({ path, message }: Issue): string =>
  clip(path.map(describeKey).join(""), MAX_PATH) + (path.length ? ": " : "") + message;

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
