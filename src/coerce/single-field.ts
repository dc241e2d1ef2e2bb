// A single field that takes text too. It stays a schema of its plain type, with that type's kind, class and rules.
import { DecodingFault } from "../base/faults.js";
import type { Factory, MapIndex, TypeWording } from "../base/messages.js";
import { hasTag } from "../base/values.js";
import { type AnySchema, defOf, derive } from "../engine/definition.js";
import { report } from "../engine/findings.js";
import type { Node, Reader } from "../engine/nodes.js";
import type { TextReader } from "./text.js";

/** Form libraries pass `NaN` or an invalid `Date` for an input that is empty. */
const isEmptyInput = (input: unknown): boolean =>
  typeof input === "string"
    ? !input.trim()
    : (typeof input === "number" || hasTag(input, "Date")) && Number.isNaN(Number(input));

function withTextInput(node: Node, fromText: TextReader): Node {
  const read: Reader = (input, ctx, def) => {
    const value = isEmptyInput(input) ? undefined : typeof input === "string" ? fromText(input) : input;
    return value instanceof DecodingFault ? report(ctx, value) : node._read!(value, ctx, def);
  };
  return { ...node, _read: read, _isAbsent: isEmptyInput } as Node;
}

/** The factory for a field of the plain type `Type`. It fits whatever type the caller declares. */
export const textField =
  (Type: new (message?: TypeWording) => AnySchema, fromText: TextReader): Factory<never> =>
  (message?: TypeWording, index?: MapIndex) => {
    // `names.map(factory)` passes an index too, and then the name is no message.
    const plain = new Type(index === undefined ? message : undefined);
    return derive(plain, { node: withTextInput(defOf(plain).node, fromText) }) as never;
  };
