import { isDate, keepDate } from "../../../base/values.js";
import { type Definition, nodeAs } from "../../definition.js";
import { MISMATCH, NULL, type Quick, type QuickRead, quickReader, UNDEFINED } from "./reader.js";

/** The quick reader of an enum. */
export function quickEnum(def: Definition): Quick {
  const { values } = nodeAs<"enum">(def);
  const [first] = values;
  const all = new Set<unknown>(values);
  const takes = (all.has(null) ? NULL : 0) | (all.has(undefined) ? UNDEFINED : 0);
  return quickReader(takes, [], (input) => (input === first || all.has(input) ? input : MISMATCH));
}

/** Reads a date quickly. */
export const readDate: QuickRead = (input, copies) => (isDate(input) ? keepDate(input, copies) : MISMATCH);

/** The quick reader of a date. */
export const quickDate = (): Quick => quickReader(0, [], readDate);
