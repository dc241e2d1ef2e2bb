import { type Definition, nodeAs } from "../definition.js";
import type { FallbackKind, NodeOf } from "../nodes.js";
import { copy } from "../values.js";
import { isFinal, isVerdict, MISMATCH, type Quick, quickReader, REFUSED, UNDEFINED, UNSURE } from "./reader.js";

/** Whether a quick reader can give a stand-in: a factory is the user's code, and a symbol would pass for a verdict. */
const isConstant = ({ fallback }: NodeOf<FallbackKind>): boolean =>
  typeof fallback !== "function" && !isVerdict(fallback);

/** The quick reader of a wrapper that also accepts `extra`, whose bit is `bit`. */
export const quickAlso =
  (extra: null | undefined, bit: number) =>
  (_: Definition, members: readonly Quick[]): Quick => {
    const { takes, read } = members[0]!;
    return quickReader(takes | bit, members, (input, copies, room) =>
      input === extra ? input : read(input, copies, room),
    );
  };

/** The quick reader of `default`. */
export function quickDefault(def: Definition, members: readonly Quick[]): Quick | undefined {
  const node = nodeAs<FallbackKind>(def);
  const { takes, read } = members[0]!;
  if (!isConstant(node)) return undefined;
  return quickReader(takes & ~UNDEFINED, members, (input, copies, room) => {
    const value = input === undefined ? input : read(input, copies, room);
    return value === undefined ? copy(node.fallback) : value;
  });
}

/** The quick reader of `prefault`. */
export function quickPrefault(def: Definition, members: readonly Quick[]): Quick | undefined {
  const node = nodeAs<FallbackKind>(def);
  const { takes, read } = members[0]!;
  if (!isConstant(node)) return undefined;
  return quickReader(takes & ~UNDEFINED, members, (input, copies, room) =>
    read(input === undefined ? copy(node.fallback) : input, copies, room),
  );
}

/** The quick reader of `catch`. */
export function quickCatch(def: Definition, members: readonly Quick[]): Quick | undefined {
  const node = nodeAs<FallbackKind>(def);
  const { takes, read } = members[0]!;
  if (!isConstant(node)) return undefined;
  return quickReader(takes, members, (input, copies, room) => {
    const value = read(input, copies, room);
    if (!isVerdict(value)) return value;
    return isFinal(value, def) ? copy(node.fallback) : UNSURE;
  });
}

/** The quick reader of a field after `required`. */
export function quickRequired(_: Definition, members: readonly Quick[]): Quick {
  const { takes, read } = members[0]!;
  return quickReader(takes & ~UNDEFINED, members, (input, copies, room) => {
    const value = read(input, copies, room);
    return value === undefined ? REFUSED : value;
  });
}

/** The quick reader of `pipe`. */
export function quickPipe(_: Definition, members: readonly Quick[]): Quick {
  const [first, second] = members;
  return quickReader(first!.takes & second!.takes, members, (input, copies, room) => {
    const value = first!.read(input, copies, room);
    if (isVerdict(value)) return value;
    const result = second!.read(value, copies, room);
    return result === MISMATCH ? REFUSED : result;
  });
}
