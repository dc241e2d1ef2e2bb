// A converter stands before a schema and changes the input for it. Unions, `catch`, rules and limits then work as ever.
import { DecodingFault, type Key } from "../base/faults.js";
import { defOf } from "../core/definition.js";
import type { AnySchema } from "../core/nodes.js";
import { wrap } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { record } from "../core/reading/findings.js";
import { quickOf } from "../core/reading/quick/build.js";
import { MISMATCH, OTHER, quickReader, UNDEFINED, UNSURE } from "../core/reading/quick/reader.js";
import { revising, visit } from "../core/reading/run.js";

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

/**
 * `schema`, after `convert`. That must leave alone each primitive that the schema takes as it is, except `undefined`
 * and the sorts of value in `changes`.
 */
export function converter(schema: AnySchema, convert: Convert, changes: number = 0): AnySchema {
  const def = defOf(schema);
  function read(input: unknown, ctx: Context): unknown {
    const result = convert(input, true);
    if (result instanceof DecodingFault) return record(ctx, result);
    return result instanceof Detour ? follow(result, schema, ctx) : visit(ctx, def, result);
  }
  return wrap(
    { kind: "coerce", children: [schema], wording: def.wording, clears: false },
    {
      read,
      quick(_, members) {
        const inner = members[0]!;
        // The log knows a place by its input, which a converter makes anew each time.
        if (inner.calls) return undefined;
        return quickReader(inner.takes & ~(UNDEFINED | OTHER | changes), members, (input, copies, room) => {
          const result = convert(input, false);
          if (result instanceof DecodingFault) return MISMATCH;
          if (!(result instanceof Detour)) return inner.read(result, copies, room);
          const quick = result.schema ? quickOf(defOf(result.schema)) : inner;
          return quick ? quick.read(result.value, copies, room) : UNSURE;
        });
      },
    },
  );
}

function follow({ value, schema, sentAs }: Detour, own: AnySchema, ctx: Context): unknown {
  const def = defOf(schema ?? own);
  if (!sentAs) return visit(ctx, def, value);
  return revising(ctx, def, value, (found) =>
    typeof found.key === "number" ? { ...found, key: sentAs[found.key] ?? found.key } : found,
  );
}
