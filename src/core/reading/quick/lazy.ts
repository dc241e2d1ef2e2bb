import { type Definition, nodeAs, targetOf } from "../../definition.js";
import { quickOf } from "./build.js";
import { type Quick, quickReader, UNSURE } from "./reader.js";

/** A level of up to this many nested readers uses one level of `room`. A taller one uses more, to spare the stack. */
const READERS_A_LEVEL = 8;

/** The quick reader of a `lazy`. */
export function quickLazy(def: Definition): Quick {
  let target: Quick | null | undefined;
  let mustCopy = false;
  return quickReader(0, [], (input, copies, room) => {
    if (!(room >= 1)) return UNSURE;
    if (target === undefined) [target, mustCopy] = [quickOf(targetOf(def)), nodeAs<"lazy">(def).copies()];
    return target ? target.read(input, copies || mustCopy, room - Math.ceil(target.height / READERS_A_LEVEL)) : UNSURE;
  });
}
