import { DecodingFault } from "../base/faults.js";
import type { MiniSchema } from "../base/inference.js";
import type { MapIndex } from "../base/messages.js";
import { assert, shown } from "../base/values.js";
import { toRoot, withMembersOpen } from "../bridge/members.js";
import { defOf } from "../core/definition.js";
import { type Schema, wrap } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { record } from "../core/reading/findings.js";
import { quickOf } from "../core/reading/quick/build.js";
import { tryQuick } from "../core/reading/quick/handover.js";
import { isVerdict } from "../core/reading/quick/reader.js";
import { visit } from "../core/reading/run.js";
import { COPIED, SHARED } from "../core/reading/sharing.js";
import { adapt } from "./adapt.js";
import { MAX_GROUPS, tooManyGroups } from "./limits.js";
import type { Mode } from "./mode.js";
import { isBlank } from "./parts.js";
import { type Source, toSource } from "./source.js";
import { blankFor, takesAbsence, takesFields } from "./traits.js";

/** How a form is read. */
export interface CoerceOptions {
  /**
   * What a field that is sent blank means: that it is `absent`, the default, or that it is to `clear` the value.
   * It then becomes `null` if the schema takes that, or else `""` if it takes that.
   */
  readonly blank?: "absent" | "clear" | undefined;
  /** With `lf`, each line break in a text becomes `\n`. Browsers count one as a character, and send it as two. */
  readonly newlines?: "lf" | undefined;
}

/**
 * A schema that takes `FormData`, `URLSearchParams`, `Headers`, a URL, a query string or a record of strings,
 * and converts each text to what `schema` wants in its place. A scalar schema takes one string.
 */
export function coerce<T>(
  schema: Schema<T, unknown> | MiniSchema<T>,
  options?: CoerceOptions | MapIndex,
): Schema<T, unknown> {
  const root = toRoot(schema);
  const { blank = "absent", newlines } = typeof options === "object" ? options : {};
  assert(blank === "absent" || blank === "clear", `blank must be "absent" or "clear", not ${shown(blank)}`);
  assert(newlines === undefined || newlines === "lf", `newlines must be "lf" or left out, not ${shown(newlines)}`);
  const wantsLf = newlines === "lf";
  const clears = blank === "clear";
  const def = defOf(withMembersOpen(root));
  // Where the schema has a meaning of its own for a blank, an `optional` around it does not take that away.
  const isAbsent = (input: unknown): boolean =>
    isBlank(input, def) &&
    input !== undefined &&
    !takesFields(def) &&
    !takesAbsence(def) &&
    blankFor(def, clears, false) === undefined;

  return wrap(
    { kind: "coerce", children: [root], clears, wantsLf, isAbsent },
    {
      read(input, ctx) {
        const source = toSource(input, def);
        if (source instanceof DecodingFault) return record(ctx, source);
        const isBlankText = source.part === undefined && input !== undefined;
        return readSource(
          isBlankText ? { ...source, part: blankFor(def, clears, false) } : source,
          { clears, wantsLf },
          ctx,
        );
      },
    },
  );
}

function readSource({ source, part, groups = 0 }: Source, options: Omit<Mode, "source">, ctx: Context): unknown {
  const adapted = adapt(withMembersOpen(ctx.def.children[0]!), { source, ...options });
  if (groups > MAX_GROUPS && defOf(adapted).isRecursive) {
    const value = tryQuick(ctx, quickOf(defOf(adapted)), part);
    return isVerdict(value) ? record(ctx, tooManyGroups()) : value;
  }
  const { sharing } = ctx;
  // Every container of a form is built by its converter, so none has to be copied.
  if (source === "form" && sharing === COPIED) ctx.sharing = SHARED;
  const value = visit(ctx, defOf(adapted), part);
  ctx.sharing = sharing;
  return value;
}
