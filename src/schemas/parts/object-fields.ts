// The plain reader of an object. It reports in the shape's order, and its result keeps the input's.
import type { Context } from "../../core/context.js";
import { type Definition, nodeAs } from "../../core/definition.js";
import { isFull } from "../../core/faults.js";
import { INVALID } from "../../core/issues.js";
import { isDropped } from "../../core/nodes.js";
import { copyBefore } from "../../core/quick/objects.js";
import { isChanged } from "../../core/quick/reader.js";
import { built, mustCopy, visit } from "../../core/run.js";
import { type Dictionary, fieldOf, isObject, isPlain, own, put } from "../../core/values.js";
import { remember } from "../../core/waiting/tasks.js";
import { applyFieldRules } from "./object-rules.js";

/** What an object holds, read once. Each key has a slot: the shape's keys in their order, then the unknown ones. */
interface Contents {
  readonly keys: readonly string[];
  readonly values: readonly unknown[];
  /** The slots of the keys that the object lists, in its order. */
  readonly order: readonly number[];
  /** Whether the object shows nothing else, and so may stand for the result. */
  readonly isClean: boolean;
}

/** Reads the fields, then the unknown keys, then applies the rules over fields. */
export function readFields(input: unknown, ctx: Context): unknown {
  if (!isObject(input)) return ctx.expected("object", input);
  const { members } = ctx.def;
  const { keys: known, unknownKeys } = nodeAs<"object">(ctx.def);
  const contents = remember(ctx, gather, input);
  const { keys, values } = contents;
  const results = values.slice();
  for (let slot = 0; slot < keys.length; slot++) {
    if (slot < known.length || unknownKeys === "catchall") {
      results[slot] = visit(ctx, members[Math.min(slot, known.length)]!, values[slot], keys[slot]);
    } else if (unknownKeys === "strict")
      results[slot] = ctx.fail("unknown_key", "Unknown key", undefined, [keys[slot]!]);
  }
  return assemble(input, contents, results, ctx);
}

function gather(input: Dictionary, { def }: Context): Contents {
  const node = nodeAs<"object">(def);
  const keys = node.keys.slice();
  const values: unknown[] = keys.map(() => undefined);
  const order: number[] = [];
  // An instance is always copied, or the result would show what it inherits.
  let isClean = isPlain(input);
  let next = 0;
  for (const key in input) {
    let slot = node.keys[next] === key ? next : slotsOf(def).get(key);
    if ((slot === undefined && isDropped(key, node)) || !Object.prototype.hasOwnProperty.call(input, key)) {
      isClean = false;
      continue;
    }
    if (slot === undefined) slot = keys.push(key) - 1;
    else next = (slot + 1) % node.keys.length;
    values[slot] = input[key];
    order.push(slot);
  }
  // A getter of a class is not listed, and neither is a property that is not enumerable.
  for (let slot = 0; order.length < keys.length && slot < node.keys.length; slot++) {
    const key = keys[slot]!;
    if (values[slot] !== undefined || !(key in input) || Object.prototype.propertyIsEnumerable.call(input, key))
      continue;
    values[slot] = fieldOf(input, key);
    isClean = false;
  }
  return { keys, values, order, isClean };
}

const slotsOf = (def: Definition): Map<string, number> =>
  (def.slots ??= new Map(nodeAs<"object">(def).keys.map((key, slot) => [key, slot])));

function assemble(
  input: Dictionary,
  { keys, values, order, isClean }: Contents,
  results: unknown[],
  ctx: Context,
): unknown {
  if (ctx.def.steps.length) applyFieldRules(ctx, (key) => results[keys.indexOf(key)]);
  if (results.includes(INVALID)) return INVALID;
  if (isClean && !mustCopy(ctx) && results.every((result, slot) => Object.is(result, values[slot]))) return input;
  const output: Dictionary = {};
  for (const slot of order) put(output, keys[slot]!, results[slot]);
  // What was filled in comes last. An absent key stays absent.
  for (let slot = 0; order.length < keys.length && slot < keys.length; slot++) {
    if (results[slot] !== undefined) put(output, keys[slot]!, results[slot]);
  }
  return built(ctx, output);
}

/** Reads the skipped fields of a skimmed object, then applies the rules over fields. */
export function readSkipped(skimmed: Dictionary, ctx: Context): unknown {
  let output = skimmed;
  for (const { key, member } of ctx.def.skim!.skipped) {
    const value = own(skimmed, key);
    const result = visit(ctx, member, value, key);
    // A failure is written too, for the rules to see. The issue itself fails the object.
    if (isChanged(result, value)) put(output === skimmed ? (output = copyBefore(skimmed)) : output, key, result);
  }
  if (ctx.def.steps.some(({ type }) => type === "fields")) applyFieldRules(ctx, own.bind(undefined, output));
  return isFull(ctx) ? INVALID : output;
}
