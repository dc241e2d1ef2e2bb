// The quick readers that call the user's code. They call it in the plain reader's order, and only while all before it
// has passed. At the first failure or promise they give up, and the log tells the plain reader where to go on.
import { MAX_ISSUES } from "../../../base/options.js";
import { type Dictionary, isThenable, own } from "../../../base/values.js";
import { type Definition, nodeAs } from "../../definition.js";
import { isOverFields, type Refinement } from "../../rules.js";
import { argumentOf } from "../apply.js";
import { note } from "../waiting/trail.js";
import type { Link, Log } from "./log.js";
import { bitOf, isVerdict, type Quick, type QuickRead, quickReader, UNSURE } from "./reader.js";

/** A quick reader that calls the user's code, and so is always given the log. */
export const calling = (
  members: readonly Quick[],
  read: (input: unknown, copies: boolean, room: number, log: Log) => unknown,
): Quick => quickReader(0, members, read as QuickRead, true);

const ask = ({ test }: Refinement, value: unknown): unknown => test(value as never);

/** Whether a test of the user's has passed, without a promise. */
export const isPass = (answer: unknown): boolean => answer === true || (!!answer && !isThenable(answer));

/**
 * Applies the rules of `def` from `first` on, to the value that it has read. `mark` is where the log stood before that.
 * A callback may write to its value, so the plain reader must not read that again: it goes on from a checkpoint.
 */
export function callRules(
  def: Definition,
  first: number,
  input: unknown,
  value: unknown,
  copies: boolean,
  log: Log,
  mark: Link,
): unknown {
  const { steps } = def;
  if (def.hasFieldRules && !passesFieldRules(def, value, log)) return UNSURE;
  const checkpoint = log.add("checkpoint", def, input, value, mark);
  for (checkpoint.position = first; checkpoint.position < steps.length; checkpoint.position++) {
    const rule = steps[checkpoint.position]!;
    if (rule.type === "change") checkpoint.value = value = rule.change(value as never);
    else if (rule.type === "report") {
      if (isVerdict(log.call(def, rule.report, value, copies))) return UNSURE;
    } else if (rule.type !== "fields") {
      const answer = rule.type === "test" ? rule.test(value as never, input) : ask(rule, value);
      if (isPass(answer)) continue;
      if (rule.type === "refine" || rule.callsUser) log.answer(def, answer);
      return UNSURE;
    }
  }
  return value;
}

/** Whether an object passes its rules of `refineFields`. */
const passesFieldRules = (def: Definition, object: unknown, log: Log): boolean =>
  def.steps.every((rule) => {
    const named = isOverFields(rule) && argumentOf(rule, (key) => own(object as Dictionary, key));
    return !named || isPass(log.answer(def, ask(rule, named)));
  });

/** Whether a schema puts its members' results in a container. */
export const isContainer = ({ node: { kind } }: Definition): boolean =>
  kind === "object" || kind === "array" || kind === "tuple" || kind === "record";

/** A reader that is followed by the rules of `def` from `first` on. A `holder` is a container with callbacks inside. */
export function withCallbacks(inner: Quick, def: Definition, first: number, isHolder: boolean): Quick {
  const { read } = asMember(inner);
  return calling([inner], (input, copies, room, log) => {
    const mark = log.last;
    const value = read(input, copies, room, log);
    if (isVerdict(value)) return value;
    if (isHolder && !copies) note(log.trail, value);
    return callRules(def, first, input, value, copies, log, mark);
  });
}

/** What the callback of a transform makes of a value, or `UNSURE`. */
export function callTransform(def: Definition, value: unknown, copies: boolean, log: Log): unknown {
  const result = log.call(def, nodeAs<"transform">(def).change, value, copies);
  return isVerdict(result) ? result : log.answer(def, result);
}

/** The quick reader of `transform`. */
export function quickTransform(def: Definition, members: readonly Quick[]): Quick {
  const { read } = members[0]!;
  return calling(members, (input, copies, room, log) => {
    const value = read(input, true, room, log);
    return isVerdict(value) ? value : callTransform(def, value, copies, log);
  });
}

/** The quick reader of a guard. */
export function quickGuard(def: Definition): Quick {
  const { guard } = nodeAs<"custom">(def);
  return calling([], (input, _copies, _room, log) => (isPass(log.answer(def, guard(input))) ? input : UNSURE));
}

/** A reader for use inside one that calls the user's code. Should that give a promise, what was shared must be copied. */
export function asMember(quick: Quick): Quick {
  const { takes, read, calls } = quick;
  if (calls) return quick;
  return quickReader(takes, [quick], (input, copies, room, log) => {
    if (takes & bitOf(input)) return input;
    const result = read(input, copies, room);
    if (!copies) note(log!.trail, result, read, input);
    return result;
  });
}

/** A reader for a union's option or the inside of a `catch`, where callbacks have the allowance of an `attempt`. */
export function asAttempt(quick: Quick): Quick {
  if (!quick.calls) return quick;
  return calling([quick], (input, copies, room, log) => {
    const { limit } = log;
    log.limit = MAX_ISSUES;
    const result = quick.read(input, copies, room, log);
    log.limit = limit;
    return result;
  });
}
