// The quick reader of an object. It goes through the input's keys and not the shape's, so an absent optional field
// costs nothing, and in a `for...in` loop the engine makes the load and the own-key test almost free.
import { type Definition, nodeAs } from "../definition.js";
import { isDropped } from "../nodes.js";
import { type Dictionary, isObject, isPlain, put } from "../values.js";
import {
  ANYTHING,
  bitOf,
  isChanged,
  isVerdict,
  MISMATCH,
  passUp,
  type Quick,
  type QuickRead,
  quickReader,
  REFUSED,
  UNDEFINED,
  UNSURE,
} from "./reader.js";

interface Field {
  readonly key: string;
  readonly takes: number;
  readonly read: QuickRead;
  /** The field that came after this one last time. Documents of one source mostly keep one order. */
  next: Field | undefined;
}

/** The verdict on what is not a plain object. An instance is left to the plain reader. */
export const notPlain = (input: unknown): symbol => (isObject(input) ? UNSURE : MISMATCH);

/** A copy of the keys that come before `stop`, for when the first change is met. */
export function copyBefore(input: Dictionary, stop?: string): Dictionary {
  const output: Dictionary = {};
  for (const key in input) {
    if (key === stop) break;
    put(output, key, input[key]);
  }
  return output;
}

/** Whether an object has a property that `for...in` does not show, given how many it showed. */
export const hidesKeys = (input: Dictionary, shown: number): boolean =>
  Object.getOwnPropertyNames(input).length !== shown || Object.getPrototypeOf(input) !== Object.prototype;

/** The quick reader for an object's definition. */
export function quickFields(def: Definition, members: readonly Quick[]): Quick {
  const node = nodeAs<"object">(def);
  const { keys, unknownKeys } = node;
  const toField = (key: string, { takes, read }: Omit<Quick, "height">): Field => ({
    key,
    takes,
    read,
    next: undefined,
  });
  const fields = keys.map((key, index) => toField(key, members[index]!));
  const byKey = new Map(fields.map((field) => [field.key, field]));
  const needed = neededOf(keys, members);
  const kept = unknownKeys === "loose" ? { takes: ANYTHING, read: () => UNSURE } : members[keys.length];
  const rest = kept && toField("", kept);
  const head = toField("", { takes: 0, read: () => UNSURE });

  return quickReader(0, members, (input, copies, room) => {
    if (!isPlain(input)) return notPlain(input);
    let output: Dictionary | undefined = copies ? {} : undefined;
    let previous = head;
    let metFields = 0;
    let metNeeded = 0;
    let metUnknown = 0;
    for (const key in input) {
      if (!Object.prototype.hasOwnProperty.call(input, key)) return UNSURE;
      let field = previous.next;
      if (field === undefined || field.key !== key) {
        field = byKey.get(key);
        if (field) previous.next = field;
      }
      if (field) {
        previous = field;
        metFields++;
        if (!(field.takes & UNDEFINED)) metNeeded++;
      } else {
        metUnknown++;
        if (isDropped(key, node)) {
          output ??= copyBefore(input, key);
          continue;
        }
        if (!rest) return REFUSED;
        field = rest;
      }
      let value = input[key];
      if (!(field.takes & bitOf(value))) {
        const result = field.read(value, copies, room);
        if (isVerdict(result)) return passUp(result);
        if (isChanged(result, value)) output ??= copyBefore(input, key);
        value = result;
      }
      if (output) put(output, key, value);
    }

    const result = metNeeded < needed.length ? fillIn(input, output, needed, room) : (output ?? input);
    return !isVerdict(result) && metFields < fields.length && hidesKeys(input, metFields + metUnknown)
      ? UNSURE
      : result;
  });
}

/** A field that has to be asked if it is absent. */
interface Needed {
  readonly key: string;
  readonly read: QuickRead;
}

/** The fields that do not simply take `undefined`. */
export const neededOf = (keys: readonly string[], members: readonly Quick[]): Needed[] =>
  keys.flatMap((key, index) => (members[index]!.takes & UNDEFINED ? [] : { key, read: members[index]!.read }));

/** Asks each absent field what it makes of that, as it may have a default. Gives the object or a verdict. */
export function fillIn(
  input: Dictionary,
  output: Dictionary | undefined,
  fields: readonly Needed[],
  room: number,
): unknown {
  for (const { key, read } of fields) {
    if (key in input) {
      if (Object.hasOwn(input, key)) continue;
      return UNSURE;
    }
    const result = read(undefined, false, room);
    if (isVerdict(result)) return passUp(result);
    if (result !== undefined) put((output ??= copyBefore(input)), key, result);
  }
  return output ?? input;
}
