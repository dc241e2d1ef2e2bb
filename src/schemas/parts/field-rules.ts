// The rules of `refineFields`.
import { isInvalid } from "../../base/issues.js";
import { type RefineMessage, type RefineOptions, toFault } from "../../base/refinements.js";
import { type Dictionary, setOwn } from "../../base/values.js";
import { type Context, once } from "../../engine/context.js";
import { isFull, report } from "../../engine/findings.js";
import type { FieldsRule } from "../../engine/rules/rule.js";
import type { Layout } from "./object-layout.js";

/** A rule over these fields, which reports at the last one unless its options name another place. */
export function fieldsRule(
  fields: readonly string[],
  test: (value: never) => unknown,
  options: RefineMessage<never> | undefined,
): FieldsRule {
  const { code = "custom", params }: RefineOptions = Object(options);
  return {
    type: "fields",
    code,
    params,
    _callsUser: true,
    _apply: (value) => value,
    fields,
    needs: [],
    // A step is known by its function, and two rules may have the same test.
    test: (value) => test(value),
    _faultFor: (value) => toFault(options, value, fields.slice(-1)),
  };
}

/** The fields that a rule is called with, or nothing if one has failed or one that it needs is absent. */
function argumentOf({ fields, needs }: FieldsRule, { node }: Layout, values: unknown[]): Dictionary | undefined {
  const named: Dictionary = {};
  for (const key of fields) {
    const value = values[node.keys.indexOf(key)];
    if (isInvalid(value) || (value === undefined && needs.includes(key))) return undefined;
    setOwn(named, key, value);
  }
  return named;
}

/** Applies each rule whose fields are valid. A failed rule reports at its last field, so no later rule over that runs. */
export function applyFieldRules(ctx: Context, layout: Layout, values: unknown[]): void {
  const refused: string[] = [];
  /** The last fields of the rules whose verdict is not known yet. */
  const undecided: string[] = [];
  for (const rule of layout._fieldRules) {
    const last = rule.fields.at(-1)!;
    const isOver = (key: string): boolean => rule.fields.includes(key);
    if (undecided.some(isOver)) undecided.push(last);
    else if (!refused.some(isOver) && !isFull(ctx)) {
      const named = argumentOf(rule, layout, values);
      const start = ctx._findings.length;
      if (named && !ctx._call(rule.test, named)) {
        report(ctx, once(ctx, rule._faultFor, named as never));
        refused.push(last);
      } else if (ctx._findings.length > start) undecided.push(last);
    }
  }
}
