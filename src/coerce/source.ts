// Tells what kind of input `coerce` was given, and makes it a part.
import * as messages from "../base/default-messages.js";
import { DecodingFault } from "../base/faults.js";
import { type Dictionary, hasTag, isObject } from "../base/values.js";
import type { Definition } from "../engine/definition.js";
import { Fields } from "./fields.js";
import { isFileList } from "./items.js";
import { countGroups } from "./limits.js";
import type { Mode } from "./mode.js";
import { entriesOf } from "./objects.js";
import { BARE, isBlank, putSent } from "./parts.js";
import { takesFields, takesNothing } from "./traits.js";
import { isUnfilled } from "./unfilled.js";

/** The input as a whole. */
export interface Source {
  readonly source: Mode["source"];
  readonly part: unknown;
  /** How many groups its names open. */
  readonly groups?: number;
}

/** The query in some text, which may be a whole URL or a path. */
export function queryIn(text: string): string {
  // A question mark after a `=` is in a value, and one just before it ends a name.
  const isUrl = /^(?:[a-z][a-z\d+.-]*:\/\/|\/|[^?=&]+\?(?!=))/i.test(text);
  return isUrl ? queryOfUrl(text) : text;
}

/** The query of a URL or a path, with its question mark. */
export const queryOfUrl = (url: string): string => /^[^?#]*(\?[^#]*)?/.exec(url)![1] ?? "";

/** The fields of a query. */
export function parseFields(query: string): Fields | DecodingFault {
  // `URLSearchParams` would turn a bad escape into U+FFFD without a word.
  try {
    decodeURIComponent(query.replace(/%(?![\da-f]{2})/gi, ""));
  } catch {
    return new DecodingFault("malformed", messages.notValid("UTF-8"));
  }
  const sent = query.replace(/^\?/, "").split("&").filter(Boolean);
  return Fields.of(
    Array.from(new URLSearchParams(query), ([name, value], index) => [name, sent[index]!.includes("=") ? value : BARE]),
  );
}

/** Reads the input for the schema with the definition `def`. */
export function toSource(input: unknown, def: Definition): Source | DecodingFault {
  if (hasTag(input, "Headers")) return { source: "headers", part: fromHeaders(input as Headers) };
  const text = hasTag(input, "URL") ? (input as URL).search : input;
  if (typeof text === "string" && takesFields(def)) return sourceFromFields("form", parseFields(queryIn(text)));
  if (input instanceof Fields) return sourceFromFields("form", input);
  if (hasTag(input, "FormData") || hasTag(input, "URLSearchParams"))
    return sourceFromFields("form", Fields.of(input as FormData));
  if (isObject(input) && takesFields(def)) return sourceFromFields("record", Fields.of(entriesOf(input, def)), input);
  const isEmpty = isBlank(input, def) || (isFileList(input) && isUnfilled(input, def, false) && takesNothing(def));
  return { source: "record", part: isEmpty ? undefined : input };
}

function sourceFromFields(
  source: Mode["source"],
  fields: Fields | DecodingFault,
  record?: Dictionary,
): Source | DecodingFault {
  if (fields instanceof DecodingFault) return fields;
  const groups = countGroups(fields);
  if (groups instanceof DecodingFault) return groups;
  // A record with nothing to split is handed on as it is, which a subclass or a guard may care about.
  return { source, part: record && !groups ? record : fields, groups };
}

function fromHeaders(headers: Headers): Dictionary {
  const record: Dictionary = {};
  // Only `Set-Cookie` is listed more than once.
  for (const [name, value] of headers)
    putSent(record, name, Object.hasOwn(record, name) ? [record[name], value].flat() : value);
  return record;
}
