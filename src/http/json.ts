import { DecodingFault } from "../base/faults.js";
import type { MiniSchema } from "../base/inference.js";
import { hasTag } from "../base/values.js";
import { revived } from "../coerce/revive.js";
import { type Schema, wrapRoot } from "../core/schema.js";
import { once } from "../engine/context.js";
import { defOf } from "../engine/definition.js";
import { type Finding, report, toIssue } from "../engine/findings.js";
import type { Reader } from "../engine/nodes.js";
import { assertSchema } from "../engine/structure.js";
import { visitRevising } from "../engine/visit.js";
import { jsonOrFault } from "./reading/json-text.js";
import { explainJsonNumber } from "./reading/json-causes.js";

/** A schema that takes JSON as text or bytes, in UTF-8 or UTF-16, and parses its value as `revive(schema)` does. */
export function json<T>(schema: Schema<T, unknown> | MiniSchema<T>): Schema<T, string | ArrayBuffer | Uint8Array> {
  assertSchema(schema);
  return wrapRoot({ kind: "json", children: [schema], _read: readJson });
}

function decode(input: unknown): unknown {
  const source = hasTag(input, "ArrayBuffer") ? new Uint8Array(input as ArrayBuffer) : input;
  return jsonOrFault(source as string | Uint8Array);
}

const readJson: Reader = (input, ctx, { node }) => {
  if (typeof input !== "string" && !hasTag(input, "Uint8Array") && !hasTag(input, "ArrayBuffer"))
    return ctx.expected("string", input);
  const value = once(ctx, decode, input);
  if (value instanceof DecodingFault) return report(ctx, value);
  return visitRevising(ctx, defOf(revived(node.children[0]!)), value, (finding) => explainFinding(finding, value));
};

function explainFinding(finding: Finding, json: unknown): Finding {
  // A text of the user's stays, and is not asked for yet.
  if (finding._fault._wording !== undefined || typeof finding._fault.message !== "string") return finding;
  const issue = toIssue(finding);
  const { message } = explainJsonNumber(issue, json);
  return message === issue.message ? finding : { ...finding, _fault: { ...finding._fault, message } };
}
