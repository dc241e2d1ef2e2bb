// The `read` methods of the built-in types. The engine calls a node's reader itself, so only `super.read` gets here.
// Each result fits whatever type the caller declares.
import type { Context, Reporter } from "./context.js";
import { define } from "./definition.js";
import type { Reader } from "./nodes.js";
import type { AnyRule } from "./rules/rule.js";

/** For a type whose reader needs nothing of its definition. */
export const readScalar = (read: Reader, input: unknown, ctx: Reporter): never =>
  read(input, ctx as Context, (ctx as Context)._def) as never;

/** For any other type. `rulesInRead` picks the rules that its `read` applies too. */
export function readBuiltIn(
  input: unknown,
  ctx: Reporter,
  rulesInRead?: (rules: readonly AnyRule[]) => readonly AnyRule[],
): never {
  // `read` is called on the instance that was constructed. Chaining and add-ons have changed only the running copy.
  const def = (ctx as Context)._def;
  const { node, rules } = def;
  def._builtIn ??= define({}, node, rulesInRead?.(rules), undefined, node._owner!.prototype as object);
  return (ctx as Context).child(def._builtIn, input) as never;
}
