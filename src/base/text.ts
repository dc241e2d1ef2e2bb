// Tests on text that `vetlet` and `vetlet/mini` share.
import * as messages from "./default-messages.js";
import type { Brand } from "./inference.js";

/** A string that has been checked to be an email address. */
export type Email = `${string}@${string}.${string}` & Brand<"Email">;

// At most 254 characters, 64 before the `@` and 63 in a label.
const TOO_LONG = /^[^@]{65}|^.{255}|^.*@.*[^.]{64}/;
// Dot-separated runs, then labels with no hyphen at either end, of which the last is not a number.
const EMAIL =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[a-z\d]+(?:-+[a-z\d]+)*(?:\.(?!\d+$)[a-z\d]+(?:-+[a-z\d]+)*)+$/i;

/** Whether text is an email address. Counting characters is the slower part, and a short text needs none of it. */
const isEmail = (text: string): boolean => (text.length < 65 || !TOO_LONG.test(text)) && EMAIL.test(text);

/** The length of text in code points. */
export function codePoints(text: string): number {
  let points = 0;
  for (let at = 0; at < text.length; points++) at += text.codePointAt(at)! > 0xffff ? 2 : 1;
  return points;
}

/** What makes a format, for the class of either entry. */
export interface FormatSpec {
  readonly name: string;
  /** The message unless the user gives one. */
  readonly _standard: string;
  readonly test: (text: string) => boolean;
  /** A more telling message for some of the texts that fail. */
  readonly _explain?: ((text: string) => string | undefined) | undefined;
  readonly pattern?: string | undefined;
  readonly _callsUser?: boolean;
}

/** The format of `v.email()`. */
export const EMAIL_FORMAT: FormatSpec = { name: "email", _standard: messages.NOT_EMAIL, test: isEmail };
