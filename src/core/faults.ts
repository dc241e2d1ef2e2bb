// What is wrong with a value, as `vetlet` and `vetlet/mini` both say it.
import type { Issue, Path } from "./issues.js";
import { mustBe, mustBeOneOf, spell, type TypeWordings, type Wording } from "./messages.js";
import { type Literal, toParam } from "./values.js";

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

/** The codes with which a type says that a value is not for it. */
const MISMATCH_CODES = ["required", "type", "enum", "union"];

/** The fault that `ctx.fail` records. */
export const failure = (code: string, message: Wording, params?: Issue["params"], path?: Path): Fault => ({
  code,
  message,
  params,
  path,
  isMismatch: MISMATCH_CODES.includes(code),
});

/** The fault of a value that is absent, or not of the named type. */
export const mismatch = (type: string, input: unknown): Fault =>
  input === undefined ? failure("required", "Required") : failure("type", mustBe(type), { expected: type });

/** The fault of a value that is not in a list. */
export const notListed = (values: readonly Literal[]): Fault =>
  failure("enum", mustBeOneOf(values), { expected: values.map(toParam) });

/** The fault of a value that a guard has refused. */
export const unguarded = (message: Wording, input: unknown): Fault =>
  input === undefined ? mismatch("", input) : { code: "custom", message, isMismatch: true };

/** A fault at a schema's own path, with the user's text for it. Only a wrong type gets that, unless it `coversAll`. */
export function reworded(fault: Fault, { required, invalid }: TypeWordings, coversAll?: boolean): Fault {
  const wording = fault.code === "required" ? required : invalid;
  const isCovered = coversAll || (fault.isMismatch && fault.wording === undefined);
  return isCovered && wording !== undefined ? { ...fault, wording } : fault;
}

/** The issue that users see. */
export function issueAt(path: Key[], { code, message: standard, wording = standard, params }: Fault): Issue {
  const message = spell(wording);
  return params ? { code, path, message, params } : { code, path, message };
}
