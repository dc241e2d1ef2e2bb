// The mistakes that `pick`, `extend` and the like report, in `vetlet` and in `vetlet/mini`.
import { assert } from "./values.js";

/** The keys that were named, as text, once each is known to be a field. A misspelt `omit` would keep what it was to drop. */
export const fieldsAmong = (fields: readonly string[], keys: readonly unknown[], method: string): string[] =>
  keys.map((key) => {
    assert(typeof key !== "object", `${method} takes keys, not an object: write ${method}("a", "b")`);
    assert(fields.includes(String(key)), `Unknown key ${String(key)}: use one of ${fields.join(", ")}`);
    return String(key);
  });

/** The message for a method that changes fields on which a rule may rely. */
export const dropsRule = (method: string): string => `${method} would drop a rule: call it before refine`;
