import { asKeyFault } from "../../base/faults.js";
import { INVALID, isInvalid } from "../../base/issues.js";
import { type Dictionary, isObject, isPlain, setOwn } from "../../base/values.js";
import { recordResult } from "../context.js";
import type { AnySchema, Definition } from "../definition.js";
import { type Finding, isFull, reportMismatch } from "../findings.js";
import type { GivenWording, Node, Reader, SchemaClass } from "../nodes.js";
import { visit, visitRevising } from "../visit.js";

// Assigning to it would set the result's prototype.
const DROPPED = "__proto__";

/** A copy of the keys that come before `stop`, for when the first change is met. */
export function entriesBefore(input: Dictionary, stop: string): Dictionary {
  const output: Dictionary = {};
  for (const key in input) {
    if (key === stop) break;
    setOwn(output, key, input[key]);
  }
  return output;
}

const asKeyFinding = (finding: Finding): Finding => ({ ...finding, _fault: asKeyFault(finding._fault) });

const readRecord: Reader = (input, ctx, { members }) => {
  if (!isObject(input)) return reportMismatch(ctx, "object", input);
  const [keys, values] = members as [Definition, Definition];
  const keyShortcut = ctx._shortcutOf?.(keys);
  const shortcut = ctx._shortcutOf?.(values);
  // An instance is always copied, or the result would show what it inherits.
  const mayShare = !ctx._copies && (isPlain(input) || Object.getPrototypeOf(input) === Object.prototype);
  let output: Dictionary | undefined = mayShare ? undefined : {};
  for (const key in input) {
    const isOwn = Object.prototype.hasOwnProperty.call(input, key);
    const name = !isOwn
      ? DROPPED
      : key === DROPPED || keyShortcut?._fits(key)
        ? key
        : visitRevising(ctx, keys, key, asKeyFinding, key);
    const given = isOwn ? input[key] : undefined;
    const isKept = name !== DROPPED && !isInvalid(name);
    const value = !isKept ? INVALID : shortcut?._fits(given) ? given : visit(ctx, values, given, key);
    if (name !== key || !Object.is(value, given)) output ??= entriesBefore(input, key);
    if (!isInvalid(value)) {
      if (output) setOwn(output, String(name), value);
    } else if (isFull(ctx)) break;
  }
  return recordResult(ctx, output ?? input);
};

/** An object used as a dictionary. A `__proto__` key is dropped. */
export const recordNode = (owner: SchemaClass, key: AnySchema, value: AnySchema, wording: GivenWording): Node => ({
  kind: "record",
  _owner: owner,
  children: [key, value],
  _wording: wording,
  _read: readRecord,
});
