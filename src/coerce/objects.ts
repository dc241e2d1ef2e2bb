// Converts a part of a form for an object, a record, a map or a discriminated union.
import * as messages from "../base/default-messages.js";
import { DecodingFault } from "../base/faults.js";
import { type Dictionary, fieldOf, isObject, isPlain } from "../base/values.js";
import { type AnySchema, type Definition, defOf, nodeAs } from "../engine/definition.js";
import { enumNode } from "../engine/readers/scalars.js";
import type { Convert } from "./converter.js";
import { Fields, type FindEnd, hasNamedKey, isOwn, nextStop, type Part, valueOf } from "./fields.js";
import type { Mode } from "./mode.js";
import { Attachment, isBlank, putSent, toPlain, WHOLE, wholeOf } from "./parts.js";
import { scalarConverter } from "./scalars.js";
import { blankFor, clearsInside, isScalar, keepsBlanks, takesFields, takesNothing } from "./traits.js";
import { isUnfilled } from "./unfilled.js";

const NOT_AN_OBJECT = /* @__PURE__ */ new DecodingFault("type", /* @__PURE__ */ messages.wrongType("object"), {
  expected: "object",
});

/** A converter that is given the parts of whatever has some. The keys of a nested object stay whole. */
function fromParts(
  schema: AnySchema,
  { source }: Mode,
  findEnd: (fields: Fields) => FindEnd | undefined,
  build: (parts: readonly Part[], whole: unknown) => unknown,
): Convert {
  return (given, isShared) => {
    const part = wholeOf(given);
    if (part instanceof Attachment) return part.json ? part.json(schema) : NOT_AN_OBJECT;
    if (part instanceof Fields) {
      const hasValue = part.entries.some((entry) => isOwn(entry) && !isBlank(entry.value));
      return hasValue ? NOT_AN_OBJECT : build(part.split(isShared, findEnd(part)), part);
    }
    if (part === undefined && source === "form") return build([], {});
    return isObject(part)
      ? build(
          entriesOf(part, defOf(schema)).map(([key, value]) => ({ key, value })),
          part,
        )
      : part;
  };
}

/** The entries of a record, with the getters of an instance that the schema names. */
export function entriesOf(record: Dictionary, { node }: Definition): [string, unknown][] {
  const named =
    node.kind === "object" && !isPlain(record) ? node.keys.filter((key) => !Object.hasOwn(record, key)) : [];
  const getters = named.map((key): [string, unknown] => [key, fieldOf(record, key)]);
  return [...Object.entries(record), ...getters];
}

/** Gives the value for a member's part, or `undefined` to leave the field out. */
type Pick = (part: unknown) => unknown;

/** Whether a part has a value of its own, and beside it only named keys, which are not more values. */
const hasOneValue = ({ entries }: Fields): boolean =>
  entries.some(isOwn) && entries.every((entry) => isOwn(entry) || hasNamedKey(entry));

/** Whether a part is values, or has them under indices. */
const isList = (part: unknown): boolean => !(part instanceof Fields) || !part.entries.some(hasNamedKey);

/** The picker for a member. One that is not `isNamed`, such as a record's, may always be absent. */
function pickerFor(member: Definition, { source, _clears: clears }: Mode, isNamed: boolean): Pick {
  // These may resolve a `lazy`, so each is asked when it is first needed.
  let wantsOne: boolean | undefined;
  let mayBeLeftOut: boolean | undefined;
  let clearsFields: boolean | undefined;
  let blank: { value: unknown; isList: boolean } | undefined;
  return (given) => {
    let part = given;
    // An input with `dirname` sends `note.dir` beside `note`.
    if (part instanceof Fields && (wantsOne ??= isScalar(member)) && hasOneValue(part)) {
      part = valueOf(part.entries.filter(isOwn));
    }
    if (part === undefined) return part;
    const isEmpty =
      isBlank(part, member) ||
      (typeof part === "object" &&
        (mayBeLeftOut ??= !isNamed || takesNothing(member)) &&
        isUnfilled(part, member, clears));
    if (!isEmpty) return part;
    blank ??= {
      value: isNamed || clears ? blankFor(member, clears, source === "form") : undefined,
      isList: keepsBlanks(member),
    };
    if (blank.value !== undefined) return blank.value;
    const isKept = isList(part)
      ? blank.isList
      : clears && (clearsFields ??= takesFields(member) && clearsInside(member));
    return isKept ? part : undefined;
  };
}

const pickUnknown: Pick = (part) => (isBlank(part) ? undefined : toPlain(part));

/** React adds fields of its own to the form of a server action. */
const isReactField = (key: string): boolean => key.startsWith("$ACTION_");

function objectFromParts(parts: readonly Part[], pickerOf: (key: string) => Pick | undefined): Dictionary {
  const object: Dictionary = {};
  for (const part of parts) {
    const value = pickerOf(part.key)?.(part.value);
    if (value !== undefined) putSent(object, part.key, value);
  }
  return object;
}

/** Finds the fields whose own names hold a dot or a bracket. */
function oddKeyFinder(keys: readonly string[]): FindEnd | undefined {
  const odd = keys.filter((key) => nextStop(key, 0) < key.length).sort((a, b) => b.length - a.length);
  if (!odd.length) return undefined;
  const known = new Set(keys);
  return (name, start) => {
    if (nextStop(name, start) === name.length) return undefined;
    if (known.has(name.slice(start))) return name.length;
    // With fields `a` and `a.b`, the name `a.b.c` is inside `a`.
    const mayNest = known.has(name.slice(start, nextStop(name, start)));
    const fits = (key: string): boolean =>
      name.startsWith(key, start) &&
      (name[start + key.length] === "[" || (name[start + key.length] === "." && !mayNest));
    const key = odd.find(fits);
    return key === undefined ? undefined : start + key.length;
  };
}

/** Header names come in lower case. Each becomes the key that the schema spells in its own way. */
function withSchemaCasing(parts: readonly Part[], keys: readonly string[], { source }: Mode): readonly Part[] {
  if (source !== "headers") return parts;
  return parts.map(({ key, value }) => ({
    key: keys.find((known) => known.toLowerCase() === key.toLowerCase()) ?? key,
    value,
  }));
}

/** The converter for an object. */
export function objectConverter(schema: AnySchema, mode: Mode): Convert {
  const def = defOf(schema);
  const { keys, _unknownKeys: unknownKeys } = nodeAs<"object">(def);
  const pickers = new Map(keys.map((key, index) => [key, pickerFor(def.members[index]!, mode, true)]));
  const pickOther = {
    strip: () => undefined,
    strict: (): Pick => (part) => (isBlank(part) ? undefined : true),
    loose: () => pickUnknown,
    catchall: () => pickerFor(def.members[keys.length]!, mode, false),
  }[unknownKeys]();
  const pickerOf = (key: string): Pick | undefined => pickers.get(key) ?? (isReactField(key) ? undefined : pickOther);
  const findOdd = oddKeyFinder(keys);
  // Tools name a repeated column `Amount.1`. A scalar has no items, so that is another key and not a part of `Amount`.
  const findRepeat: FindEnd = (name, start) => {
    const stop = nextStop(name, start);
    const member = def.members[slots.get(name.slice(start, stop)) ?? -1];
    return (
      findOdd?.(name, start) ??
      (/^\.\d+$/.test(name.slice(stop)) && member && isScalar(member) ? name.length : undefined)
    );
  };
  const findEnd = ({ entries }: Fields): FindEnd | undefined =>
    entries.some(({ name }) => /\.\d+$/.test(name)) ? findRepeat : findOdd;
  // The schema may give this object back as it is, and the sender must not choose the order of its keys.
  const slots = new Map(keys.map((key, slot) => [key, slot]));
  const slotOf = ({ key }: Part): number => slots.get(key) ?? keys.length;
  const inShapeOrder = (parts: readonly Part[]): Part[] => [...parts].sort((a, b) => slotOf(a) - slotOf(b));
  return fromParts(schema, mode, findEnd, (parts) =>
    objectFromParts(inShapeOrder(withSchemaCasing(parts, keys, mode)), pickerOf),
  );
}

/** Where a record's values have no fields, dots and brackets are part of the key, as in a host name or `Price [EUR]`. */
const upToIndex: FindEnd = (name, start) => {
  const index = name.slice(start).search(/\[\d*\]/);
  return index < 0 ? name.length : start + index;
};

const wholeName: FindEnd = (name) => name.length;

/** The converter for a record or a map. */
export function recordConverter(schema: AnySchema, mode: Mode): Convert {
  const { node, members } = defOf(schema);
  const values = members[1]!;
  const pick = pickerFor(values, mode, false);
  const pickerOf = (key: string): Pick | undefined => (isReactField(key) ? undefined : pick);
  let found: { readonly findEnd: FindEnd | undefined } | undefined;
  const nests = (): boolean => values.node.kind === "unknown" || takesFields(values);
  const findEnd = (): FindEnd | undefined =>
    (found ??= { findEnd: isScalar(values) ? wholeName : nests() ? undefined : upToIndex }).findEnd;
  return fromParts(schema, mode, findEnd, (parts) => {
    const object = objectFromParts(parts, pickerOf);
    return node.kind === "map" ? new Map(Object.entries(object)) : object;
  });
}

/** The converter for a discriminated union. It is shown just the tag: the option splits the fields, as it knows them. */
export function taggedConverter(schema: AnySchema, mode: Mode): Convert {
  const { key, tags } = nodeAs<"discriminatedUnion">(defOf(schema));
  const findEnd = oddKeyFinder([key]);
  // Listing the tags may resolve a `lazy`, so it waits for the first input.
  let convert: Convert | undefined;
  return fromParts(
    schema,
    mode,
    () => findEnd,
    (parts, whole) => {
      const { _optionByTag: optionByTag } = tags();
      convert ??= scalarConverter(defOf(schema), enumNode(undefined, optionByTag.keys(), undefined), false);
      const given = withSchemaCasing(parts, [key], mode).find((part) => part.key === key)?.value;
      const isBox = mode.source === "form" && optionByTag.has(false) && !optionByTag.has(undefined);
      const tag = isBlank(given, defOf(schema)) ? (isBox ? false : undefined) : convert(given, false);
      return tag instanceof DecodingFault ? tag : { [key]: tag, [WHOLE]: whole };
    },
  );
}
