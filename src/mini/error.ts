import { INVALID, type Issue } from "../core/issues.js";

const describeKey = (key: string | number, position: number): string =>
  typeof key === "string" ? (position ? "." : "") + key : `[${key}]`;

/** Thrown by `parse`. Its message has one line for each issue. It is `instanceof` the root entry's class too. */
export class ValidationError extends Error {
  override readonly name: string = "ValidationError";
  /** Everything that was wrong, in the schema's order. */
  readonly issues: Issue[];

  constructor(issues: Issue[]) {
    super(
      issues
        .map(({ path, message }) => path.map(describeKey).join("") + (path.length ? ": " : "") + message)
        .join("\n"),
    );
    this.issues = issues;
  }

  /** @internal The mark by which the root entry knows its errors. */
  [INVALID](): void {}
}
