// Each of these gives up on a body. `refusalOf` catches them.
import type { Issue } from "../../base/issues.js";
import { Refusal } from "../../base/refusal.js";

/** The body cannot be decoded. */
export function malformed(message: string, params?: Issue["params"]): never {
  throw new Refusal("malformed", message, params);
}

/** The body is past a limit. */
export function tooLarge(message: string, params?: Issue["params"]): never {
  throw new Refusal("too_large", message, params);
}

/** The body has too many fields. */
export const tooManyFields = (max: number): never =>
  tooLarge(`Must have at most ${max} fields`, { max, unit: "field" });

/** The body is of a type, charset or coding that is not read. */
export function unsupported(message: string, params?: Issue["params"]): never {
  throw new Refusal("unsupported_media", message, params);
}

/** What was thrown, if it is a refusal. Anything else is thrown again. */
export function refusalOf(thrown: unknown): Refusal {
  if (thrown instanceof Refusal) return thrown;
  throw thrown;
}
