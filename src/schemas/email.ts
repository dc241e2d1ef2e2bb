import type { TypeWording } from "../base/messages.js";
import { type Email, EMAIL_FORMAT } from "../base/text.js";
import { FormatSchema } from "./format.js";

/** An ASCII email address with a dotted host name. */
export class EmailSchema extends FormatSchema<Email> {
  /** For inference only; absent at run time. */
  declare readonly "~class": EmailSchema;

  constructor(message?: TypeWording) {
    super(EMAIL_FORMAT, message);
  }
}
