// A converter stands before a schema and changes the input for it. Unions, `catch`, rules and limits then work as ever.
import { DecodingFault, type Key } from "../base/faults.js";
import { type Context, once } from "../engine/context.js";
import { type AnySchema, defOf } from "../engine/definition.js";
import { report } from "../engine/findings.js";
import type { Node } from "../engine/nodes.js";
import { wrap } from "../engine/readers/wrappers.js";
import { visit, visitRevising } from "../engine/visit.js";

/** A converted value that needs more than handing on. */
export class Detour {
  readonly value: unknown;
  /** The schema to read it with, in place of the converter's own. */
  readonly schema: AnySchema | undefined;
  /** For a list, the index that each item was sent under. Issues are reported there. */
  readonly sentAs: readonly Key[] | undefined;

  constructor(value: unknown, { schema, sentAs }: { schema?: AnySchema; sentAs?: readonly Key[] }) {
    this.value = value;
    this.schema = schema;
    this.sentAs = sentAs;
  }
}

/**
 * Gives the value for the schema, a `Detour` or a `DecodingFault`. What does not fit is left for the schema to refuse.
 * With `isShared`, each option of a union must get the very same members, or `lazy` could not remember them.
 */
export type Convert = (input: unknown, isShared: boolean) => unknown;

/** The node of `schema`, after `convert`. */
export function converterNode(schema: AnySchema, convert: Convert): Node {
  const def = defOf(schema);
  const convertHere = (input: unknown, ctx: Context): unknown => convert(input, !!ctx._scope);
  function read(input: unknown, ctx: Context): unknown {
    const result = once(ctx, convertHere, input);
    if (result instanceof DecodingFault) return report(ctx, result);
    return result instanceof Detour ? followDetour(result, schema, ctx) : visit(ctx, def, result);
  }
  return { kind: "coerce", children: [schema], _wording: def.node._wording, _read: read, _clears: false };
}

/** `schema`, after `convert`. */
export const converter = (schema: AnySchema, convert: Convert): AnySchema => wrap(converterNode(schema, convert));

function followDetour({ value, schema, sentAs }: Detour, own: AnySchema, ctx: Context): unknown {
  const def = defOf(schema ?? own);
  if (!sentAs) return visit(ctx, def, value);
  return visitRevising(ctx, def, value, (found) =>
    typeof found._key === "number" ? { ...found, _key: sentAs[found._key] ?? found._key } : found,
  );
}
