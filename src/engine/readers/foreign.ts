// Members that are not read as the container's own are: those of another library or version, and some of the other entry's.
import * as messages from "../../base/default-messages.js";
import { reportedFault } from "../../base/faults.js";
import type { Issue } from "../../base/issues.js";
import { faultsOf, type StandardOutcome, type StandardSchema } from "../../base/standard.js";
import { type AnySchema, type Definition, defOf } from "../definition.js";
import { report } from "../findings.js";
import { isOriginal } from "../methods.js";
import type { Node, Reader } from "../nodes.js";

/** A schema of vetlet, of any entry and version. */
export interface Guest {
  safeParse(input: unknown, options?: { readonly copy: true }): { data?: unknown; issues?: Issue[] | undefined };
}

/** Reads through the schema's own `safeParse`, as a parse of its own. */
export const safeParseReader =
  (guest: Guest): Reader =>
  (input, ctx) => {
    const { data, issues = [] } = guest.safeParse(input, { copy: true });
    for (const { code, path, message, params } of issues)
      report(ctx, { ...reportedFault(code, message, params, path), _isFatal: code === "too_deep" });
    return data;
  };

/** An `_adjust` by which `read` stands for the node and the rules of `guest`. An add-on that changes the node ends that. */
export const delegateToGuest =
  ({ node, rules }: Definition, read: Reader | undefined): Definition["_adjust"] =>
  (def) => {
    if (!read || def.node !== node) return;
    def._read = read;
    def._rulesAfterRead = def.rules.slice(rules.length);
  };

/** How a schema is read inside the other entry's, if it has bound options or a `safeParse` of its own. */
export const ownParseOf = (guest: AnySchema & Guest): Reader | undefined =>
  defOf(guest).node._bindOptions || !isOriginal(guest.safeParse) ? safeParseReader(guest) : undefined;

/** Reads through Standard Schema's `validate`. */
function standardReader(standard: StandardSchema["~standard"]): Reader {
  const validate = (input: unknown): unknown => standard.validate(input);
  return (input, ctx) => {
    const start = ctx._findings.length;
    const outcome = ctx._call(validate, input) as StandardOutcome;
    if (ctx._findings.length > start) return outcome;
    if (!outcome.issues) return outcome.value;
    for (const fault of faultsOf(outcome.issues, standard.vendor, input)) report(ctx, fault);
    return outcome.issues.length || ctx.fail("custom", messages.NOT_VALID);
  };
}

/** A schema of any library that implements Standard Schema. */
export const standardNode = ({ "~standard": standard }: StandardSchema): Node => ({
  kind: "standard",
  children: [],
  _read: standardReader(standard),
  _standard: standard,
});
