// The quick reader of an object. It goes through the input's keys and not the shape's, so an absent optional field
// costs nothing, and clean input is not even gathered.
import type { Definition } from "../definition.js";
import {
  ABSENT,
  addOther,
  build,
  type Contents,
  type Field,
  fieldAfter,
  gather,
  isDropped,
  type Layout,
  layoutOf,
  noContents,
  toField,
} from "../layout.js";
import { type Dictionary, isObject, isPlain } from "../values.js";
import { note, type Trail } from "../waiting/trail.js";
import {
  ANYTHING,
  bitOf,
  isChanged,
  isVerdict,
  MISMATCH,
  passUp,
  type Quick,
  quickOf,
  quickReader,
  REFUSED,
  UNDEFINED,
  UNSURE,
} from "./reader.js";

/** The verdict on what is not a plain object. An instance is left to the plain reader. */
export const notPlain = (input: unknown): symbol => (isObject(input) ? UNSURE : MISMATCH);

/** Whether an object has a property that `for...in` does not show, given how many it showed. */
export const hidesKeys = (input: Dictionary, shown: number): boolean =>
  Object.getOwnPropertyNames(input).length !== shown || Object.getPrototypeOf(input) !== Object.prototype;

/**
 * A quick reader that can also skim. Given `skimmed`, it does not give up at a member that it cannot take,
 * but fills those contents in and leaves the member's slot open. It then gives the contents or a verdict,
 * and notes on `trail` what it has taken.
 */
export type Scan = (input: unknown, copies: boolean, room: number, skimmed?: Contents, trail?: Trail) => unknown;

/** The quick reader of an object. */
export const quickFields = (def: Definition, members: readonly Quick[]): Quick => quickReader(0, members, scanOf(def));

/** The scan of an object's definition. */
export const scanOf = (def: Definition): Scan => (def.scan ??= makeScan(layoutOf(def), def.members));

/** The fields that have to be asked if they are absent, as they do not simply take `undefined`. */
export const neededOf = ({ fields }: Layout): Field[] => fields.filter(({ takes }) => !(takes & UNDEFINED));

function makeScan(layout: Layout, members: readonly Definition[]): Scan {
  const { node, fields, head } = layout;
  const rest = toField("", fields.length);
  [...fields, rest].forEach((field, slot) => {
    const member = members[slot];
    const quick = member && quickOf(member);
    if (quick) [field.takes, field.read, field.isList] = [quick.takes, quick.read, member.kind === "array"];
  });
  if (node.unknownKeys === "loose") rest.takes = ANYTHING;
  if (node.unknownKeys === "strict") rest.read = () => REFUSED;
  const needed = neededOf(layout);

  return (input, copies, room, skimmed, trail) => {
    if (!isPlain(input)) return notPlain(input);
    let contents = skimmed ?? (copies ? noContents(layout) : undefined);
    let previous = head;
    let metFields = 0;
    let metNeeded = 0;
    let metUnknown = 0;
    for (const key in input) {
      if (!Object.prototype.hasOwnProperty.call(input, key)) return UNSURE;
      let field = fieldAfter(layout, previous, key);
      if (field) {
        previous = field;
        metFields++;
        if (!(field.takes & UNDEFINED)) metNeeded++;
      } else {
        metUnknown++;
        if (isDropped(key, node)) {
          (contents ??= gather(layout, input, key)).isClean = false;
          continue;
        }
        field = rest;
      }
      let value = input[key];
      if (!(field.takes & bitOf(value))) {
        // An array skims its own items. If it were tried here first, all those before a fault would be read twice.
        const result = skimmed && field.isList ? UNSURE : field.read(value, copies, room);
        if (!isVerdict(result)) {
          note(trail, result, field.read, value);
          if (isChanged(result, value)) (contents ??= gather(layout, input, key)).isClean = false;
          value = result;
        } else if (skimmed) leaveOpen(skimmed, field === rest ? skimmed.values.length : field.slot);
        else return passUp(result);
      }
      if (!contents) continue;
      if (field === rest) addOther(contents, key, value);
      else contents.values[field.slot] = value;
    }

    if (metFields < fields.length && hidesKeys(input, metFields + metUnknown)) return UNSURE;
    const isWhole = metNeeded === needed.length;
    if (!skimmed)
      return isWhole ? (contents ? build(layout, contents) : input) : fillIn(layout, needed, input, contents, room);
    if (!isWhole) for (const { slot } of needed) if (skimmed.values[slot] === ABSENT) leaveOpen(skimmed, slot);
    return skimmed;
  };
}

function leaveOpen(contents: Contents, slot: number): void {
  // Mostly there is just one, for which `push` would make room for 17.
  const { open } = contents;
  if (!open.length) return void (contents.open = [slot]);
  let at = open.length;
  for (; at > 0 && open[at - 1]! > slot; at--) open[at] = open[at - 1]!;
  open[at] = slot;
}

/** Asks each absent field what it makes of that, as it may have a default. Gives the object or a verdict. */
export function fillIn(
  layout: Layout,
  needed: readonly Field[],
  input: Dictionary,
  contents: Contents | undefined,
  room: number,
): unknown {
  for (const { key, slot, read } of needed) {
    if (contents ? contents.values[slot] !== ABSENT : Object.hasOwn(input, key)) continue;
    const result = read(undefined, false, room);
    if (isVerdict(result)) return passUp(result);
    if (result !== undefined) (contents ??= gather(layout, input)).values[slot] = result;
  }
  return contents ? build(layout, contents) : input;
}
