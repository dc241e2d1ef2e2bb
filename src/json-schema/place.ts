import { describeIssue } from "../base/error.js";
import type { Key } from "../base/faults.js";
import type { Path } from "../base/issues.js";
import { assert } from "../base/values.js";
import type { Definition } from "../engine/definition.js";
import type { Names } from "./names.js";
import type { Dialect, JsonSchema, JsonSchemaOptions } from "./options.js";

/** One export, and where in the schema it has got to. */
export interface Place {
  readonly _dialect: Dialect;
  readonly _isOutput: boolean;
  readonly unrepresentable: NonNullable<JsonSchemaOptions["unrepresentable"]>;
  readonly _names: Names;
  readonly path: Path;
  /** Whether a wrapper further out has dealt with an absent value, so that no default in here applies. */
  readonly _isPresent: boolean;
  /** The fields of the intersections further out, some of which a strict object in here lets pass. */
  readonly _nearbyKeys: readonly string[];
  /** The export of a member: a reference if it has a name, unless it is wanted `inline`. */
  readonly _convert: (def: Definition, place: Place, inline?: boolean) => JsonSchema;
}

/** The export of a member that reads the same value or, with a key, one inside it. */
export const exportMember = (place: Place, def: Definition, key?: Key): JsonSchema =>
  place._convert(def, key === undefined ? place : { ...place, path: [...place.path, key], _isPresent: false });

/** Whether what cannot be said exactly is to be said roughly. */
export const approximates = ({ unrepresentable }: Place): boolean => unrepresentable === "approximate";

/** Whether a definition is a single coerced field whose text is to be described. Roughly, a client sends the plain type. */
export const takesText = ({ node }: Definition, place: Place): boolean =>
  !!node._isAbsent && !node.children.length && !place._isOutput && !approximates(place);

/** The export of what JSON Schema has no words for: an error, nothing, or what `roughly` gives. */
export function cannotExpress(place: Place, cause: string, roughly?: () => JsonSchema): JsonSchema {
  const message = `JSON Schema cannot express ${cause}. With unrepresentable: "approximate" it says what it can.`;
  assert(place.unrepresentable !== "throw", describeIssue({ code: "", path: [...place.path], message }));
  return (approximates(place) && roughly?.()) || {};
}
