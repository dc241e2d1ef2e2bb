import * as messages from "../../base/default-messages.js";
import type { Key } from "../../base/faults.js";
import type { RuleWording } from "../../base/messages.js";
import { type Dictionary, isThenable } from "../../base/values.js";
import { asCallbackRule } from "../../engine/rules/callbacks.js";
import { type TestRule, testRule } from "../../engine/rules/rule.js";

/** What `unique` compares in place of an item: a field's name or a function. */
export type UniqueKey = Key | ((item: unknown) => unknown) | undefined;

/** No two items are the same. */
export function uniqueRule(key: UniqueKey, message: RuleWording | undefined): TestRule {
  const hasFunction = typeof key === "function";
  const identify = (item: unknown): unknown =>
    hasFunction ? key(item) : key === undefined ? item : (item as Dictionary | undefined)?.[key];
  function test(items: unknown[], input: unknown): unknown {
    const ids = [...items].map(identify);
    // The user's function is called only once for an item, so it is not asked about the input.
    const sources =
      Array.isArray(input) && input.length === ids.length ? (hasFunction ? input : [...input].map(identify)) : [];
    const isLate = hasFunction && ids.some((id, index) => id !== items[index] && isThenable(id));
    return isLate ? Promise.all(ids).then((settled) => areDistinct(settled, sources)) : areDistinct(ids, sources);
  }
  const fault = { code: "unique", message: messages.DUPLICATES };
  const rule = testRule(fault, message, test, key);
  return hasFunction ? asCallbackRule(rule) : rule;
}

// One object that is in the input twice is a duplicate, whether or not the parse has copied it.
function areDistinct(ids: unknown[], sources: unknown[]): boolean {
  const objects = sources.filter((source, index) => Object(source) === source && Object(ids[index]) === ids[index]);
  return [ids, objects].every((list) => new Set(list).size === list.length);
}
