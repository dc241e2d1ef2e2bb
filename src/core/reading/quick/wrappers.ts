import { standIn } from "../../../base/values.js";
import { type Definition, nodeAs } from "../../definition.js";
import type { FallbackKind } from "../../nodes.js";
import { asAttempt, asMember } from "./callbacks.js";
import type { Log } from "./log.js";
import {
  isFinal,
  isVerdict,
  MISMATCH,
  type Quick,
  type QuickRead,
  quickReader,
  REFUSED,
  UNDEFINED,
  UNSURE,
} from "./reader.js";

/** Whether a stand-in needs no log. A factory is the user's code, and a symbol would pass for a verdict. */
function isConstant(def: Definition): boolean {
  const { fallback } = nodeAs<FallbackKind>(def);
  return typeof fallback !== "function" && !isVerdict(fallback);
}

const innerOf = (def: Definition, [inner]: readonly Quick[]): Quick => (isConstant(def) ? inner! : asMember(inner!));

/** A stand-in, which is logged unless it is constant. */
function produce(def: Definition, log: Log | undefined): unknown {
  const value = standIn(nodeAs<FallbackKind>(def).fallback);
  return isConstant(def) ? value : log!.answer(def, value);
}

/** The quick reader of a wrapper that also accepts `extra`, whose bit is `bit`. */
export const quickAlso =
  (extra: null | undefined, bit: number) =>
  (_: Definition, members: readonly Quick[]): Quick => {
    const { takes, range, read } = members[0]!;
    const orExtra: QuickRead = (input, copies, room, log) => (input === extra ? input : read(input, copies, room, log));
    return Object.assign(quickReader(takes | bit, members, orExtra), { range });
  };

/** The quick reader of `default`. */
export function quickDefault(def: Definition, members: readonly Quick[]): Quick {
  const { takes, read, calls } = innerOf(def, members);
  const orStandIn: QuickRead = (input, copies, room, log) => {
    const value = input === undefined ? input : read(input, copies, room, log);
    return value === undefined ? produce(def, log) : value;
  };
  return quickReader(takes & ~UNDEFINED, members, orStandIn, calls || !isConstant(def));
}

/** The quick reader of `prefault`. The log knows a place by its input, which here would be a new copy each time. */
export function quickPrefault(def: Definition, members: readonly Quick[]): Quick | undefined {
  const { takes, read, calls } = members[0]!;
  if (calls || !isConstant(def)) return undefined;
  return quickReader(takes & ~UNDEFINED, members, (input, copies, room) =>
    read(input === undefined ? produce(def, undefined) : input, copies, room),
  );
}

/** The quick reader of `catch`. */
export function quickCatch(def: Definition, members: readonly Quick[]): Quick {
  const { takes, read, calls } = asAttempt(innerOf(def, members));
  const orStandIn: QuickRead = (input, copies, room, log) => {
    const value = read(input, copies, room, log);
    if (!isVerdict(value)) return value;
    return isFinal(value, def.members[0]!) ? produce(def, log) : UNSURE;
  };
  return quickReader(takes, members, orStandIn, calls || !isConstant(def));
}

/** The quick reader of a field after `required`. */
export function quickRequired(_: Definition, members: readonly Quick[]): Quick {
  const { takes, read } = members[0]!;
  return quickReader(takes & ~UNDEFINED, members, (input, copies, room, log) => {
    const value = read(input, copies, room, log);
    return value === undefined ? REFUSED : value;
  });
}

/** The quick reader of `pipe`. */
export function quickPipe(def: Definition, members: readonly Quick[]): Quick | undefined {
  const [first, second] = members;
  // The log knows a place by its input. Only a transform is sure to give the same one again.
  if (second!.calls && def.members[0]!.node.kind !== "transform") return undefined;
  return quickReader(first!.takes & second!.takes, members, (input, copies, room, log) => {
    const value = first!.read(input, copies, room, log);
    if (isVerdict(value)) return value;
    const result = second!.read(value, copies, room, log);
    return result === MISMATCH ? REFUSED : result;
  });
}
