// Each of these gives up on a body. `caughtFault` catches them.
import * as messages from "../../base/default-messages.js";
import { DecodingFault } from "../../base/faults.js";
import type { Issue } from "../../base/issues.js";

/** The body cannot be decoded. */
export function malformed(message: string, params?: Issue["params"]): never {
  throw new DecodingFault("malformed", message, params);
}

/** The body is past a limit. */
export function tooLarge(message: string, params?: Issue["params"]): never {
  throw new DecodingFault("too_large", message, params);
}

/** The body has too many fields. */
export const tooManyFields = (max: number): never => tooLarge(messages.tooManyFields(max), { max, unit: "field" });

/** The body is of a type, charset or coding that is not read. */
export function unsupported(message: string, params?: Issue["params"]): never {
  throw new DecodingFault("unsupported_media", message, params);
}

/** What was thrown, if it is a fault of the input. Anything else is thrown again. */
export function caughtFault(thrown: unknown): DecodingFault {
  if (thrown instanceof DecodingFault) return thrown;
  throw thrown;
}
