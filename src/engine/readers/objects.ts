// An object, read field by field. This is the smaller of its two readers; the root has the faster one.
import * as messages from "../../base/default-messages.js";
import type { Key } from "../../base/faults.js";
import { type Dictionary, isObject, setOwn } from "../../base/values.js";
import { type Context, recordResult } from "../context.js";
import { type AnySchema, nodeAs } from "../definition.js";
import { isFull, reportMismatch } from "../findings.js";
import type { GivenWording, Node, Reader, SchemaClass } from "../nodes.js";
import { visit } from "../visit.js";

/** The schema of each field. */
export type Fields = Readonly<Record<string, AnySchema>>;

/** An object with these fields, which strips other keys. */
export const objectNode = (owner: SchemaClass, fields: Fields, wording: GivenWording, read: Reader): Node => ({
  kind: "object",
  _owner: owner,
  children: Object.values(fields),
  _wording: wording,
  _read: read,
  keys: Object.keys(fields),
  _unknownKeys: "strip",
});

/** Reports a key that a strict object does not have. */
export const reportUnknown = (ctx: Context, key: Key): unknown =>
  ctx.fail("unknown_key", messages.UNKNOWN_KEY, undefined, [key]);

/** Reads an object's own properties. */
export const readOwnFields: Reader = (input, ctx, def) => {
  if (!isObject(input)) return reportMismatch(ctx, "object", input);
  const node = nodeAs<"object">(def);
  const { keys, _unknownKeys: unknownKeys } = node;
  const output: Dictionary = {};
  for (let index = 0; index < keys.length && !isFull(ctx); index++) {
    const key = keys[index]!;
    const isPresent = Object.prototype.hasOwnProperty.call(input, key);
    const value = visit(ctx, def.members[index]!, isPresent ? input[key] : undefined, key);
    // Assigning to `__proto__` would set the result's prototype.
    if ((isPresent || value !== undefined) && key !== "__proto__") setOwn(output, key, value);
  }
  for (const key of unknownKeys === "strip" ? [] : Object.keys(input)) {
    if (Object.hasOwn(output, key) || keys.includes(key) || node._isSiblingKey?.(key)) continue;
    if (unknownKeys === "strict") reportUnknown(ctx, key);
    else if (key !== "__proto__") setOwn(output, key, input[key]);
  }
  return recordResult(ctx, output, input);
};
