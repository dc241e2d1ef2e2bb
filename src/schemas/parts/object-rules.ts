import type { Context } from "../../core/context.js";
import { isFull } from "../../core/faults.js";
import { INVALID } from "../../core/issues.js";
import { judge } from "../../core/run.js";
import { type Dictionary, put } from "../../core/values.js";
import { isWaiting } from "../../core/waiting/tasks.js";

/** Applies each `refineFields` rule whose fields are valid. `resultOf` gives a field's value or `INVALID`. */
export function applyFieldRules(ctx: Context, resultOf: (key: string) => unknown): void {
  // A failed rule reports at its last field, so no later rule over that field runs.
  const refused: (string | undefined)[] = [];
  for (const rule of ctx.def.steps) {
    if (rule.type !== "fields" || isFull(ctx) || isWaiting(ctx)) continue;
    const named: Dictionary = {};
    const isReady = rule.fields.every((key) => {
      const result = resultOf(key);
      put(named, key, result);
      return result !== INVALID && !refused.includes(key) && (result !== undefined || !rule.needs.includes(key));
    });
    if (isReady && !judge(ctx, rule, named as never)) refused.push(rule.fields.at(-1));
  }
}
