// The forms in which a user may give the text of an issue.
import * as messages from "./default-messages.js";

/** The text of an issue, or a function that gives it when the issue is made. */
export type Wording = string | (() => string);

/** The last argument of a rule. */
export type RuleWording = Wording | { readonly message?: Wording | undefined };

/** What a type says of a missing value, `required`, and of a wrong one, `invalid`. */
export interface TypeWordings {
  readonly required?: Wording | undefined;
  readonly invalid?: Wording | undefined;
}

/** The last argument of a factory: one text for a missing and a wrong value, or one for each. */
export type TypeWording = RuleWording | TypeWordings;

/** A `RuleWording` without functions. */
export type RuleMessage = string | { readonly message?: string | undefined };

/** A `TypeWording` without functions. */
export type TypeMessage =
  RuleMessage | { readonly required?: string | undefined; readonly invalid?: string | undefined };

/** The index that `list.map(fn)` passes in place of a message or options. It is ignored. */
export type MapIndex = number;

/** The text itself. */
export const resolveMessage = (wording: Wording): string => (typeof wording === "function" ? wording() : wording);

/** The text that a rule was given, if any. */
export const customMessageOf = (message: TypeWording | undefined): Wording | undefined =>
  typeof message === "string" || typeof message === "function"
    ? message
    : (message as { message?: Wording } | undefined)?.message;

/** What a factory's last argument says for an issue with this code. */
export const customMessageFor = (message: TypeWording | MapIndex | undefined, code?: string): Wording | undefined =>
  customMessageOf(message as TypeWording) ??
  customMessageOf((message as TypeWordings | undefined)?.[code === "required" ? code : "invalid"]);

/** On a format or a guard a plain text is for the test alone, and not for a missing value or a wrong type. */
export const typeMessagesOnly = (message: TypeWording | undefined): TypeWording | undefined =>
  customMessageOf(message) === undefined ? message : undefined;

/** A factory that takes only a message. Its second form lets it be passed where it will get other arguments. */
export interface Factory<S> {
  (message: TypeWording | undefined): S;
  (): S;
}

/** The factory for a class. `names.map(factory)` passes an index too, and then the name is no message. */
export const factoryFor =
  <S>(Type: new (message?: TypeWording) => S): Factory<S> =>
  (message?: TypeWording, index?: MapIndex): S =>
    new Type(index === undefined ? message : undefined);

/** A message of ours for a guard. Unlike a user's, it tells a union what to call the values that pass. */
export const guardMessage = (wanted: string): Wording =>
  Object.assign(() => messages.mustBe(wanted), { _wanted: wanted });

/** The message for a schema that only the root entry can take, or run. */
export const needsRoot = (what: string): string => `${what} needs the root entry, vetlet, in place of vetlet/mini`;
