// What a result of the root may have in common with the input.
import type { Key } from "../base/faults.js";
import { type Dictionary, isPlain } from "../base/values.js";
import type { Context } from "../engine/context.js";
import type { Definition } from "../engine/definition.js";
import { noteBuilt } from "../engine/recursion/scope.js";
import { visit } from "../engine/visit.js";

/** Parses so that the result shares no container with the input. */
export function visitCopying(ctx: Context, def: Definition, input: unknown, key?: Key): unknown {
  const { _copies: copies, _trail: trail } = ctx;
  ctx._copies = true;
  ctx._trail = undefined;
  const value = visit(ctx, def, input, key);
  ctx._copies = copies;
  ctx._trail = trail;
  return value;
}

/** Whether a plain object holds just what `output` does. */
function isSame(input: Dictionary, output: Dictionary): boolean {
  const keys = Object.keys(output);
  const holds = (key: string): boolean => Object.hasOwn(input, key) && Object.is(input[key], output[key]);
  return isPlain(input) && keys.length === Object.getOwnPropertyNames(input).length && keys.every(holds);
}

/** The root's `_note`. Mini's object reader always builds its result, and passes the input to compare that with. */
export function noteResult(ctx: Context, container: object, input?: object): object {
  if (ctx._copies) return noteBuilt(ctx, container);
  const result = input && isSame(input as Dictionary, container as Dictionary) ? input : container;
  ctx._trail?.add(result, ctx._def);
  return result;
}
