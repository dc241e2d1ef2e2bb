import { toRoot } from "../bridge/members.js";
import { revived } from "../coerce/revive.js";
import { defOf } from "../core/definition.js";
import { record } from "../core/findings.js";
import type { MiniSchema } from "../core/inference.js";
import { Refusal } from "../core/refusal.js";
import { visit } from "../core/run.js";
import { type Schema, wrap } from "../core/schema.js";
import { hasTag } from "../core/values.js";
import { jsonOrRefusal } from "./reading/json-text.js";

/** A schema that takes JSON as text or bytes, in UTF-8 or UTF-16, and parses its value as `revive(schema)` does. */
export function json<T>(schema: Schema<T, unknown> | MiniSchema<T>): Schema<T, string | ArrayBuffer | Uint8Array> {
  return wrap(
    { kind: "json", children: [toRoot(schema)] },
    {
      read(input, ctx) {
        const source = hasTag(input, "ArrayBuffer") ? new Uint8Array(input as ArrayBuffer) : input;
        if (typeof source !== "string" && !hasTag(source, "Uint8Array")) return ctx.expected("string", input);
        const value = jsonOrRefusal(source as string | Uint8Array);
        return value instanceof Refusal ? record(ctx, value) : visit(ctx, defOf(revived(ctx.def.children[0]!)), value);
      },
    },
  );
}
