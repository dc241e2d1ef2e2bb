import { DecodingFault } from "../base/faults.js";
import type { AnySchema } from "../engine/definition.js";
import { Detour } from "./converter.js";
import type { Attachment } from "./parts.js";
import { revived } from "./revive.js";

/** How one kind of source is read. */
export interface Mode {
  /** A `form` or query leaves out what is empty. A `record` does not. `headers` is a record whose keys have no case. */
  readonly source: "form" | "record" | "headers";
  /** Whether a blank field clears its value. */
  readonly clears: boolean;
  /** Whether each line break becomes `\n`. */
  readonly wantsLf: boolean;
  /** Whether the part is an item of a recursive list. Making such a list of it again would never end. */
  readonly isItem?: boolean;
}

/** The value of a JSON part, to be read by `schema` as a JSON body is, and not as a form. */
export function asJson(part: Attachment, schema: AnySchema): Detour | DecodingFault {
  const value = part.json!();
  return value instanceof DecodingFault ? value : new Detour(value, { schema: revived(schema) });
}
