import { type Context, isFull, judge, record, visit } from "../core/context.js";

import type { Definition } from "../core/definition.js";
import { INVALID } from "../core/issues.js";
import { type Dictionary, fromKeys, hasTag, own } from "../core/values.js";
import { type Member, passes, toMember } from "./member.js";

/** An object's `data`: the key of each child, and what becomes of other keys. They are stripped by default. */
export type Layout = readonly [keys: readonly string[], unknownKeys?: "strict" | "loose" | undefined];

/** Reads an object's fields in the shape's order. Gives the input itself if nothing has to change. */
export function readFields(input: Dictionary, ctx: Context, def: Definition): unknown {
  let field = (def.plan ??= def.children.reduceRight<Member | undefined>(
    (next, child, index) => toMember(child, (def.data as Layout)[0][index], next),
    undefined,
  )) as Member | undefined;
  if (input?.constructor !== Object) {
    // An instance is always copied, or the result would show what it inherits.
    return hasTag(input, "Object") ? readRest(input, ctx, def, field, true) : ctx.expected("object", input);
  }
  // Clean input in the shape's order never leaves this loop, where the own-key test and the load are almost free.
  for (const key in input) {
    while (field !== undefined && key !== field.key && field.optional && !(field.key in input)) field = field.next;
    if (field === undefined || key !== field.key || !Object.prototype.hasOwnProperty.call(input, key))
      return readRest(input, ctx, def, field);
    const value = input[key];
    if (!passes(field, value)) {
      const result = visit(ctx, field.def, value, key);
      if (!Object.is(result, value)) {
        if (isFull(ctx)) return INVALID;
        // After a failure only a rule over fields has any use for the results.
        if (result !== INVALID || def.rules.length) return readRest(input, ctx, def, field.next, true, field, result);
      }
    }
    field = field.next;
  }
  while (field?.optional && !(field.key in input)) field = field.next;
  return field || def.rules.length ? readRest(input, ctx, def, field) : input;
}

/** Reads on from the field `from`. Those before it are done, and none changed but perhaps `last`, to `lastResult`. */
function readRest(
  input: Dictionary,
  ctx: Context,
  { plan, data, rules }: Definition,
  from?: Member,
  changed?: boolean,
  last?: Member,
  lastResult?: unknown,
): unknown {
  const mode = (data as Layout)[1];
  const output: Dictionary = {};
  let reached = false;
  /** Own fields that `for...in` has not met. One that is not enumerable becomes so in a copy. */
  let unmet = 0;
  for (let field = plan as Member | undefined; field; field = field.next) {
    const { key } = field;
    const present = Object.prototype.hasOwnProperty.call(input, key);
    const value = present ? input[key] : undefined;
    let result = field === last ? lastResult : value;
    if ((reached ||= field === from) && !passes(field, value)) {
      result = visit(ctx, field.def, value, key);
      if (isFull(ctx)) return INVALID;
      changed ||= !Object.is(result, value);
    }
    changed ||= !present && key in input;
    if (present) unmet++;
    if (present || result !== undefined) output[key] = result;
  }

  const kept: string[] = [];
  for (const key in mode || !changed ? input : {}) {
    if (Object.hasOwn(output, key)) {
      unmet--;
      continue;
    }
    const present = Object.hasOwn(input, key);
    if (present && mode === "loose" && key !== "__proto__") kept.push(key);
    else changed = true;
    if (!mode || isFull(ctx)) break;
    if (present && mode === "strict") record(ctx, { code: "unknown_key", message: "Unknown key", path: [key] });
  }

  for (const rule of rules) {
    const named = rule.fields && fromKeys(rule.fields, (key) => own(output, key));
    if (
      named &&
      !isFull(ctx) &&
      !Object.values(named).includes(INVALID) &&
      !judge(ctx, rule, rule.apply(named as never))
    ) {
      output[rule.fields!.at(-1)!] = INVALID;
    }
  }
  // Unknown keys are defined, not assigned: assigning `toString` throws where `Object.prototype` is frozen.
  return !changed && !unmet ? input : kept.length ? { ...output, ...fromKeys(kept, (key) => input[key]) } : output;
}
