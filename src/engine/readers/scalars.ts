// The types that have no members.
import { type Fault, notDate, notListed, notNumber, guardFailure } from "../../base/faults.js";
import { type TypeWording, typeMessagesOnly, customMessageFor } from "../../base/messages.js";
import { isDate, keepDate, type Literal } from "../../base/values.js";
import { recordResult } from "../context.js";
import { nodeAs } from "../definition.js";
import { report, reportMismatch } from "../findings.js";
import type { GivenWording, Node, NodeOf, Reader, SchemaClass } from "../nodes.js";

type ScalarKind = "string" | "number" | "boolean" | "unknown" | "date" | "bigint" | "file" | "never";

/** The node of a type that needs nothing but its reader. */
export const scalarNode = (kind: ScalarKind, owner: SchemaClass, wording: GivenWording, read: Reader): Node => ({
  kind,
  _owner: owner,
  children: [],
  _wording: wording,
  _read: read,
});

/** Reads a string. */
export const readString: Reader = (input, ctx) =>
  typeof input === "string" ? input : reportMismatch(ctx, "string", input);

/** Reads a finite number. */
export const readNumber: Reader = (input, ctx) => (Number.isFinite(input) ? input : report(ctx, notNumber(input)));

/** Reads `true` or `false`. */
export const readBoolean: Reader = (input, ctx) =>
  typeof input === "boolean" ? input : reportMismatch(ctx, "boolean", input);

/** Reads any value. */
export const readUnknown: Reader = (input) => input;

/** Reads a valid `Date`. */
export const readDate: Reader = (input, ctx) =>
  isDate(input) ? recordResult(ctx, keepDate(input, ctx._copies)) : report(ctx, notDate(input));

const readEnum: Reader = (input, ctx, def) => {
  const { values } = nodeAs<"enum">(def);
  if (values.includes(input as Literal)) return input;
  // The fault is kept, as the list may be long, and every option of a union may refuse every item of an array.
  return input === undefined ? reportMismatch(ctx, "", input) : report(ctx, (def._plan ??= notListed(values)) as Fault);
};

/** One of a list of values. */
export const enumNode = (
  owner: SchemaClass | undefined,
  values: Iterable<Literal>,
  wording: GivenWording,
): NodeOf<"enum"> => ({
  kind: "enum",
  _owner: owner,
  children: [],
  _wording: wording,
  _read: readEnum,
  values: [...values],
});

const readGuarded: Reader = (input, ctx, def) => {
  const { _guard: guard, message } = nodeAs<"custom">(def);
  return ctx._call(guard, input) ? input : report(ctx, guardFailure(message, input));
};

/** Whatever a guard accepts. A plain text is the message for a value that it refuses. */
export const customNode = (
  owner: SchemaClass | undefined,
  guard: (value: unknown) => unknown,
  message?: TypeWording,
): Node => ({
  kind: "custom",
  _owner: owner,
  children: [],
  _wording: typeMessagesOnly(message),
  _read: readGuarded,
  _guard: guard,
  message: customMessageFor(message),
});
