// Converts a part of a form for a type that is read from one text or one file.
import * as messages from "../base/default-messages.js";
import type { Literal } from "../base/values.js";
import type { Definition } from "../engine/definition.js";
import type { NodeOf } from "../engine/nodes.js";
import type { Convert } from "./converter.js";
import { hasItems, isFileList, itemsOf } from "./items.js";
import { Attachment, BARE, isBlank } from "./parts.js";
import {
  bigIntFromText,
  booleanFromText,
  dateFromText,
  numberFromText,
  type TextReader,
  toBigInt,
  toBoolean,
  toNumber,
  conversionFault,
} from "./text.js";

/** Reads the option that text spells. Text that is an option itself wins, and then the first option that fits. */
function optionReader(options: readonly Literal[]): TextReader {
  const has = (type: string): boolean => options.some((option) => typeof option === type);
  const readers = [has("number") && toNumber, has("bigint") && toBigInt, has("boolean") && toBoolean].filter(
    (read) => !!read,
  );
  return (text) => {
    if (!readers.length || options.includes(text)) return text;
    const readings: unknown[] = readers.map((read) => read(text.trim()) ?? text);
    return options.find((option) => readings.includes(option)) ?? text;
  };
}

/** The kinds that are read from one text or one file. */
export type ScalarNode = NodeOf<"string" | "number" | "bigint" | "boolean" | "date" | "enum" | "file">;

function readerFor(node: ScalarNode): TextReader {
  switch (node.kind) {
    case "string":
    case "file":
      return (text) => text;
    case "number":
      return numberFromText;
    case "bigint":
      return bigIntFromText;
    case "boolean":
      return booleanFromText;
    case "date":
      return dateFromText;
    case "enum":
      return optionReader(node.values);
  }
}

/** Converts a part for a scalar. In a form, `isForm`, an absent boolean is an unticked box. */
export function scalarConverter(def: Definition, node: ScalarNode, isForm: boolean): Convert {
  const read = readerFor(node);
  // A hidden input before a checkbox sends both values when the box is ticked.
  const lastWins = node.kind === "boolean" || (node.kind === "enum" && node.values.includes(true));
  const isBox =
    node.kind === "boolean" ||
    (node.kind === "enum" && node.values.includes(false) && node.values.every((value) => typeof value === "boolean"));
  const repeated = conversionFault(node.kind, messages.GIVEN_ONCE);
  return (part) => {
    let value = part;
    if (hasItems(part)) {
      const given = itemsOf(part).filter((item) => !isBlank(item, def));
      if (given.length > 1 && !lastWins) return repeated;
      if (given.length || isFileList(part)) value = given.at(-1);
    }
    if (value === BARE && lastWins) return true;
    if (value instanceof Attachment) value = node.kind === "file" ? value.file() : (value.text ?? value.file());
    if (value === undefined) return isForm && isBox ? false : value;
    return typeof value === "string" && value ? read(value) : value;
  };
}
