import { type Context, isFull, visit } from "../core/context.js";

import { INVALID } from "../core/issues.js";
import { type Member, passes, toMember } from "./member.js";

/**
 * Reads an array or a tuple: a child for each of the first `fixed` items, then one for the rest.
 * Gives the input itself if nothing has to change.
 */
export function readItems(input: unknown, ctx: Context): unknown {
  if (!Array.isArray(input)) return ctx.expected("array", input);
  const { children, data } = ctx.def;
  const fixed = data as number;
  const members = (ctx.def.plan ??= children.map((child) => toMember(child))) as Member[];
  if (members.length === fixed && input.length > fixed) {
    return ctx.fail("max", `Must have at most ${fixed} item${fixed === 1 ? "" : "s"}`, { max: fixed, unit: "item" });
  }
  let output: unknown[] = input;
  for (let index = 0; index < input.length || index < fixed; index++) {
    const item = members[index < fixed ? index : fixed]!;
    const value: unknown = input[index];
    if (passes(item, value)) continue;
    const result = visit(ctx, item.def, value, index);
    if (Object.is(result, value)) continue;
    if (isFull(ctx)) break;
    if (result === INVALID) continue;
    if (output === input) output = [...input];
    output[index] = result;
  }
  return output;
}
