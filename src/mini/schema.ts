import { INVALID, type Invalid, type Issue } from "../core/issues.js";
import { NOT_VALID } from "../core/messages.js";
import { ValidationError } from "./error.js";
import { type Context, createContext } from "./parse.js";

const MAX_ISSUES = 100;

/** What `safeParse` gives. `error` is built when first read, so failing costs no stack trace. */
type ParseResult<T> =
  | { readonly success: true; readonly data: T; readonly issues?: undefined; readonly error?: undefined }
  | { readonly success: false; readonly data?: undefined; readonly issues: Issue[]; readonly error: ValidationError };

type StandardResult<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The `"~standard"` property of Standard Schema v1. */
type StandardProps<T, Input> = {
  readonly version: 1;
  readonly vendor: string;
  /** Never gives a promise. The type allows one, as it does in the root entry. */
  readonly validate: (value: unknown) => StandardResult<T> | Promise<StandardResult<T>>;
  /** For inference only; absent at run time. */
  readonly types?: { readonly input: Input; readonly output: T } | undefined;
};

/** @internal How a schema reads. */
export type Read = (input: unknown, ctx: Context) => unknown;

/** A runtime check and a static type in one. To make your own, extend it and write `read`. */
export abstract class Schema<out T, out Input = T> {
  /** The type that parsing gives. For inference only; absent at run time. */
  declare readonly __type: T;
  /** The type that parsing accepts. For inference only; absent at run time. */
  declare readonly "~input": Input;

  /** Gives the value for `input`, or records an issue on `ctx`. Must not write to `input`. */
  protected abstract read(input: unknown, ctx: Context): T | Invalid;

  /** Gives the value, or throws a `ValidationError`. */
  parse(input: unknown): T {
    const result = this.safeParse(input);
    if (result.issues) throw result.error;
    return result.data;
  }

  /** Gives the value or the issues, and does not throw for bad input. */
  safeParse(input: unknown): ParseResult<T> {
    const issues: Issue[] = [];
    const data = createContext(issues, MAX_ISSUES).child(this, input);
    let error: ValidationError | undefined;
    if (data !== INVALID) return { success: true, data };
    return {
      success: false,
      issues,
      get error() {
        return (error ??= new ValidationError(issues));
      },
    };
  }

  /** Whether `input` would parse. Stops at the first issue. */
  check(input: unknown): input is Input {
    return createContext([], 1).child(this, input) !== INVALID;
  }

  /** Also accepts `undefined`. */
  optional(): Schema<T | undefined, Input | undefined> {
    return wrap((input, ctx) => (input === undefined ? input : ctx.child(this, input)));
  }

  /** Also accepts `null`. */
  nullable(): Schema<T | null, Input | null> {
    return wrap((input, ctx) => (input === null ? input : ctx.child(this, input)));
  }

  /** Adds a rule that also narrows the type. */
  refine<U extends T>(test: (value: T) => value is U, message?: string): Schema<U, Input> & this;
  /** Adds a rule: the value passes if `test` gives something truthy. A promise is a `TypeError`. */
  refine(test: (value: T) => unknown, message?: string): this;
  refine(test: (value: T) => unknown, message: string = NOT_VALID): this {
    return withRule(this, test, "custom", message);
  }

  /** Standard Schema v1. */
  get "~standard"(): StandardProps<T, Input> {
    return {
      version: 1,
      vendor: "vetlet",
      validate: (input) => {
        const { issues, data } = this.safeParse(input);
        return issues ? { issues } : { value: data };
      },
    };
  }
}

/** @internal A schema that adds nothing but a way to read. It fits whatever type the caller declares. */
export const wrap = (read: Read): Schema<never> => Object.assign(Object.create(Schema.prototype), { read });

/** @internal A copy of a schema that reads in another way. That calls the original, which has the `#private` fields. */
export const withRead = <S extends Schema<unknown>>(schema: S, read: Read): S =>
  Object.assign(Object.create(Object.getPrototypeOf(schema)), schema, { read });

/** @internal What a user's test has said. A promise must never count as a pass. */
export function verdict(result: unknown): unknown {
  if ((result as PromiseLike<unknown> | undefined)?.then) throw new TypeError("Must be sync");
  return result;
}

/** @internal A copy of a schema that also tests the value. */
export const withRule = <S extends Schema<unknown>>(
  schema: S,
  test: (value: S["__type"]) => unknown,
  code: string,
  message: string,
  params?: Issue["params"],
): S =>
  withRead(schema, (input, ctx) => {
    const value = ctx.child(schema, input);
    return value === INVALID || verdict(test(value)) ? value : ctx.fail(code, message, params);
  });

/** The same as `schema.parse(input)`. */
export const validate = <T>(schema: Schema<T, unknown>, input: unknown): T => schema.parse(input);
