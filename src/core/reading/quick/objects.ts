// The quick reader of an object. It goes through the input's keys and not the shape's, so an absent optional field
// costs nothing, and clean input is not even gathered.
import { type Dictionary, isObject, isPlain } from "../../../base/values.js";
import type { Definition } from "../../definition.js";
import {
  addOther,
  build,
  type Contents,
  type Field,
  fieldAfter,
  gather,
  isDropped,
  isEmpty,
  type Layout,
  layoutOf,
  noContents,
  toField,
} from "../layout.js";
import { note, type Trail } from "../waiting/trail.js";
import { quickOf } from "./build.js";
import { calling } from "./callbacks.js";
import type { Log } from "./log.js";
import {
  ANYTHING,
  bitOf,
  isChanged,
  isTaken,
  isVerdict,
  MISMATCH,
  passUp,
  type Quick,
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
 * A quick reader that can also skim. Given `skimmed`, it does not give up at a member that it cannot take, but fills
 * those contents in and leaves the member's slot open. It then gives the contents or a verdict, and notes on `trail`
 * what it has taken.
 */
type Scan = (input: unknown, copies: boolean, room: number, log?: Log, skimmed?: Contents, trail?: Trail) => unknown;

/** A layout whose fields know their members' quick readers. */
export interface Plan {
  readonly layout: Layout;
  /** The fields that have to be asked if they are absent, as they do not simply take `undefined`. */
  readonly needed: readonly Field[];
  /** The slots that a skim always leaves open. */
  readonly open: number[];
  readonly scan: Scan;
}

/** The plan of an object's definition. */
export const planOf = (def: Definition): Plan => (def.plan ??= makePlan(layoutOf(def), def.members));

function makePlan(layout: Layout, members: readonly Definition[]): Plan {
  const { node, fields, head } = layout;
  // It stands for every unknown key that is not dropped.
  const rest = toField("", fields.length);
  [...fields, rest].forEach((field, slot) => {
    const member = members[slot];
    const quick = member && quickOf(member);
    if (quick) [field.takes, field.range, field.read] = [quick.takes, quick.range, quick.read];
    // An array skims its own items. If it were tried here first, all those before a fault would be read twice.
    field.isOpen = field !== rest && (!quick || member.kind === "array");
  });
  if (node.unknownKeys === "loose") rest.takes = ANYTHING;
  if (node.unknownKeys === "strict") rest.read = () => REFUSED;
  const needed = fields.filter(({ takes }) => !(takes & UNDEFINED));
  const open = fields.filter(({ isOpen }) => isOpen).map(({ slot }) => slot);

  const scan: Scan = (input, copies, room, _log, skimmed, trail) => {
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
      if (!isTaken(field, value) && !(skimmed && field.isOpen)) {
        const result = field.read(value, copies, room);
        if (!isVerdict(result)) {
          note(trail, result, field.read, value);
          if (isChanged(result, value)) (contents ??= gather(layout, input, key)).isClean = false;
          value = result;
        } else if (skimmed) {
          skimmed.hasMisses = true;
          leaveOpen(plan, skimmed, field === rest ? skimmed.values.length : field.slot);
        } else return passUp(result);
      }
      if (!contents) continue;
      if (field === rest) addOther(contents, key, value);
      else contents.values[field.slot] = value;
    }

    if (metFields < fields.length && hidesKeys(input, metFields + metUnknown)) return UNSURE;
    const isWhole = metNeeded === needed.length;
    if (!skimmed) return isWhole ? (contents ? build(layout, contents) : input) : fillIn(plan, input, contents, room);
    if (isWhole) return skimmed;
    for (const { slot, isOpen } of needed) if (!isOpen && isEmpty(skimmed.values[slot])) leaveOpen(plan, skimmed, slot);
    return skimmed;
  };
  const plan = { layout, needed, open, scan };
  return plan;
}

/** The quick reader of an object. */
export function quickFields(def: Definition, members: readonly Quick[]): Quick {
  const plan = planOf(def);
  return members.some(({ calls }) => calls)
    ? calling(members, (input, copies, room, log) => readInTurn(def, members, input, copies, room, log))
    : quickReader(0, members, plan.scan);
}

function leaveOpen(plan: Plan, contents: Contents, slot: number): void {
  const open = contents.open === plan.open ? (contents.open = plan.open.slice()) : contents.open;
  let at = open.length;
  for (; at > 0 && open[at - 1]! > slot; at--) open[at] = open[at - 1]!;
  open[at] = slot;
}

/** Asks each absent field what it makes of that, as it may have a default. Gives the object or a verdict. */
export function fillIn(
  { layout, needed }: Plan,
  input: Dictionary,
  contents: Contents | undefined,
  room: number,
): unknown {
  for (const { key, slot, read } of needed) {
    if (contents ? !isEmpty(contents.values[slot]) : Object.hasOwn(input, key)) continue;
    const result = read(undefined, false, room);
    if (isVerdict(result)) return passUp(result);
    if (result !== undefined) (contents ??= gather(layout, input)).values[slot] = result;
  }
  return contents ? build(layout, contents) : input;
}

/** Callbacks run in the shape's order. So an object that has some is skimmed first, and its open slots read in turn. */
function readInTurn(
  def: Definition,
  members: readonly Quick[],
  input: unknown,
  copies: boolean,
  room: number,
  log: Log,
): unknown {
  const plan = def.plan!;
  const contents = noContents(plan.layout, plan.open);
  const verdict = plan.scan(input, copies, room, log, contents, copies ? undefined : log.trail);
  if (isVerdict(verdict)) return verdict;
  log.add("skim", def, input, contents);
  if (contents.hasMisses) return UNSURE;
  const { values: given, open } = contents;
  let values = given;
  for (let index = 0; index < open.length; index++) {
    const slot = open[index]!;
    const value = isEmpty(given[slot]) ? undefined : given[slot];
    const { takes, read } = members[slot]!;
    if (takes & bitOf(value)) continue;
    const result = read(value, copies, room, log);
    if (isVerdict(result)) return UNSURE;
    if (!isChanged(result, value)) continue;
    // The plain reader may yet need the contents as they were.
    if (values === given) values = given.slice();
    values[slot] = result;
  }
  return values === given && contents.isClean && !copies ? input : build(plan.layout, contents, values);
}
