import { defOf, isSchema } from "../core/definition.js";
import { record } from "../core/faults.js";
import type { MapIndex } from "../core/messages.js";
import { COPIED, SHARED } from "../core/run.js";
import { type Schema, wrap } from "../core/schema.js";
import { assert } from "../core/values.js";
import { adapt } from "./adapt.js";
import { isBlank } from "./parts.js";
import { Refusal } from "./refusal.js";
import { toSource } from "./source.js";
import { blankFor, takesAbsence, takesFields } from "./traits.js";

/** How a form is read. */
export interface CoerceOptions {
  /**
   * What a field that is sent blank means: that it is `absent`, the default, or that it is to `clear` the value.
   * It then becomes `null` if the schema takes that, or else `""` if it takes that.
   */
  readonly blank?: "absent" | "clear" | undefined;
}

/**
 * A schema that takes `FormData`, `URLSearchParams`, `Headers`, a URL, a query string or a record of strings,
 * and converts each text to what `schema` wants in its place. A scalar schema takes one string.
 */
export function coerce<T>(schema: Schema<T, unknown>, options?: CoerceOptions | MapIndex): Schema<T, unknown> {
  assert(isSchema(schema), "Expected a schema");
  const { blank = "absent" } = typeof options === "object" ? options : {};
  assert(blank === "absent" || blank === "clear", 'Expected "absent" or "clear"');
  const clears = blank === "clear";
  const def = defOf(schema);
  // Where the schema has a meaning of its own for a blank, an `optional` around it does not take that away.
  const isAbsent = (input: unknown): boolean =>
    isBlank(input) &&
    input !== undefined &&
    !takesFields(def) &&
    !takesAbsence(def) &&
    blankFor(def, clears, false) === undefined;

  return wrap(
    { kind: "coerce", children: [schema], clears, isAbsent },
    {
      read(input, ctx) {
        const inner = ctx.def.children[0]!;
        const read = toSource(input, def);
        if (read instanceof Refusal) return record(ctx, read);
        const part = read.part === undefined && input !== undefined ? blankFor(def, clears, false) : read.part;
        const { sharing } = ctx;
        // Every container of a form is built by its converter, so none has to be copied.
        if (read.source === "form" && sharing === COPIED) ctx.sharing = SHARED;
        const value = ctx.child(adapt(inner, { source: read.source, clears }), part);
        ctx.sharing = sharing;
        return value;
      },
    },
  );
}
