import type { Brand } from "../core/inference.js";
import { FormatSchema } from "./format.js";

/** A string that has been checked to be an email address. */
export type Email = `${string}@${string}.${string}` & Brand<"Email">;

// At most 254 characters, 64 before the `@` and 63 in a label.
const SHORT_ENOUGH = /^(?![^@]{65}|[^]{255}|.*@.*[^.]{64})/;
// Dot-separated runs, then labels of which the last is not a number. `\b` keeps hyphens off a label's ends.
const EMAIL =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@\b[a-zA-Z\d-]+(?:\b\.\b[a-zA-Z\d-]+)+\b$(?<!\.\d+)/;

// Counting characters in a pattern takes twice as long as all the rest, and a short text needs none of it.
const isEmail = (text: string): boolean => (text.length < 65 || SHORT_ENOUGH.test(text)) && EMAIL.test(text);

/** An ASCII email address with a dotted host name. */
export class EmailSchema extends FormatSchema<Email> {
  constructor(message: string = "Must be an email address") {
    super("email", message, isEmail, SHORT_ENOUGH.source + EMAIL.source);
  }
}
