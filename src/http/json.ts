import { DecodingFault } from "../base/faults.js";
import type { MiniSchema } from "../base/inference.js";
import { hasTag } from "../base/values.js";
import { toRoot } from "../bridge/members.js";
import { revived } from "../coerce/revive.js";
import { defOf } from "../core/definition.js";
import { type Schema, wrap } from "../core/schema.js";
import { type Finding, record, toIssue } from "../core/reading/findings.js";
import { revising } from "../core/reading/run.js";
import { jsonOrFault } from "./reading/json-text.js";
import { namingCause } from "./reading/numbers.js";

/** A schema that takes JSON as text or bytes, in UTF-8 or UTF-16, and parses its value as `revive(schema)` does. */
export function json<T>(schema: Schema<T, unknown> | MiniSchema<T>): Schema<T, string | ArrayBuffer | Uint8Array> {
  return wrap(
    { kind: "json", children: [toRoot(schema)] },
    {
      read(input, ctx) {
        const source = hasTag(input, "ArrayBuffer") ? new Uint8Array(input as ArrayBuffer) : input;
        if (typeof source !== "string" && !hasTag(source, "Uint8Array")) return ctx.expected("string", input);
        const value = jsonOrFault(source as string | Uint8Array);
        if (value instanceof DecodingFault) return record(ctx, value);
        return revising(ctx, defOf(revived(ctx.def.children[0]!)), value, (finding) => namingCauseIn(finding, value));
      },
    },
  );
}

function namingCauseIn(finding: Finding, json: unknown): Finding {
  // A text of the user's stays, and is not asked for yet.
  if (finding.fault.wording !== undefined || typeof finding.fault.message !== "string") return finding;
  const issue = toIssue(finding);
  const { message } = namingCause(issue, json);
  return message === issue.message ? finding : { ...finding, fault: { ...finding.fault, message } };
}
