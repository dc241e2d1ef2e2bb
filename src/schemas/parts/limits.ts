// The root reports a limit that makes no sense. Mini saves those bytes.
import { assert, describeArgument } from "../../base/values.js";

/** `limit`, once it is known to be a length. */
export function checkedLength(limit: number): number {
  assert(
    limit >= 0 && limit === Math.floor(limit),
    `A length must be a whole number, 0 or more, not ${describeArgument(limit)}`,
  );
  return limit;
}

/** `limit`, once it is known to be a number. */
export function checkedLimit(limit: number): number {
  assert(limit === +limit, `The limit must be a number, not ${describeArgument(limit)}`);
  return limit;
}
