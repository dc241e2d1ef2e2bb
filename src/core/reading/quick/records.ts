import { type Dictionary, isPlain, put } from "../../../base/values.js";
import type { Definition } from "../../definition.js";
import { notPlain } from "./objects.js";
import { bitOf, isChanged, isVerdict, passUp, type Quick, quickReader, STRING, UNSURE } from "./reader.js";

/** The quick reader of a record. */
export function quickRecord(_: Definition, members: readonly Quick[]): Quick {
  const { takes: keysTake, read: readKey } = members[0]!;
  const { takes, read } = members[1]!;
  return quickReader(0, members, (input, copies, room, log) => {
    if (!isPlain(input)) return notPlain(input);
    let output: Dictionary | undefined = copies ? {} : undefined;
    for (const key in input) {
      if (!Object.prototype.hasOwnProperty.call(input, key) || key === "__proto__") return UNSURE;
      const name = keysTake & STRING ? key : readKey(key, false, room, log);
      if (isVerdict(name)) return passUp(name);
      if (name !== key) return UNSURE;
      let value = input[key];
      if (!(takes & bitOf(value))) {
        const result = read(value, copies, room, log);
        if (isVerdict(result)) return passUp(result);
        if (isChanged(result, value)) output ??= copyBefore(input, key);
        value = result;
      }
      if (output) put(output, key, value);
    }
    return output ?? input;
  });
}

/** A copy of the keys that come before `stop`, for when the first change is met. */
export function copyBefore(input: Dictionary, stop: string): Dictionary {
  const output: Dictionary = {};
  for (const key in input) {
    if (key === stop) break;
    put(output, key, input[key]);
  }
  return output;
}
