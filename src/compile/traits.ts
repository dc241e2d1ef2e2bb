// What can be told of a schema's results before it runs. Each answer errs on the safe side.
import type { Definition } from "../core/definition.js";
import { anyQuickOf } from "../core/reading/quick/build.js";

/** Whether a schema always gives back the very value that it was given. An array does so only if it `mayShare`. */
export function changesNothing({ node, steps, members }: Definition, mayShare: boolean = false): boolean {
  if (steps.some(({ type }) => type === "change")) return false;
  switch (node.kind) {
    case "string":
    case "number":
    case "boolean":
    case "enum":
    case "unknown":
      return true;
    case "array":
      return mayShare && changesNothing(members[0]!);
    case "optional":
    case "nullable":
    case "union":
      return members.every((member) => changesNothing(member, mayShare));
    default:
      return false;
  }
}

/** Whether a schema never gives `undefined`. */
export function isAlwaysDefined({ node, members }: Definition): boolean {
  switch (node.kind) {
    case "string":
    case "number":
    case "boolean":
    case "date":
    case "object":
    case "array":
    case "tuple":
    case "record":
      return true;
    case "enum":
      return !node.values.includes(undefined);
    case "default":
      return node.fallback !== undefined && typeof node.fallback !== "function";
    case "nullable":
    case "union":
    case "discriminatedUnion":
      return members.every(isAlwaysDefined);
    default:
      return false;
  }
}

/** Whether an array has a rule that looks at the items, and not just at their number. */
export const comparesItems = ({ steps }: Definition): boolean =>
  steps.some((rule) => rule.type === "test" && rule.demand.kind === "unique");

/** Whether the quick reader of a member calls the user's code. */
export const hasCallbackInside = ({ members }: Definition): boolean =>
  members.some((member) => anyQuickOf(member)?.calls);
