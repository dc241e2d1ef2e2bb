// What is wrong with a value, as `vetlet` and `vetlet/mini` both say it.
import * as messages from "./default-messages.js";
import type { Issue, Path } from "./issues.js";
import {
  customMessageFor,
  customMessageOf,
  type MapIndex,
  resolveMessage,
  type RuleWording,
  type TypeWording,
  type Wording,
} from "./messages.js";
import { hasTag, type Literal, toParam } from "./values.js";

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
  readonly _isMismatch?: boolean;
  /** Whether it ends the whole parse. No union or `catch` takes it back. */
  readonly _isFatal?: boolean;
  /** What a union calls the values that would have passed, where `code` and `params` do not tell. */
  readonly _wanted?: string | undefined;
  /** Whether `message` may be any text, such as that of a subclass, and so is never reworked. */
  readonly _isVerbatim?: boolean;
  /** The user's text for it, in place of `message`. */
  readonly _wording?: Wording | undefined;
}

/** The codes with which a type says that a value is not for it. */
const MISMATCH_CODES = ["required", "type", "enum", "union"];

/** A fault that a decoder gives or throws in place of a value. It is no `Error`, so bad input costs no stack trace. */
export class DecodingFault implements Fault {
  readonly code: string;
  readonly message: string;
  readonly params: Issue["params"];
  readonly _isMismatch: boolean;
  readonly _wanted: string | undefined;

  constructor(code: string, message: string, params?: Issue["params"], wanted?: string) {
    this.code = code;
    this.message = message;
    this.params = params;
    this._isMismatch = code === "type";
    this._wanted = wanted;
  }
}

/** The fault that `ctx.fail` records. */
export const reportedFault = (code: string, message: Wording, params?: Issue["params"], path?: Path): Fault => ({
  code,
  message,
  params,
  path,
  _isMismatch: MISMATCH_CODES.includes(code),
  _isVerbatim: true,
});

/** The fault of a value that is not what is `wanted`, such as "a string or a number". */
export const mismatchWanting = (code: string, wanted: string, params: Issue["params"]): Fault => ({
  code,
  message: messages.mustBe(wanted),
  params,
  _isMismatch: true,
  _wanted: wanted,
});

/** The fault of a value that is absent, or not of the named type. */
export const mismatch = (type: string, input: unknown): Fault =>
  input === undefined
    ? reportedFault("required", messages.REQUIRED)
    : mismatchWanting("type", messages.aType(type), { expected: type });

/** The fault of a value that is no finite number. */
export const notNumber = (input: unknown): Fault =>
  typeof input === "number"
    ? mismatchWanting("type", messages.A_FINITE_NUMBER, { expected: "number", finite: true })
    : mismatch("number", input);

/** The fault of a number that is no safe integer. */
export const notInteger = (value: number): Fault =>
  value % 1
    ? { code: "type", message: messages.wrongType("integer"), params: { expected: "integer" } }
    : { code: "type", message: messages.mustBe(messages.AN_EXACT_NUMBER), params: { expected: "integer", safe: true } };

/** The fault of a value that is no valid `Date`. */
export const notDate = (input: unknown): Fault =>
  hasTag(input, "Date")
    ? mismatchWanting("type", messages.A_VALID_DATE, { expected: "date", valid: true })
    : mismatch("date", input);

/** What `length` passes to `min` and `max` for a message, so that they say "exactly". */
export const asExactLength = (message: RuleWording | undefined): RuleWording =>
  ({ message: customMessageOf(message), _isExact: true }) as RuleWording;

/** A limit as an issue holds it. JSON cannot carry an infinite one, so that is text. */
export const limitParam = (limit: number): number | string => (Number.isFinite(limit) ? limit : `${limit}`);

/** The fault of a text or a list that is too short or too long, given the last argument of its rule. */
export function wrongLength(side: "min" | "max", limit: number, unit: string, message?: RuleWording): Fault {
  const isExact = (message as { _isExact?: true } | undefined)?._isExact;
  const params = { [side]: limitParam(limit), unit };
  return {
    code: side,
    message: messages.wrongLength(side, limit, unit, isExact),
    params: isExact ? { ...params, exact: true } : params,
  };
}

/** A fault that a record's key has, which would otherwise read as one of its value. The user's text stays. */
export const asKeyFault = (fault: Fault): Fault => ({
  ...fault,
  message: fault._isVerbatim ? fault.message : messages.aboutKey(resolveMessage(fault.message)),
  params: { ...fault.params, key: true },
  _isVerbatim: true,
});

/** The fault of a value that was refused with no reason given. */
export const NOT_VALID: Fault = { code: "custom", message: messages.NOT_VALID };

/** The fault of a value that is not in a list. */
export const notListed = (values: readonly Literal[]): Fault =>
  mismatchWanting("enum", messages.oneOf(values), { expected: values.map(toParam) });

/** The fault of a value that a guard has refused. */
export const guardFailure = (message: Wording | undefined, input: unknown): Fault =>
  input === undefined
    ? mismatch("", input)
    : {
        code: "custom",
        message: message ?? messages.NOT_VALID,
        _isMismatch: true,
        _isVerbatim: message !== undefined,
        _wanted: (message as Partial<Fault> | undefined)?._wanted,
      };

/** A fault at a schema's own path, with the user's text for it. Only a wrong type gets that, unless it `coversAll`. */
export function withCustomMessage(fault: Fault, message: TypeWording | MapIndex, coversAll: boolean): Fault {
  const wording = customMessageFor(message, fault.code);
  const isCovered = coversAll || (fault._isMismatch && fault._wording === undefined);
  return isCovered && wording !== undefined ? { ...fault, _wording: wording } : fault;
}

/** The issue that users see. */
export function issueAt(path: Key[], { code, message: standard, _wording: wording = standard, params }: Fault): Issue {
  const message = resolveMessage(wording);
  return params ? { code, path, message, params } : { code, path, message };
}
