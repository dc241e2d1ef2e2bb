// The input of `coerce.number()`, `coerce.boolean()` and `coerce.date()`.
import type { Definition } from "../engine/definition.js";
import { withRules } from "./keywords.js";
import type { JsonSchema } from "./options.js";
import type { Place } from "./place.js";

// As with a format, a pattern refuses no text that may pass, blanks included. The rest is left to the parse.
const PATTERNS: Readonly<Record<string, string>> = {
  number: "^\\s*([+-]?[\\d.]+([eE][+-]?\\d+)?\\s*)?$",
  boolean: "^\\s*(([01]|[A-Za-z]{2,5})\\s*)?$",
  date: "^\\s*(\\d{4}-\\d\\d-\\d\\d|$)",
};

/** The plain type with its rules, or text. JSON has no date but text, and no keyword for the value that text spells. */
export function textFieldSchema(def: Definition, place: Place): JsonSchema {
  const { kind } = def.node;
  const text = { type: "string", pattern: PATTERNS[kind] };
  return kind === "date" ? withRules(text, def, place) : { anyOf: [withRules({ type: kind }, def, place), text] };
}
